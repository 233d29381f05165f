import type { Engine } from '../pipeline/engine.ts';
import type { Attendant, Extension } from '../pipeline/extension.ts';
import type { Planned } from '../plan/plan.ts';
import { openTraceFile } from '../platform/trace-file.ts';
import { snapshot } from '../prompt/snapshot.ts';
import { hostOf } from '../providers/hosts.ts';
import { TRACE_KIND, TRACE_VERSION, type TraceLine } from './trace-line.ts';
import { TraceQueue } from './trace-queue.ts';
import { withoutCredentials } from './without-credentials.ts';

/** The `trace` option: a line for each call, with the request as the caller wrote it. */
export function createTrace(engine: Engine): Extension | undefined {
  if (engine.settings.trace === undefined) return undefined;
  const queue = new TraceQueue(openTraceFile(engine.settings.trace), (message) => engine.warnOnce(message));
  let unanswered = 0;
  let tracedOverheadUsd = 0;

  const newOverheadUsd = (): number | undefined => {
    const before = tracedOverheadUsd;
    tracedOverheadUsd = engine.ledger.stats().overheadUsd;
    return tracedOverheadUsd - before || undefined;
  };

  function attend({ subject, recall }: Planned): Attendant {
    const { request, endpoint } = subject.destination;
    const { format, model, baseUrl, credential, betas } = request;
    const { scope: account, steady: wrapped } = subject;
    // Copies only the structure, now, because the caller may edit its messages before the line is written.
    const body = snapshot(request.body);
    const bytes = subject.nodes.reduce((sum, node) => sum + node.bytes, 0);
    const at = recall.now;
    const overlaps = unanswered++ > 0;
    let answeredAt: number | undefined;
    let began = false;

    return {
      responseBegan() {
        began = true;
        unanswered--;
        answeredAt = engine.now();
      },
      ended(observation, report) {
        if (!began) unanswered--;
        const head: Omit<TraceLine, 'request' | 'response'> = {
          kind: TRACE_KIND,
          version: TRACE_VERSION,
          at,
          answeredAt,
          overlaps,
          format,
          model,
          endpoint,
          host: hostOf(baseUrl),
          account,
          betas,
          wrapped,
          fixes: [...report.fixes],
          overheadUsd: newOverheadUsd(),
        };
        const toText = (): string => {
          const line: TraceLine = {
            ...head,
            request: withoutCredentials(body, credential),
            response: observation ?? null,
          };
          return `${JSON.stringify(line)}\n`;
        };
        queue.push({ bytes, serialise: () => engine.guard('trace', toText) ?? '' });
      },
    };
  }

  return { attend, settle: () => queue.flush(), close: () => queue.flush() };
}
