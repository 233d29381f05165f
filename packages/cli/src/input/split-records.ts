import { DocumentSplitter } from './document-splitter.ts';
import { LineSplitter } from './line-splitter.ts';
import { peek } from './open-input.ts';
import type { RecordSink } from './splitter.ts';

const HEAD_BYTES = 4096;
/** A list of objects, an indented object, a HAR file, or a batch on one line. Anything else is JSON Lines. */
const DOCUMENT =
  /^\s*(?:\[\s*[{\]]|\{[ \t]*[\r\n]\s*"|\{\s*"log"\s*:\s*\{\s*"(?:version|creator|browser|pages|entries|comment)"|\{\s*"(?:requests|calls)"\s*:\s*\[)/;
/** Comments and a Markdown fence are reported as broken lines, but do not hide what follows them. */
const PREAMBLE = /^(?:\s*(?:#|\/\/|```).*[\r\n])+/;
/** A list on the first line and another record on the second is JSON Lines all the same. */
const LINES_AFTER_LIST = /^\s*\[.*\][ \t]*[\r\n]\s*\{/;

/** Hands `sink` the text of each record in UTF-8 input. */
export async function splitRecords(
  source: AsyncIterable<Buffer>,
  name: string,
  sink: RecordSink,
): Promise<void> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  const start = head.toString('utf8', 0, HEAD_BYTES).replace(PREAMBLE, '');
  const isDocument = DOCUMENT.test(start) && !LINES_AFTER_LIST.test(start);
  const splitter = isDocument ? new DocumentSplitter(name, sink) : new LineSplitter(name, sink);
  for await (const chunk of chunks) splitter.push(chunk);
  splitter.end();
}
