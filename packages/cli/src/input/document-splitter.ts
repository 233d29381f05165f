import { MAX_DEPTH, tooDeep } from './limits.ts';
import { CARRIAGE_RETURN, LINE_FEED, PartialRecord, type RecordSink } from './splitter.ts';

const [SPACE, QUOTE, BACKSLASH, COMMA, COLON] = [0x20, 0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [0x7b, 0x7d, 0x5b, 0x5d];
const FIRST_NON_ASCII = 0x80;
/** The lists whose items are records, by the depth of the object that holds them and their key. */
const LISTS = new Set(['1 requests', '1 calls', '2 entries']);
const MAX_KEY_LENGTH = 9;

interface OpenRecord {
  offset: number;
  line: number;
  column: number;
  /** The depth just outside it. */
  depth: number;
}

/**
 * Finds where the objects of a list, a HAR file or indented JSON begin and end, and leaves them to `JSON.parse`.
 * A streaming parser would stop at the first damaged record, where this goes on with the next.
 */
export class DocumentSplitter {
  readonly #name: string;
  readonly #sink: RecordSink;
  readonly #partial = new PartialRecord();
  #record: OpenRecord | undefined;
  /** A record that broke off inside a string. Reading resumes at the next object that is indented as it was. */
  #lost: OpenRecord | undefined;
  /** The depth at which objects are records. */
  #recordDepth = 0;
  #depth = 0;
  #inString = false;
  #escaped = false;
  #key = '';
  #previous = 0;
  #previousToken = 0;
  #isLineStart = true;
  #line = 1;
  #strayLine = 0;
  #lineOffset = 0;
  #chunkOffset = 0;

  constructor(name: string, sink: RecordSink) {
    this.#name = name;
    this.#sink = sink;
  }

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] as number;
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) this.#endLine(byte, this.#chunkOffset + at);
      else if (this.#inString) this.#readString(byte);
      else if (byte > SPACE && byte < FIRST_NON_ASCII) this.#readToken(byte, chunk, at);
      this.#previous = byte;
    }
    this.#keep(chunk, chunk.length);
    this.#chunkOffset += chunk.length;
  }

  end(): void {
    if (this.#record) this.#abandon();
    else if (this.#depth > 0 && !this.#lost) this.#sink.broken(this.#line, 'the file is cut off');
  }

  #endLine(byte: number, offset: number): void {
    if (this.#inString) {
      this.#lost = this.#record;
      this.#abandon();
      this.#inString = false;
      this.#escaped = false;
    }
    if (byte === CARRIAGE_RETURN || this.#previous !== CARRIAGE_RETURN) this.#line++;
    this.#lineOffset = offset + 1;
    this.#isLineStart = true;
  }

  #readString(byte: number): void {
    if (this.#escaped) this.#escaped = false;
    else if (byte === BACKSLASH) this.#escaped = true;
    else if (byte === QUOTE) this.#inString = false;
    else if (this.#depth <= 2 && this.#key.length < MAX_KEY_LENGTH) this.#key += String.fromCharCode(byte);
  }

  #readToken(byte: number, chunk: Buffer, at: number): void {
    const column = this.#chunkOffset + at - this.#lineOffset;
    const opensLine = this.#isLineStart && byte === OPEN_OBJECT;
    this.#isLineStart = false;
    if (this.#lost && !(opensLine && column <= this.#lost.column)) return;
    this.#lost = undefined;
    // No value can stand here, so the open record was cut off and this is the next.
    if (opensLine && this.#record && ![OPEN_LIST, COMMA, COLON].includes(this.#previousToken))
      this.#abandon();

    const isBetweenRecords = !this.#record && this.#depth === this.#recordDepth;
    if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      if (byte === OPEN_LIST) this.#noteList();
      else if (isBetweenRecords)
        this.#record = { offset: this.#chunkOffset + at, line: this.#line, column, depth: this.#depth };
      if (++this.#depth > MAX_DEPTH + (this.#record?.depth ?? 0))
        throw tooDeep(`${this.#name}:${this.#line}`);
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      this.#close(chunk, at);
    } else if (byte !== COMMA) {
      if (isBetweenRecords) this.#noteStray();
      if (byte === QUOTE) [this.#inString, this.#key] = [true, ''];
    }
    this.#previousToken = byte;
  }

  #noteList(): void {
    const holdsRecords = this.#previousToken === COLON && LISTS.has(`${this.#depth} ${this.#key}`);
    if (this.#depth > 0 && !(holdsRecords && this.#record?.depth === 0)) return;
    this.#record = undefined;
    this.#partial.clear();
    this.#recordDepth = this.#depth + 1;
  }

  #close(chunk: Buffer, at: number): void {
    this.#depth = Math.max(0, this.#depth - 1);
    if (this.#depth < this.#recordDepth) this.#recordDepth = 0;
    const record = this.#record;
    if (record?.depth !== this.#depth) return;
    this.#keep(chunk, at + 1);
    this.#record = undefined;
    this.#sink.record(this.#partial.take(), record.offset, record.line);
  }

  #keep(chunk: Buffer, end: number): void {
    if (!this.#record) return;
    const start = Math.max(0, this.#record.offset - this.#chunkOffset);
    this.#partial.add(chunk.subarray(start, end), this.#name, this.#record.line);
  }

  #abandon(): void {
    if (!this.#record) return;
    this.#sink.broken(this.#record.line, 'the record is cut off');
    this.#depth = this.#record.depth;
    this.#record = undefined;
    this.#partial.clear();
  }

  #noteStray(): void {
    if (this.#strayLine !== this.#line) this.#sink.broken(this.#line, 'it is not a JSON object');
    this.#strayLine = this.#line;
  }
}
