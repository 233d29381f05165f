/** One character in this many is looked at, which keeps counting far cheaper than parsing the request. */
const SAMPLE_STRIDE = 8;

// In hundredths of an average character; whole numbers, so that sums do not depend on how text is cut.
const PROSE_WEIGHT = 98;
const SYMBOL_WEIGHT = 115;
const NON_ASCII_WEIGHT = 200;

/** Additive over adjacent ranges that start at a multiple of the stride. */
export function weigh(text: string, from = 0, to = text.length): number {
  let weight = 0;
  for (let index = from; index < to; index += SAMPLE_STRIDE) {
    weight += characterWeight(text.charCodeAt(index)) * Math.min(SAMPLE_STRIDE, to - index);
  }
  return weight;
}

export function weightToTokens(weight: number, charsPerToken: number): number {
  return Math.ceil(weight / 100 / charsPerToken);
}

export function countTokens(text: string, charsPerToken: number): number {
  return weightToTokens(weigh(text), charsPerToken);
}

function characterWeight(code: number): number {
  if (code > 0x7f) return NON_ASCII_WEIGHT;
  const lowerCase = code | 0x20;
  return code === 0x20 || (lowerCase >= 0x61 && lowerCase <= 0x7a) ? PROSE_WEIGHT : SYMBOL_WEIGHT;
}
