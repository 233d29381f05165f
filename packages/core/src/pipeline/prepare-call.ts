// The way of a call up to its sending: read, recall, plan, write, learn.
import { CacheBreakError } from '../cache-break-error.ts';
import { isBreak } from '../diagnose/diagnose.ts';
import { learnFromRequest } from '../learn/learn-from-request.ts';
import { steadyOrders } from '../learn/steady-orders.ts';
import type { Flight } from '../memory/in-flight.ts';
import { type Planned, withDemands, withSureRead } from '../plan/plan.ts';
import { matchesSnapshot, snapshot } from '../prompt/snapshot.ts';
import { announce } from './announce.ts';
import type { OutgoingRequest } from './contract.ts';
import type { Engine } from './engine.ts';
import type { Attendant } from './extension.ts';
import type { Preparation } from './live-call.ts';
import { withoutExcerpt } from './reporter.ts';
import { type Written, writeRequest } from './write-request.ts';

/** Rejects only with `CacheBreakError`. After any other fault, the preparation sends the original. */
export async function prepareCall(engine: Engine, request: OutgoingRequest): Promise<Preparation> {
  const preparation: Preparation = { request, attendants: [] };
  // The SDK would have serialised the body by now, so the caller is free to edit it while we wait.
  const detached = (): OutgoingRequest => {
    if (preparation.request === request) preparation.request = { ...request, body: snapshot(request.body) };
    return preparation.request;
  };
  try {
    const { shared } = engine.memory;
    let subject = engine.read(shared ? detached() : request);
    if (shared) await engine.load(subject);
    let planned = engine.plan(subject);
    if (engine.settings.strictMode) refuseBreaks(engine, planned);

    const waits = gatherAttendants(engine, planned, preparation.attendants);
    if (waits.length > 0) {
      subject = engine.read(detached());
      await Promise.all(waits);
      await engine.load(subject);
      planned = engine.plan(subject);
    }
    const final = write(engine, planned, preparation.attendants);
    preparation.planned = final.planned;
    announce(final.planned, engine.log);
    learnFromRequest(final.planned, engine.memory);
    preparation.flight = flightOf(final.planned);
    engine.memory.inFlight.add(preparation.flight);
    preparation.written = final.written;
  } catch (error) {
    if (error instanceof CacheBreakError && engine.settings.strictMode) throw error;
    engine.fault('prepare', error);
  }
  if (preparation.request !== request) engine.guard('prepare', () => reattach(preparation, request));
  return preparation;
}

function refuseBreaks({ log }: Engine, { plan }: Planned): void {
  const breaks = plan.warnings.filter(isBreak);
  for (const warning of breaks) log.warning(warning);
  if (breaks.length > 0) throw new CacheBreakError(breaks.map(withoutExcerpt));
}

/** Adds each extension's attendant as it is made, so that it hears of the end even if a later one throws. */
function gatherAttendants(engine: Engine, planned: Planned, attendants: Attendant[]): Promise<void>[] {
  const waits: Promise<void>[] = [];
  for (const extension of engine.extensions) {
    const attendant = extension.attend?.(planned);
    if (attendant) attendants.push(attendant);
    if (attendant?.ready)
      waits.push(attendant.ready.catch((error: unknown) => engine.fault('extension', error)));
  }
  return waits;
}

/** The body to send, and the plan that it carries out once the attendants have had their say. */
function write(
  engine: Engine,
  first: Planned,
  attendants: readonly Attendant[],
): { planned: Planned; written: Written } {
  let planned = first;
  for (const attendant of attendants) planned = withDemands(planned, attendant.demands?.(planned));
  let written = writeRequest(planned.subject, planned.plan, steadyOrders(planned.subject, engine.memory));
  for (const attendant of attendants) {
    const substitute = attendant.sending?.(planned, written.body);
    if (!substitute) continue;
    written = { ...written, body: substitute.body, fixes: [...written.fixes, substitute.fix] };
    planned = withSureRead(planned, substitute.cachedTokens);
  }
  return { planned, written };
}

/** A copy made for waiting is needed only if we changed it, or the caller did edit its objects meanwhile. */
function reattach(preparation: Preparation, original: OutgoingRequest): void {
  const { request: copy, written } = preparation;
  if ((written && written.body !== copy.body) || !matchesSnapshot(copy.body, original.body)) return;
  preparation.request = original;
  if (written) written.body = original.body;
}

function flightOf({ recall, plan }: Planned): Flight {
  const writtenThrough = plan.forecast.entries.findLast(({ written }) => written)?.index ?? -1;
  const prefixes = recall.positions.map(({ digest, index }) => ({
    digest,
    writes: index > plan.forecast.hit && index <= writtenThrough,
  }));
  return { startedAt: recall.now, prefixes };
}
