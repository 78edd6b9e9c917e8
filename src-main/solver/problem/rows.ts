import type { CasePath } from '../../model/case';

/** Periods counted from 0: `from` up to, but without, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** A kind of rule that couples resources. What its rows count is all that a resource needs to know of it. */
export interface RowFamily {
  /** Its key in a result's `multipliers`. */
  name: string;
  sense: 'equal' | 'at-least';
  /** Whether it has exactly one row for each period. Only then can a best response take a quadratic penalty on it. */
  isPeriodic: boolean;
  /** Whether it counts whole events, which no dispatch can change. */
  isCount?: boolean;
  /** For a reserve product: on which side of a resource's output it takes room. */
  holds?: 'up' | 'down' | 'both';
}

/** Output meets demand. */
export const BALANCE: RowFamily = { name: 'balance', sense: 'equal', isPeriodic: true };
/** Reachable output covers demand and reserve: the paper's (2.3). */
export const RESERVE: RowFamily = { name: 'reserve', sense: 'at-least', isPeriodic: true };
/** Fuel burnt, weighted by fuel, stays below a limit. Both sides are negated, to read "at least". */
export const CAPS: RowFamily = { name: 'caps', sense: 'at-least', isPeriodic: false };
/** Starts, weighted by unit, stay below a limit. Negated too. */
export const STARTS: RowFamily = { name: 'starts', sense: 'at-least', isPeriodic: false, isCount: true };

export interface RowSpec extends Span {
  /** What the resources must give together, after scaling. -Infinity asks for nothing. */
  need: number;
  /** Tonnes, GJ or starts in one unit of the row, chosen to make it comparable with MW. Absent: 1. */
  scale?: number;
  /** Where not everything counts alike: what each counts for, by name and after scaling. */
  weights?: Map<string, number>;
  /** The input that asks for it. */
  path?: CasePath;
}

export interface RowGroup {
  family: RowFamily;
  rows: RowSpec[];
}

export interface Row extends RowSpec {
  family: RowFamily;
  scale: number;
  /** Its place in every vector of prices or supplies. */
  index: number;
}

/** The rules that couple resources. Nothing else knows where a row lies in a vector. */
export class RowTable {
  readonly all: Row[] = [];
  readonly need: Float64Array;
  /** Zero for an inequality, and -Infinity for an equation. */
  readonly leastPrice: Float64Array;
  private readonly byFamily = new Map<RowFamily, Row[]>();

  constructor(groups: RowGroup[]) {
    for (const family of new Set(groups.map((group) => group.family))) {
      const specs = groups.flatMap((group) => (group.family === family ? group.rows : []));
      const rows = specs.map((spec, k) => ({ ...spec, scale: spec.scale ?? 1, family, index: this.all.length + k }));
      for (const row of rows) this.all.push(row);
      this.byFamily.set(family, rows);
    }
    this.need = Float64Array.from(this.all, (row) => row.need);
    this.leastPrice = Float64Array.from(this.all, (row) => (row.family.sense === 'equal' ? -Infinity : 0));
  }

  get count(): number {
    return this.all.length;
  }

  get families(): RowFamily[] {
    return [...this.byFamily.keys()];
  }

  of(family: RowFamily): Row[] {
    return this.byFamily.get(family) ?? [];
  }

  /** Period t's row of a periodic family. */
  at(family: RowFamily, t: number): Row {
    return this.of(family)[t];
  }

  /** A family's part of a vector, sharing its storage. That of a periodic family is indexed by period. */
  part(family: RowFamily, vector: Float64Array): Float64Array {
    const rows = this.of(family);
    const first = rows.length > 0 ? rows[0].index : 0;
    return vector.subarray(first, first + rows.length);
  }

  /** The rows that one more MW of demand raises, and that one more MW from outside the units serves. */
  demandRows(t: number): Row[] {
    return [this.at(BALANCE, t), this.at(RESERVE, t)];
  }

  /** What one more MW of demand is worth. */
  demandPrice(prices: Float64Array, t: number): number {
    return prices[this.at(BALANCE, t).index] + prices[this.at(RESERVE, t).index];
  }

  lessen(row: Row, amount: number): void {
    this.need[row.index] = row.need -= amount;
  }

  /** The rows that a window touches, in their order. `within` keeps just these. */
  touching({ from, to }: Span): Row[] {
    return this.all.filter((row) => row.from < to && row.to > from);
  }

  /** The table of a window, with periods counted from its start. */
  within(window: Span): RowTable {
    const { from, to } = window;
    const kept = this.touching(window).map((row) => ({
      ...row,
      from: Math.max(row.from, from) - from,
      to: Math.min(row.to, to) - from,
    }));
    return new RowTable(this.families.map((family) => ({ family, rows: kept.filter((row) => row.family === family) })));
  }
}

export function isAsked(row: Row): boolean {
  return row.need > -Infinity;
}

/** A row for each period. */
export function periodicRows(family: RowFamily, needs: number[]): RowGroup {
  return { family, rows: needs.map((need, t) => ({ from: t, to: t + 1, need })) };
}
