import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { fileError, UserError } from '../user-error.ts';
import { isTooDeep, MEBIBYTE, tooDeep } from './limits.ts';
import { BrokenRecord, type LoggedCall, type Place, type PlacedCall } from './logged-call.ts';
import { nameOf, openInput } from './open-input.ts';
import { readRecord } from './read-record.ts';
import { ReadingNotes } from './reading-notes.ts';
import { RowSorter } from './row-sorter.ts';
import { ScratchFile } from './scratch-file.ts';
import { splitRecords } from './split-records.ts';

/** Calls with no time to go by are taken to come this far apart, just ahead of the rest. */
const ASSUMED_GAP_MS = 1000;
const UNTIMED = -1;
const MAX_OPEN_FILES = 32;

/** Where a record can be read again. */
type Row = [at: number, source: number, offset: number, length: number, line: number];

interface Source {
  path: string;
  name: string;
  /** Its records are in the scratch file. */
  copied: boolean;
}

/**
 * The calls of any number of files, in order of time. A first pass notes each record's time and place, and a
 * second reads the records again in that order, so that memory holds one at a time.
 */
export class CallLog {
  readonly notes: ReadingNotes = new ReadingNotes();
  /** How many calls `calls` will give, at most. */
  size = 0;
  readonly #defaultModel: string | undefined;
  readonly #sources: Source[] = [];
  readonly #scratch = new ScratchFile();
  readonly #sorter = new RowSorter<Row>(this.#scratch);
  readonly #results = new Map<string, Row[]>();
  readonly #descriptors = new Map<string, number>();
  readonly #buffer = Buffer.allocUnsafe(MEBIBYTE);
  #untimed = 0;
  #earliest = Infinity;
  #latest = -Infinity;

  constructor(defaultModel?: string) {
    this.#defaultModel = defaultModel;
  }

  /** False when every call has the same time, which then says nothing of what ran in parallel. */
  get clockMoves(): boolean {
    return this.#latest > this.#earliest;
  }

  async add(path: string, onBytes?: (bytes: number) => void): Promise<void> {
    const input = await openInput(path, onBytes);
    const name = nameOf(path);
    const source = this.#sources.push({ path, name, copied: !input.rereadable }) - 1;
    let at = UNTIMED;
    let lastLine = 0;
    await splitRecords(input.chunks, name, {
      broken: (line, problem) => this.notes.broken({ file: name, line }, problem),
      record: (bytes, offset, line) => {
        lastLine = line;
        const calls = this.#inspect(bytes, { file: name, line });
        const [first] = calls;
        if (!first) return;
        const where = input.rereadable ? offset : this.#scratch.append(bytes);
        // A call without a time stays behind the line before it.
        at = first.at ?? at;
        this.#index([at, source, where, bytes.length, line], first);
        this.size += calls.length;
      },
    });
    if (input.damaged)
      this.notes.broken({ file: name, line: lastLine + 1 }, 'the gzip data is cut off or damaged');
  }

  *calls(): Generator<PlacedCall> {
    const start = Number.isFinite(this.#earliest) ? this.#earliest : Date.now();
    let assumedAt = start - (this.#untimed + 1) * ASSUMED_GAP_MS;
    for (const row of this.#sorter.sorted()) {
      if (row[0] === UNTIMED) assumedAt += ASSUMED_GAP_MS;
      for (const call of this.#reread(row, row[0] === UNTIMED ? assumedAt : row[0]))
        yield this.#withResult(call);
    }
    for (const rows of this.#results.values()) {
      for (const row of rows) yield* this.#reread(row, Math.max(start, this.#latest));
    }
  }

  close(): void {
    this.#scratch.close();
    this.#closeFiles();
  }

  #index(row: Row, { at, isResult, batchId = '' }: LoggedCall): void {
    if (isResult) {
      this.#results.set(batchId, [...(this.#results.get(batchId) ?? []), row]);
      return;
    }
    this.#sorter.add(row);
    if (row[0] === UNTIMED) this.#untimed++;
    this.#earliest = Math.min(this.#earliest, at ?? Infinity);
    this.#latest = Math.max(this.#latest, at ?? -Infinity);
  }

  #inspect(bytes: Buffer, place: Place): LoggedCall[] {
    const text = textOf(bytes);
    if (text === '') return [];
    if (isTooDeep(text)) throw tooDeep(`${place.file}:${place.line}`);
    try {
      const calls = this.#parse(text);
      this.notes.read(place, calls, isUtf8(bytes));
      return calls;
    } catch (error) {
      if (!(error instanceof BrokenRecord)) throw error;
      this.notes.broken(place, error.message);
      return [];
    }
  }

  #parse(text: string): LoggedCall[] {
    let record: unknown;
    try {
      record = JSON.parse(text);
    } catch {
      const isCut = text.startsWith('{') && !text.endsWith('}');
      throw new BrokenRecord(isCut ? 'it is not valid JSON, and seems cut off' : 'it is not valid JSON');
    }
    return readRecord(record, this.#defaultModel);
  }

  #withResult(call: PlacedCall): PlacedCall {
    const isWaiting = call.batchId !== undefined && !call.observation && !call.failed;
    // Batches often reuse their ids, so the first request with an id takes the first result.
    const row = isWaiting ? this.#results.get(call.batchId as string)?.shift() : undefined;
    const [result] = row ? this.#reread(row, call.at) : [];
    if (!result) return call;
    const request = { ...call.request, model: call.request.model || result.request.model };
    return {
      ...call,
      request,
      observation: result.observation,
      failed: result.failed,
      partial: result.partial,
    };
  }

  #reread([, index, offset, length, line]: Row, at: number): PlacedCall[] {
    const { path, name, copied } = this.#sources[index] as Source;
    const bytes =
      length <= this.#buffer.length ? this.#buffer.subarray(0, length) : Buffer.allocUnsafe(length);
    if (copied) this.#scratch.read(bytes, offset);
    try {
      if (!copied && readSync(this.#descriptorOf(path), bytes, 0, length, offset) < length)
        throw new BrokenRecord();
      const place = { file: name, line };
      return this.#parse(textOf(bytes)).map((call) => ({ ...call, at, timed: call.at !== undefined, place }));
    } catch (error) {
      if (!(error instanceof BrokenRecord)) throw fileError(`read ${name} again`, error);
      throw new UserError(`${name} was rewritten during the audit. Audit a copy of it.`);
    }
  }

  #descriptorOf(path: string): number {
    if (!this.#descriptors.has(path) && this.#descriptors.size >= MAX_OPEN_FILES) this.#closeFiles();
    const descriptor = this.#descriptors.get(path) ?? openSync(path, 'r');
    this.#descriptors.set(path, descriptor);
    return descriptor;
  }

  #closeFiles(): void {
    for (const descriptor of this.#descriptors.values()) closeSync(descriptor);
    this.#descriptors.clear();
  }
}

/** `trim` also takes a byte-order mark, which files joined with `cat` have in the middle. */
function textOf(bytes: Buffer): string {
  const text = bytes.toString().trim();
  return text.endsWith('},') ? text.slice(0, -1) : text;
}
