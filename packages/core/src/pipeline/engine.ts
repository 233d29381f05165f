import { CacheBreakError } from '../cache-break-error.ts';
import { isBreak } from '../diagnose/diagnose.ts';
import { learnFromRequest } from '../learn/learn-from-request.ts';
import { steadyOrders } from '../learn/steady-orders.ts';
import type { Flight } from '../memory/in-flight.ts';
import { Memory } from '../memory/memory.ts';
import type { SharedStore } from '../memory/shared-store.ts';
import { Catalog } from '../models/catalog.ts';
import type { Settings } from '../options.ts';
import { type Planned, type PlanOptions, plan, withDemands, withSureRead } from '../plan/plan.ts';
import { UnreadableRequest } from '../prompt/prompt.ts';
import { matchesSnapshot, snapshot } from '../prompt/snapshot.ts';
import type { Destination } from '../providers/dialect.ts';
import { hostOf } from '../providers/hosts.ts';
import { recall, wantedBy } from '../recall/recall.ts';
import type { Subject } from '../recall/subject.ts';
import { Ledger } from '../report/ledger.ts';
import { Log } from '../report/log.ts';
import { announce } from './announce.ts';
import type { OutgoingRequest, Pipeline } from './contract.ts';
import type { Extension } from './extension.ts';
import { LiveCall, type Preparation } from './live-call.ts';
import { prepareBatch } from './prepare-batch.ts';
import { destinationOf, readRequest } from './read-request.ts';
import { ANY_CHANGE, Refusals } from './refusals.ts';
import { Reporter, withoutExcerpt } from './reporter.ts';
import { writeRequest } from './write-request.ts';

/** The optional parts of an engine. Each gives `undefined` when its option is off. */
export interface Features {
  openSharedStore?(settings: Settings, log: Log): SharedStore | undefined;
  extensions?: readonly ((engine: Engine) => Extension | undefined)[];
}

/** The way of a call: read, recall, plan, write, learn. One engine is one memory. */
export class Engine implements Pipeline {
  readonly settings: Settings;
  readonly log: Log;
  readonly catalog: Catalog;
  readonly ledger: Ledger = new Ledger();
  readonly memory: Memory;
  readonly reporter: Reporter;
  readonly extensions: Extension[];
  readonly #refusals = new Refusals();

  constructor(settings: Settings, features: Features = {}) {
    this.settings = settings;
    this.log = new Log(settings);
    this.catalog = new Catalog(settings.pricingOverrides);
    this.memory = new Memory(settings.l1MaxBytes, features.openSharedStore?.(settings, this.log));
    this.reporter = new Reporter(this);
    this.extensions = (features.extensions ?? []).flatMap((create) => create(this) ?? []);
  }

  async begin(request: OutgoingRequest): Promise<LiveCall> {
    const preparation: Preparation = { request, attendants: [] };
    try {
      await this.#prepare(preparation);
    } catch (error) {
      if (error instanceof CacheBreakError && this.settings.strictMode) throw error;
      this.fault('prepare', error);
      preparation.written = undefined;
    }
    // A copy made for waiting is needed only if the caller did edit its objects meanwhile.
    const { request: used, written } = preparation;
    const isUntouched = used !== request && (!written || written.body === used.body);
    if (isUntouched && this.guard('prepare', () => matchesSnapshot(used.body, request.body))) {
      preparation.request = request;
      if (written) written.body = request.body;
    }
    return new LiveCall(this, preparation);
  }

  async beginBatch(request: OutgoingRequest): Promise<LiveCall> {
    return new LiveCall(this, {
      request,
      written: this.guard('batch', () => prepareBatch(this, request)),
      attendants: [],
    });
  }

  async #prepare(preparation: Preparation): Promise<void> {
    const given = preparation.request;
    // The SDK would have serialised the body by now, so the caller is free to edit it while we wait.
    const detach = (): OutgoingRequest => {
      if (preparation.request === given) preparation.request = { ...given, body: snapshot(given.body) };
      return preparation.request;
    };
    let subject = this.read(this.memory.shared ? detach() : given);
    if (this.memory.shared) await this.load(subject);
    let planned = this.plan(subject);
    if (this.settings.strictMode) this.#refuseBreaks(planned);

