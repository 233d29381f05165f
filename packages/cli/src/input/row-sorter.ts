import type { ScratchFile } from './scratch-file.ts';

const ROWS_PER_RUN = 100_000;
const ROWS_PER_READ = 512;

/** Sorts any number of rows of numbers by their first, stably and in bounded memory. */
export class RowSorter<Row extends [number, ...number[]]> {
  readonly #scratch: ScratchFile;
  readonly #rowsPerRun: number;
  readonly #runs: Iterator<Row>[] = [];
  #rows: Row[] = [];

  constructor(scratch: ScratchFile, rowsPerRun = ROWS_PER_RUN) {
    this.#scratch = scratch;
    this.#rowsPerRun = rowsPerRun;
  }

  add(row: Row): void {
    if (this.#rows.push(row) < this.#rowsPerRun) return;
    const run = Float64Array.from(this.#takeSorted().flat());
    this.#runs.push(this.#readRun(this.#scratch.append(new Uint8Array(run.buffer)), row.length));
  }

  /** Can be read once, after the last `add`. */
  *sorted(): Generator<Row> {
    const runs = [...this.#runs, this.#takeSorted().values()];
    const heads = runs.map((run): Row | undefined => run.next().value);
    for (;;) {
      let least = heads.findIndex(Boolean);
      if (least < 0) return;
      heads.forEach((head, index) => {
        if (head && head[0] < (heads[least] as Row)[0]) least = index;
      });
      yield heads[least] as Row;
      heads[least] = runs[least]?.next().value;
    }
  }

  #takeSorted(): Row[] {
    const rows = this.#rows;
    this.#rows = [];
    return rows.sort((a, b) => a[0] - b[0]);
  }

  *#readRun(offset: number, width: number): Generator<Row> {
    for (let done = 0; done < this.#rowsPerRun; done += ROWS_PER_READ) {
      const block = new Float64Array(Math.min(ROWS_PER_READ, this.#rowsPerRun - done) * width);
      this.#scratch.read(new Uint8Array(block.buffer), offset + done * width * block.BYTES_PER_ELEMENT);
      for (let at = 0; at < block.length; at += width) yield [...block.subarray(at, at + width)] as Row;
    }
  }
}
