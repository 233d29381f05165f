/**
 * A running 64-bit hash. Implicit caching needs a digest every few hundred characters, which a
 * cryptographic hash can give only by copying its state; nothing here has to resist an attacker.
 */
export class Digest {
  #low = 0x1b873593;
  #high = 0x6a09e667;

  add(text: string, from = 0, to = text.length): this {
    let low = this.#low;
    let high = this.#high;
    for (let index = from; index < to; index++) {
      const code = text.charCodeAt(index);
      low = Math.imul(low ^ code, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high ^ code, 0x85ebca77);
      high ^= high >>> 13;
    }
    this.#low = low;
    this.#high = high;
    return this;
  }

  /** Adds a whole value, so that `ab`, `c` differs from `a`, `bc`. */
  addField(text: string): this {
    return this.add(text).add('\0');
  }

  id(): string {
    return word(this.#low) + word(this.#high);
  }

  /** The state as a number in [0, 1). */
  fraction(): number {
    return ((this.#low ^ this.#high) >>> 0) / 2 ** 32;
  }
}

export function digestOf(text: string): string {
  return new Digest().add(text).id();
}

function word(bits: number): string {
  return (bits >>> 0).toString(36).padStart(7, '0');
}
