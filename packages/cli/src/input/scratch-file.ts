import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../user-error.ts';
import { MEBIBYTE } from './limits.ts';

const OWNER_ONLY = 0o600;
const BUFFER_BYTES = 8 * MEBIBYTE;

/** Bytes to be read back later. They go to disk only once they outgrow a buffer, in a file that has no name. */
export class ScratchFile {
  #buffer: Buffer | undefined;
  #buffered = 0;
  #written = 0;
  #descriptor: number | undefined;

  /** Returns the offset to read them from. */
  append(bytes: Uint8Array): number {
    const offset = this.#written + this.#buffered;
    this.#buffer ??= Buffer.allocUnsafe(BUFFER_BYTES);
    if (this.#buffered + bytes.length <= BUFFER_BYTES) {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
    } else {
      this.#write(this.#buffer.subarray(0, this.#buffered));
      this.#buffered = 0;
      this.#write(bytes);
    }
    return offset;
  }

  /** Fills `into` with all or part of what one `append` was given. */
  read(into: Uint8Array, offset: number): void {
    if (offset < this.#written) readSync(this.#descriptor as number, into, 0, into.length, offset);
    else this.#buffer?.copy(into, 0, offset - this.#written);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #write(bytes: Uint8Array): void {
    try {
      if (this.#descriptor === undefined) {
        const path = join(tmpdir(), `cacheguardian-${randomUUID()}`);
        this.#descriptor = openSync(path, 'wx+', OWNER_ONLY);
        // However the process ends, no prompt is left behind.
        unlinkSync(path);
      }
      for (let done = 0; done < bytes.length; ) done += writeSync(this.#descriptor, bytes, done);
      this.#written += bytes.length;
    } catch (error) {
      throw fileError(`write a temporary file in ${tmpdir()} (set TMPDIR to use another folder)`, error);
    }
  }
}
