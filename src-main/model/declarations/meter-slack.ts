/** By how much meters may be out. */
export interface MeterSlack {
  /** On one reading of something of this size. */
  mwOf: (sizeMw: number) => number;
  /** On what readings add up to over a day. */
  shareOfTotals: number;
}
