/** A search that has kept this share of its gap through the second half of its time has stalled. */
const STALLED_SHARE = 0.7;

/** Open nodes times unit-periods that fit in memory with ease. */
export const MOST_OPEN_SIZE = 8e6;

/** Follows a search's gap turn by turn, and reviews it ever more rarely. */
export class StallWatch {
  private turn = 0;
  private gapAtHalfway = Infinity;

  /** Each review comes `spacing` times as late as the last. It must be at least 2. */
  constructor(
    private reviewTurn: number,
    private readonly spacing: number,
  ) {}

  /** To be called after each turn. */
  hasStalled(gap: number): boolean {
    const isDue = ++this.turn === this.reviewTurn;
    const isStalled = isDue && gap >= STALLED_SHARE * this.gapAtHalfway;
    if (isDue) this.reviewTurn *= this.spacing;
    if (2 * this.turn === this.reviewTurn) this.gapAtHalfway = gap;
    return isStalled;
  }
}
