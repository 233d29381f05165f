// What the two ways of cutting a file into records have in common.
import { MAX_RECORD_BYTES, tooLong } from './limits.ts';

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

export interface RecordSink {
  /** `offset` is where `bytes` begin in the input, and `line` the line that they begin on. */
  record(bytes: Buffer, offset: number, line: number): void;
  broken(line: number, problem: string): void;
}

/** The pieces of a record that spans chunks. */
export class PartialRecord {
  #pieces: Buffer[] = [];
  #size = 0;

  add(piece: Buffer, name: string, line: number): void {
    this.#size += piece.length;
    if (this.#size > MAX_RECORD_BYTES) throw tooLong(`${name}:${line}`);
    if (piece.length > 0) this.#pieces.push(piece);
  }

  take(): Buffer {
    const [only] = this.#pieces;
    const whole = only && this.#pieces.length === 1 ? only : Buffer.concat(this.#pieces);
    this.clear();
    return whole;
  }

  clear(): void {
    this.#pieces = [];
    this.#size = 0;
  }
}
