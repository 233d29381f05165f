import { CARRIAGE_RETURN, LINE_FEED, PartialRecord, type RecordSink } from './splitter.ts';

/** Cuts at LF, CRLF and CR. Unlike `readline`, it refuses an endless line early and knows each line's offset. */
export class LineSplitter {
  readonly #name: string;
  readonly #sink: RecordSink;
  readonly #partial = new PartialRecord();
  #line = 1;
  #lineOffset = 0;
  #chunkOffset = 0;
  #lastReturnOffset = Number.NaN;

  constructor(name: string, sink: RecordSink) {
    this.#name = name;
    this.#sink = sink;
  }

  push(chunk: Buffer): void {
    const find = (byte: number, from: number): number => {
      const at = chunk.indexOf(byte, from);
      return at < 0 ? chunk.length : at;
    };
    let nextFeed = -1;
    let nextReturn = -1;
    for (let from = 0; from < chunk.length; ) {
      if (nextFeed < from) nextFeed = find(LINE_FEED, from);
      if (nextReturn < from) nextReturn = find(CARRIAGE_RETURN, from);
      const end = Math.min(nextFeed, nextReturn);
      this.#partial.add(chunk.subarray(from, end), this.#name, this.#line);
      if (end < chunk.length) this.#endLine(this.#chunkOffset + end, end === nextReturn);
      from = end + 1;
    }
    this.#chunkOffset += chunk.length;
  }

  end(): void {
    this.#endLine(this.#chunkOffset, false);
  }

  #endLine(offset: number, isReturn: boolean): void {
    const bytes = this.#partial.take();
    if (bytes.length > 0) this.#sink.record(bytes, this.#lineOffset, this.#line);
    if (isReturn || this.#lastReturnOffset !== offset - 1) this.#line++;
    if (isReturn) this.#lastReturnOffset = offset;
    this.#lineOffset = offset + 1;
  }
}
