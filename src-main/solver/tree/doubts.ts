import type { Bundle } from '../lagrangian/bundle';
import { bitOfStretch, FREE, MAY_BE_ON } from '../problem/problem';
import { areEqual, stateAt, type Schedule } from '../unit/schedule';

/** A decision on which the mix is split: whether a unit is on in a period, or above a bend in its curve. */
export interface Doubt {
  unit: number;
  period: number;
  /** The states of the upper side, as bits of `allowed`. */
  upper: number;
  /** The mix's weight on the upper side. */
  share: number;
  /** Roughly the money that hangs on it. */
  stake: number;
}

/** Near the ends of a spell, a decision only shifts a start or a stop a little. */
const MIDDLE_PREFERENCE = 0.5;

/** One doubt for each spell of periods in which a unit is split; the highest stake first. */
export function findDoubts(node: Bundle, nearlyWhole = 1e-3): Doubt[] {
  const doubts: Doubt[] = [];
  node.problem.units.forEach((unit, i) => {
    if (node.mixes[i].length === 1) return;
    doubts.push(...doubtsOf(node, i, MAY_BE_ON, nearlyWhole));
    for (let stretch = 1; stretch < Math.min(unit.convexStretches.length, 7); stretch++) {
      doubts.push(...doubtsOf(node, i, FREE & -bitOfStretch(stretch), nearlyWhole));
    }
  });
  return doubts.sort((a, b) => b.stake - a.stake);
}

function doubtsOf(node: Bundle, i: number, upper: number, nearlyWhole: number): Doubt[] {
  const { units, periods, priceScale } = node.problem;
  const allowed = node.allowed[i];
  const above = new Float64Array(periods);
  const below = new Float64Array(periods);
  for (const { column, weight } of node.mixes[i]) {
    for (let t = 0; t < periods && weight > 0; t++) {
      const state = stateAt(units[i], column, t) & allowed[t];
      if (!(state & ~upper)) above[t] += weight;
      else if (!(state & upper)) below[t] += weight;
    }
  }
  const isSplit = (t: number) => Math.min(above[t], below[t]) > nearlyWhole && (allowed[t] & upper) !== 0;
  // A bend moves far less money than a start.
  const sizeMw = units[i].maxMw * (upper === MAY_BE_ON ? 1 : 0.05);
  const doubts: Doubt[] = [];
  for (let from = 0, to = 0; from < periods; from = ++to) {
    if (!isSplit(from)) continue;
    while (upper === MAY_BE_ON && to + 1 < periods && isSplit(to + 1)) to++;
    const doubt = { unit: i, period: from, upper, share: above[from], stake: 0 };
    for (let t = from; t <= to; t++) {
      const price = Math.abs(node.centre[t] + node.centre[periods + t]) + 0.1 * priceScale;
      const depth = 1 + (MIDDLE_PREFERENCE * Math.min(t - from, to - t)) / (to - from + 1);
      const stake = above[t] * below[t] * price * depth * sizeMw * Math.sqrt(to - from + 1);
      if (stake > doubt.stake) Object.assign(doubt, { period: t, share: above[t], stake });
    }
    doubts.push(doubt);
  }
  return doubts;
}

/** Puts a unit on one side of a doubt. */
export function decide(node: Bundle, unit: number, { period, upper }: Doubt, isUpper: boolean): void {
  const allowed = node.allowed[unit].slice();
  allowed[period] &= isUpper ? upper : ~upper;
  node.restrict(unit, allowed);
}

/** For each unit, the commitment that has the most weight, at the mean of its outputs. */
export function likeliestSchedules(node: Bundle): Schedule[] {
  return node.mixes.map((mix) => {
    const used = mix.filter((entry) => entry.weight > 0);
    const alike = used.map(({ column }) => {
      const entries = used.filter((entry) => areEqual(entry.column.on, column.on));
      return { on: column.on, entries, weight: entries.reduce((sum, entry) => sum + entry.weight, 0) };
    });
    const { on, entries, weight } = alike.reduce((best, other) => (other.weight > best.weight ? other : best));
    const mw = new Float64Array(on.length);
    for (const entry of entries)
      for (let t = 0; t < mw.length; t++) mw[t] += (entry.column.mw[t] * entry.weight) / weight;
    return { on, mw };
  });
}
