/** A spending cap that no call can overshoot, because each is paid for at its worst before it is sent. */
export class Budget {
  readonly maxUsd: number;
  spentUsd = 0;

  constructor(maxUsd: number) {
    this.maxUsd = maxUsd;
  }

  /** Whether the call may be sent. If so, its worst case counts as spent until `settle` says better. */
  reserve(worstUsd: number): boolean {
    const fits = this.spentUsd + worstUsd <= this.maxUsd;
    if (fits) this.spentUsd += worstUsd;
    return fits;
  }

  settle(worstUsd: number, actualUsd: number): void {
    this.spentUsd += actualUsd - worstUsd;
  }
}
