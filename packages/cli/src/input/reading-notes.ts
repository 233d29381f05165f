import { counted } from '../terminal.ts';
import type { LoggedCall, Place } from './logged-call.ts';
import { EARLIEST_EPOCH_MS } from './read-time.ts';

const MAX_NAMED_LINES = 100;

export interface BrokenLine extends Place {
  problem: string;
}

/** What was skipped or assumed in reading a log. */
export class ReadingNotes {
  brokenCount = 0;
  readonly brokenLines: BrokenLine[] = [];
  /** Records of HTTP calls that generate nothing. */
  otherRecords = 0;
  readonly #assumptions = new Map<string, { records: number; first: string }>();

  broken(place: Place, problem: string): void {
    if (this.brokenCount++ < MAX_NAMED_LINES) this.brokenLines.push({ ...place, problem });
  }

  read(place: Place, [call]: LoggedCall[], isUtf8: boolean): void {
    if (!call) {
      this.otherRecords++;
      return;
    }
    if (!isUtf8)
      this.#assume('Bytes that are not UTF-8 were replaced, which can blur estimates; save as UTF-8', place);
    if (call.unreadTime) {
      this.#assume(
        'A time could not be read and was ignored; use ISO 8601 or an epoch',
        place,
        call.unreadTime,
      );
    } else if (call.at === undefined && !call.batch) {
      this.#assume('Calls without a time were taken to follow closely on the line before', place);
    } else if (call.at !== undefined && call.at < EARLIEST_EPOCH_MS) {
      this.#assume('Times too small to be an epoch were read as milliseconds', place, String(call.at));
    }
  }

  sentences(): string[] {
    return [...this.#assumptions].map(
      ([text, { records, first }]) => `${text} (${counted(records, 'record')}, first at ${first}).`,
    );
  }

  #assume(text: string, { file, line }: Place, value?: string): void {
    const seen = this.#assumptions.get(text) ?? {
      records: 0,
      first: `${file}:${line}${value ? `: ${value}` : ''}`,
    };
    seen.records++;
    this.#assumptions.set(text, seen);
  }
}