    for (const extension of this.extensions) {
      const attendant = extension.attend?.(planned);
      if (attendant) preparation.attendants.push(attendant);
    }
    const waits = preparation.attendants.flatMap(({ ready }) => ready ?? []);
    if (waits.length > 0) {
      const waited = Promise.allSettled(waits);
      subject = this.read(detach());
      await waited;
      await this.load(subject);
      planned = this.plan(subject);
    }
    for (const attendant of preparation.attendants)
      planned = withDemands(planned, attendant.demands?.(planned));
    preparation.planned = planned;

    const written = writeRequest(subject, planned.plan, steadyOrders(subject, this.memory));
    for (const attendant of preparation.attendants) {
      const revised = attendant.sending?.(planned, written.body);
      if (!revised) continue;
      Object.assign(written, { body: revised.body, fixes: [...written.fixes, revised.fix] });
      planned = withSureRead(planned, revised.cachedTokens);
    }
    preparation.planned = planned;
    announce(planned, this.log);
    learnFromRequest(planned, this.memory);
    preparation.flight = flightOf(planned);
    this.memory.inFlight.add(preparation.flight);
    preparation.written = written;
  }

  read(request: OutgoingRequest, memory = this.memory): Subject {
    return readRequest(this.destinationOf(request), memory.recent.index);
  }

  /** The call's one round trip to the shared store. */
  async load(subject: Subject, memory = this.memory): Promise<void> {
    if (!memory.shared) return;
    const extra =
      memory === this.memory ? this.extensions.flatMap((extension) => extension.wants?.(subject) ?? []) : [];
    await memory.load([...wantedBy(subject, memory), ...extra]);
  }

  plan(subject: Subject, memory = this.memory, options?: PlanOptions): Planned {
    const recalled = recall(subject, memory, this.now());
    return { subject, recall: recalled, plan: plan(subject, recalled, options) };
  }

  /** `sentAs` is the HTTP request that carries this one, where that is a batch. */
  destinationOf(request: OutgoingRequest, sentAs = request): Destination {
    return destinationOf(request, this.settings, this.catalog, this.#refusals.of(sentAs, this.now()));
  }

  now(): number {
    const now = this.settings.now();
    if (!Number.isFinite(now)) throw new TypeError('The now option must return a number of milliseconds.');
    return now;
  }

  noteRefusal(request: OutgoingRequest, fields: readonly string[]): void {
    this.#refusals.add(request, fields, this.now());
    const what = fields.includes(ANY_CHANGE) ? 'our changes' : fields.join(' and ');
    this.warnOnce(
      `${hostOf(request.baseUrl)} refused ${what} for ${request.model}. The call was resent as written, and later calls go without.`,
    );
  }

  /** Runs a step whose failure must not reach the caller. */
  guard<T>(where: string, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.fault(where, error);
      return undefined;
    }
  }

  fault(where: string, error: unknown): void {
    try {
      if (error instanceof UnreadableRequest) {
        this.log.once('warn', error.message, `A request was sent untouched, because ${error.message}.`);
        return;
      }
      // An error's message can quote the prompt, so it is shown only at debug.
      const name = error instanceof Error ? error.name : typeof error;
      const detail = this.log.enabled('debug')
        ? String((error as Error | undefined)?.stack ?? error)
        : "logLevel: 'debug' shows it.";
      this.log.once('error', where, `${name} in ${where}; the call itself is not affected. ${detail}`);
    } catch {
      // There is nowhere left to report it.
    }
  }

  warnOnce(message: string): void {
    this.log.once('warn', message, message);
  }

  /** Resolves when the background work that is due by the clock is done. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.extensions.map(async (extension) => extension.settle?.()));
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.extensions.map(async (extension) => extension.close?.()));
    await this.memory.shared?.close();
    this.log.flush();
  }

  #refuseBreaks({ plan }: Planned): void {
    const breaks = plan.warnings.filter(isBreak);
    for (const warning of breaks) this.log.warning(warning);
    if (breaks.length > 0) throw new CacheBreakError(breaks.map(withoutExcerpt));
  }
}

function flightOf({ recall, plan }: Planned): Flight {
  const writtenThrough = plan.forecast.entries.findLast(({ written }) => written)?.index ?? -1;
  const prefixes = recall.positions.map(({ digest, index }) => ({
    digest,
    writes: index > plan.forecast.hit && index <= writtenThrough,
  }));
  return { startedAt: recall.now, prefixes };
}
