import { type InputSplit, readOnly } from '../charge.ts';
import type { Exchange, Turn, World } from '../exchange.ts';
import { ExpiringStore } from '../expiring-store.ts';
import { ImplicitCache } from '../implicit-cache.ts';
import { asString } from '../json.ts';
import type { Layout } from '../prompt/lay-out.ts';
import { MINUTE } from '../time.ts';
import { MINIMUM_TOKENS } from './breakpoint-cache.ts';
import type { GptModel } from './gpt-model.ts';

/** 55 of 89 eligible repeats hit in recorded traffic. */
const DEFAULT_HIT_RATE = 0.62;
const INTERVAL_TOKENS = 128;
const GPT_5_5_INTERVAL_TOKENS = 2048;
const IN_MEMORY_MS = 5 * MINUTE;
/** What `24h` usually amounts to. */
const EXTENDED_MS = 30 * MINUTE;
const MACHINE_REQUESTS_PER_MINUTE = 15;
const ROUTING_TOKENS = 256;

/** The cache of models before GPT-5.6: free, automatic and unreliable. */
export class IntervalCache {
  readonly #cache: ImplicitCache;
  readonly #arrivals: ExpiringStore<{ times: number[]; expiresAt: number }>;
  readonly #hitRate: number;

  constructor(world: World) {
    this.#cache = new ImplicitCache(world.now);
    this.#arrivals = new ExpiringStore(world.now);
    this.#hitRate = world.implicitHitRate ?? DEFAULT_HIT_RATE;
  }

  use(
    exchange: Exchange,
    model: GptModel,
    layout: Layout,
    turn: Turn,
  ): { split: InputSplit; commit: () => void } {
    const { account, body, at } = exchange;
    const key = asString(body.prompt_cache_key);
    const route = key || layout.checkpoints.find(({ end }) => end >= ROUTING_TOKENS)?.id;
    const machine = this.#pickMachine(`${account} ${model.id} ${route}`, at, turn);
    const scope = `${account} ${key} ${machine} `;
    // The last block opens the answer and is never cached.
    const checkpoints = layout.checkpoints.slice(0, -1).filter(({ end }) => end >= MINIMUM_TOKENS);

    const matched = turn.luck('hit') < this.#hitRate ? this.#cache.match(scope, checkpoints) : 0;
    const interval = model.version === 5.5 ? GPT_5_5_INTERVAL_TOKENS : INTERVAL_TOKENS;
    const isExtended = model.takesDayRetention && body.prompt_cache_retention !== 'in_memory';
    return {
      split: readOnly(layout.total, matched - (matched % interval)),
      commit: () => this.#cache.keep(scope, checkpoints, at + (isExtended ? EXTENDED_MS : IN_MEMORY_MS)),
    };
  }

  /** A busy route spills onto further machines, each with a cache of its own. */
  #pickMachine(route: string, at: number, turn: Turn): number {
    const times = this.#arrivals.get(route)?.times ?? [];
    times.push(at);
    times.splice(
      0,
      times.findIndex((time) => time > at - MINUTE),
    );
    this.#arrivals.set(route, { times, expiresAt: at + MINUTE });
    return Math.floor((turn.luck('machine') * times.length) / MACHINE_REQUESTS_PER_MINUTE);
  }
}
