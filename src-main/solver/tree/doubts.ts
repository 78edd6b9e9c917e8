import type { Bundle } from '../lagrangian/bundle';
import { bitOfStretch, FREE, MAY_BE_ON, type SolverUnit } from '../problem/problem';
import { areEqual, stateAt, type Schedule } from '../unit/schedule';

/** A decision on which the mix is split: whether a unit is on in a period, or above a bend in its curve. */
export interface Doubt {
  unit: number;
  period: number;
  /** The states of the upper side, as bits of `allowed`. */
  upper: number;
  /** The mix's weight on the upper side. */
  share: number;
  /** Roughly how many periods of the mix must change to put it all on the lower side, and on the upper. */
  moves: [number, number];
  /** Roughly the money that hangs on it. */
  stake: number;
}

/** Doubts about one unit that lie nearer each other than this are the same doubt. */
const APART_HOURS = 2;

/** A bend moves far less money than a period on. */
const BEND_DEPTH = 0.05;

/** The highest stake first. */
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
  const { units, periods, priceScale, periodHours } = node.problem;
  const unit = units[i];
  const allowed = node.allowed[i];
  const [above, below, movesDown, movesUp, depth] = Array.from({ length: 5 }, () => new Float64Array(periods));
  for (const { column, weight } of node.mixes[i]) {
    if (weight === 0) continue;
    if (upper === MAY_BE_ON) measureDepth(unit, column.on, depth);
    else depth.fill(BEND_DEPTH);
    for (let t = 0; t < periods; t++) {
      const state = stateAt(unit, column, t) & allowed[t];
      if (!(state & ~upper)) {
        above[t] += weight;
        movesDown[t] += weight * depth[t];
      } else if (!(state & upper)) {
        below[t] += weight;
        movesUp[t] += weight * depth[t];
      }
    }
  }
  const split: Doubt[] = [];
  for (let t = 0; t < periods; t++) {
    if (Math.min(above[t], below[t]) <= nearlyWhole || !(allowed[t] & upper)) continue;
    const price = Math.abs(node.centre[t] + node.centre[periods + t]) + 0.1 * priceScale;
    const stake = price * unit.maxMw * (above[t] * below[t]) ** 0.25 * Math.sqrt(movesDown[t] * movesUp[t]);
    split.push({ unit: i, period: t, upper, share: above[t], moves: [movesDown[t], movesUp[t]], stake });
  }
  const apart = Math.max(1, APART_HOURS / periodHours);
  const isNear = new Uint8Array(periods);
  return split
    .sort((a, b) => b.stake - a.stake)
    .filter(({ period }) => {
      const isNew = !isNear[period];
      isNear.fill(1, Math.max(0, period - (isNew ? apart : 1)), period + 1 + (isNew ? apart : 1));
      return isNew;
    });
}

/** How many periods a schedule must change to be in the other state at each period: near a switch, it only shifts that. */
function measureDepth(unit: SolverUnit, on: Uint8Array, depth: Float64Array): void {
  const deepest = unit.minUp + unit.minDown;
  for (let t = 0, since = on[0] === Number(unit.initiallyOn) ? deepest : 0; t < on.length; t++) {
    depth[t] = since = t > 0 && on[t] !== on[t - 1] ? 1 : Math.min(deepest, since + 1);
  }
  for (let t = on.length - 1, until = 0; t >= 0; t--) {
    until = t + 1 < on.length && on[t] !== on[t + 1] ? 1 : until + 1;
    depth[t] = Math.min(depth[t], until);
  }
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
