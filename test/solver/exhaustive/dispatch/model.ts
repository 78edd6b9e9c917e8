import type { Case } from '../../../../src-main/model/case';
import type { Programme, Row } from '../convex-programme';

export type Terms = Row['terms'];
export type Read<Value> = (x: Float64Array) => Value;

/** Far above anything that a tiny plant gives, holds or trades. */
export const UNLIMITED_MW = 1e4;

export const times = (factor: number, terms: Terms): Terms => terms.map(([index, rate]) => [index, factor * rate]);

/** The programme of one commitment, to which each kind of thing adds its variables and rules. */
export class Model {
  readonly programme: Programme = { variables: [], rows: [], tangents: [], exclusive: [] };
  readonly h: number;
  readonly periods: number[];
  /** By period: what counts in the balance, and what in the old reserve. */
  readonly supply: Terms[];
  readonly headroom: Terms[];
  /** Variables by what they are, for those who ask for an extreme. */
  readonly named: { name: string; period: number; index: number }[] = [];

  /** A period that is taken `alone` drops every rule that ties it to another, so it costs no more than in any plan. */
  constructor(
    readonly tiny: Case,
    readonly alone?: number,
  ) {
    const { demandMw, periodMinutes } = tiny.scenario;
    this.h = periodMinutes / 60;
    this.periods = alone === undefined ? [...demandMw.keys()] : [alone];
    this.supply = demandMw.map(() => []);
    this.headroom = demandMw.map(() => []);
  }

  get isWhole(): boolean {
    return this.alone === undefined;
  }

  variable(low: number, high: number, cost = 0): number {
    return this.programme.variables.push({ low, high, cost }) - 1;
  }

  name(name: string, period: number, index: number): number {
    this.named.push({ name, period, index });
    return index;
  }

  atMost(bound: number, ...terms: Terms): void {
    if (bound < Infinity) this.programme.rows.push({ terms, bound });
  }

  atLeast(bound: number, ...terms: Terms): void {
    this.atMost(-bound, ...times(-1, terms));
  }
}
