import type { Memory } from '../memory/memory.ts';
import { SHARED_TTL_MS, Table, type Wanted } from '../memory/table.ts';
import type { Engine } from '../pipeline/engine.ts';
import type { Subject } from '../recall/subject.ts';
import type { Cut } from './cuts.ts';
import { DEMANDS, type Demand, NO_DEMAND } from './demand.ts';
import { NEW_STANDING, STANDINGS, type Standing } from './standing.ts';

/** Shares of `l1MaxBytes`. */
const DEMANDS_SHARE = 1 / 32;
const STANDINGS_SHARE = 1 / 256;
/** Besides checkpoints, other workers are asked about this many cuts at each end of a conversation. */
const SHARED_CUTS = { first: 64, last: 8 };

/** What calls have shown, shared with other workers where there is a store. */
export class Evidence {
  readonly #memory: Memory;
  readonly #demands: Table<Demand>;
  readonly #standings: Table<Standing>;

  constructor({ settings, memory }: Engine) {
    this.#memory = memory;
    this.#demands = new Table(DEMANDS, settings.l1MaxBytes * DEMANDS_SHARE, memory.shared);
    this.#standings = new Table(STANDINGS, settings.l1MaxBytes * STANDINGS_SHARE, memory.shared);
  }

  wants({ scope, keys }: Subject, cuts: readonly Cut[]): Wanted[] {
    const asked = cuts.filter(
      ({ checkpoint }, at) => checkpoint || at < SHARED_CUTS.first || at >= cuts.length - SHARED_CUTS.last,
    );
    return [
      this.#standings.want(scope, keys.model),
      ...asked.map(({ digest }) => this.#demands.want(scope, digest)),
    ];
  }

  /** Once our own changes have reached the store, reads what all workers' add up to. Says whether it could. */
  async merge({ scope, keys }: Subject, cuts: readonly Cut[]): Promise<boolean> {
    const wanted = [
      this.#standings.want(scope, keys.model),
      ...cuts.map(({ digest }) => this.#demands.want(scope, digest)),
    ];
    const stored = await Promise.all(
      wanted.map(({ sharedKey }) => this.#memory.shared?.transact(sharedKey, () => undefined, SHARED_TTL_MS)),
    );
    if (stored.includes(undefined)) return false;
    await this.#memory.load(wanted);
    return true;
  }

  demand(prefix: string): Demand {
    return this.#demands.get(prefix) ?? NO_DEMAND;
  }

  standing(modelKey: string): Standing {
    return this.#standings.get(modelKey) ?? NEW_STANDING;
  }

  amendDemand(scope: string, prefix: string, change: (demand: Demand) => Demand): void {
    this.#demands.update(scope, prefix, (demand = NO_DEMAND) => change(demand));
  }

  amendStanding(scope: string, modelKey: string, change: (standing: Standing) => Standing): void {
    this.#standings.update(scope, modelKey, (standing = NEW_STANDING) => change(standing));
  }
}
