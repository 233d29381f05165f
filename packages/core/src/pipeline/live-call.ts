import type { JsonObject } from '../json.ts';
import { learnEntries, learnFromUsage } from '../learn/learn-from-response.ts';
import type { Flight } from '../memory/in-flight.ts';
import type { Planned } from '../plan/plan.ts';
import type { CallReport } from '../types.ts';
import type { Call, Observation, OutgoingRequest } from './contract.ts';
import type { Engine } from './engine.ts';
import type { Attendant } from './extension.ts';
import { holdResponse } from './hold-response.ts';
import { suspectsOf } from './refusals.ts';
import type { Written } from './write-request.ts';

/** What the pipeline made of a request. Without `planned`, the call is only observed and priced. */
export interface Preparation {
  request: OutgoingRequest;
  written?: Written;
  planned?: Planned;
  flight?: Flight;
  attendants: Attendant[];
}

/** A request between sending and its report. */
export class LiveCall implements Call {
  readonly holdResponse?: (soFar: Observation) => Promise<void>;
  /** Set when the call has ended. */
  report: CallReport | undefined;
  readonly #engine: Engine;
  #preparation: Preparation;
  /** Our changes that the provider may have refused, while the original is tried. */
  #suspects: string[] | undefined;
  #began = false;
  #ended = false;

  constructor(engine: Engine, preparation: Preparation) {
    this.#engine = engine;
    this.#preparation = preparation;
    if (engine.settings.privacyMode) {
      this.holdResponse = ({ usage }) => {
        const forecast = this.planned?.plan.forecast;
        const expected = forecast && {
          inputTokens: forecast.inputTokens,
          cacheReadTokens: forecast.readTokens,
        };
        const hold = (): Promise<void> =>
          holdResponse(engine.settings, usage ?? expected, preparation.request.signal);
        return engine.guard('privacy mode', hold) ?? Promise.resolve();
      };
    }
  }

  get planned(): Planned | undefined {
    return this.#preparation.planned;
  }

  get body(): JsonObject {
    return this.#preparation.written?.body ?? this.#preparation.request.body;
  }

  get hidesUsageChunk(): boolean {
    return this.#preparation.written?.addedFields.includes('stream_options') ?? false;
  }

  retryWithOriginal(failure: { status: number; message: string }): boolean {
    const { request, written, attendants, planned } = this.#preparation;
    if (!written || written.fixes.length === (request.fixes?.length ?? 0)) return false;
    const suspects = this.#engine.guard('resend', () => {
      if (attendants.some((attendant) => attendant.caused?.(failure))) return [];
      const found = suspectsOf(failure, request, {
        ...written,
        rewritten: planned?.subject.rewritten ?? false,
      });
      return found.length > 0 ? found : null;
    });
    if (suspects === null) return false;
    this.#suspects = suspects;
    this.#preparation = { ...this.#preparation, written: undefined };
    return true;
  }

  responseBegan(): void {
    if (this.#began || this.#ended) return;
    this.#began = true;
    const engine = this.#engine;
    const { request, attendants } = this.#preparation;
    const suspects = this.#suspects;
    this.#land();
    // Only the original's success shows that the refusal was of our making.
    if (suspects?.length) engine.guard('resend', () => engine.noteRefusal(request, suspects));
    const sent = this.#sentPlan();
    if (sent) engine.guard('learn', () => learnEntries(sent, engine.memory));
    for (const attendant of attendants) engine.guard('extension', () => attendant.responseBegan?.());
  }

  finish(observation: Observation): void {
    this.responseBegan();
    this.#end(observation);
  }

  fail(): void {
    this.#end(undefined);
  }

  #end(observation: Observation | undefined): void {
    if (this.#ended) return;
    this.#ended = true;
    const engine = this.#engine;
    const { request, written, planned, attendants } = this.#preparation;
    const sent = this.#sentPlan();
    this.#land();
    if (sent && observation) engine.guard('learn', () => learnFromUsage(sent, engine.memory, observation));
    const outcome = {
      request,
      planned,
      asPlanned: sent !== undefined,
      fixes: written?.fixes ?? request.fixes ?? [],
      observation,
    };
    const report =
      engine.guard('report', () => engine.reporter.report(outcome)) ?? engine.reporter.bare(outcome);
    this.report = report;
    for (const attendant of attendants)
      engine.guard('extension', () => attendant.ended?.(observation, report));
    // The caller may keep the response, and through it this call, long after the prompt is needed.
    this.#preparation = { request: { ...request, body: {}, transport: undefined }, attendants: [] };
  }

  /** The plan, if the request went out as planned. */
  #sentPlan(): Planned | undefined {
    return this.#preparation.written && this.#preparation.planned;
  }

  #land(): void {
    const { flight } = this.#preparation;
    if (flight) this.#engine.guard('learn', () => this.#engine.memory.inFlight.remove(flight));
  }
}
