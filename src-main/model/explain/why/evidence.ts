import type { RunningPoint } from './running-point';

/** A rule of the whole plant. */
export interface Rule {
  kind: 'reserve' | 'product' | 'fuel-cap' | 'co2-cap' | 'contract';
  /** The product, or the fuel. */
  name?: string;
}

/** One running unit in one period. Both count from 0. */
export interface Situation {
  index: number;
  period: number;
  point: RunningPoint;
  /** The marginal price. */
  price: number;
}

/** How a unit's output could be made good more cheaply, were it off. The market and the like give what no unit does. */
export interface StandIn {
  byUnits: { point: RunningPoint; mw: number }[];
  byUnitsMw: number;
  savingPerHour: number;
}

/** The rules of one kind that bind in a plan, and that would suffer if a unit gave more or less, were off, or ran. */
export interface Evidence {
  holdsDown?: (at: Situation) => Rule[];
  holdsUp?: (at: Situation) => Rule[];
  keepsOn?: (at: Omit<Situation, 'price'>, standIn: StandIn) => Rule[];
  keepsOff?: (at: Omit<Situation, 'point'>) => Rule[];
}

/** One row a unit and one entry a period; undefined while it is off. */
export type Points = (RunningPoint | undefined)[][];

/** A cost and a price that differ by less than a cent, or a thousandth, are the same. */
export const exceeds = (value: number, other: number) => value - other > Math.max(0.01, 1e-3 * Math.abs(other));
