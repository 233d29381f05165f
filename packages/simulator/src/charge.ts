import type { SimulatedUsage } from './types.ts';

export const MILLION = 1_000_000;

const SHORT_WRITE_FACTOR = 1.25;

/** USD per million tokens. */
export interface Prices {
  input: number;
  read: number;
  output: number;
  /** The price of a long-lived write, as a multiple of `input`. */
  longWriteFactor?: number;
}

/** How a prompt's tokens were served. Whatever is left of `total` is plain input. */
export interface InputSplit {
  total: number;
  read: number;
  shortWrite: number;
  longWrite: number;
}

export interface Charge {
  usage: SimulatedUsage | null;
  inputUsd: number;
  outputUsd: number;
  uncachedInputUsd: number;
}

export function emptyUsage(): SimulatedUsage {
  return { inputTokens: 0, cacheReadTokens: 0, cacheWriteTokens: 0, outputTokens: 0 };
}

export function noCharge(): Charge {
  return { usage: null, inputUsd: 0, outputUsd: 0, uncachedInputUsd: 0 };
}

export function readOnly(total: number, read: number): InputSplit {
  return { total, read, shortWrite: 0, longWrite: 0 };
}

export function scalePrices(prices: Prices, inputFactor: number, outputFactor = inputFactor): Prices {
  return {
    ...prices,
    input: prices.input * inputFactor,
    read: prices.read * inputFactor,
    output: prices.output * outputFactor,
  };
}

export function chargeFor(split: InputSplit, outputTokens: number, prices: Prices): Charge {
  const written = split.shortWrite + split.longWrite;
  const plain = split.total - split.read - written;
  const atInputPrice =
    plain + split.shortWrite * SHORT_WRITE_FACTOR + split.longWrite * (prices.longWriteFactor ?? 1);
  return {
    usage: { inputTokens: split.total, cacheReadTokens: split.read, cacheWriteTokens: written, outputTokens },
    inputUsd: (atInputPrice * prices.input + split.read * prices.read) / MILLION,
    outputUsd: (outputTokens * prices.output) / MILLION,
    uncachedInputUsd: (split.total * prices.input) / MILLION,
  };
}

export function addCharges(a: Charge, b: Charge): Charge {
  return {
    usage: a.usage && b.usage ? addUsage(a.usage, b.usage) : (a.usage ?? b.usage),
    inputUsd: a.inputUsd + b.inputUsd,
    outputUsd: a.outputUsd + b.outputUsd,
    uncachedInputUsd: a.uncachedInputUsd + b.uncachedInputUsd,
  };
}

function addUsage(a: SimulatedUsage, b: SimulatedUsage): SimulatedUsage {
  return {
    inputTokens: a.inputTokens + b.inputTokens,
    cacheReadTokens: a.cacheReadTokens + b.cacheReadTokens,
    cacheWriteTokens: a.cacheWriteTokens + b.cacheWriteTokens,
    outputTokens: a.outputTokens + b.outputTokens,
  };
}
