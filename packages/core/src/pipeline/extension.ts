// How the optional features join a call. A fault in any of these methods is caught and logged by the pipeline.
import type { JsonObject } from '../json.ts';
import type { Wanted } from '../memory/table.ts';
import type { Demand } from '../plan/meet-demands.ts';
import type { Planned } from '../plan/plan.ts';
import type { Subject } from '../recall/subject.ts';
import type { CallReport } from '../types.ts';
import type { ClientAdapter, Observation } from './contract.ts';

export interface Extension {
  /** A client has been wrapped. */
  adopt?(adapter: ClientAdapter): void;
  /** Keys to fetch in the call's one round trip to the shared store. */
  wants?(subject: Subject): Wanted[];
  /** Called once a request is planned, before anything is learned from it. */
  attend?(planned: Planned): Attendant | undefined;
  /** For a dry run: what `sending` would give, with nothing changed. */
  foresee?(planned: Planned, body: JsonObject): Substitute | undefined;
  /** Does the background work that is due by the clock, and resolves when none is under way. */
  settle?(): Promise<void>;
  close?(): Promise<void>;
}

/** A body that asks the same, with a prefix replaced by a cache that is sure to be read. */
export interface Substitute {
  body: JsonObject;
  fix: string;
  cachedTokens: number;
}

/** An extension's part in one call. */
export interface Attendant {
  /** The call waits for this and is then planned again. It must settle soon, and at once on abort. */
  ready?: Promise<void>;
  /** Entries that the request must write, beyond those planned. */
  demands?(planned: Planned): Demand[];
  /** The final plan and the body about to go out. May give another body; this one shares the caller's objects. */
  sending?(planned: Planned, body: JsonObject): Substitute | undefined;
  /** Whether this failure is the extension's doing, so that the original is resent. */
  caused?(failure: { status: number; message: string }): boolean;
  /** The request's cache entries are now readable, and memory says so. */
  responseBegan?(): void;
  /** Always called, once. `observation` is absent if the call failed. */
  ended?(observation: Observation | undefined, report: CallReport): void;
}
