import type { Bundle } from '../dual/bundle';
import { takenOf } from '../dual/master';
import { areEqual } from '../math/vectors';
import type { Branching, ScheduledResource } from '../problem/resource';
import { MAY_BE_ON, type Schedule } from '../problem/schedule';
import { taking } from '../problem/stacked-resource';

/** A decision on which the mix is fractional: whether a resource is on in a period, or in its upper modes or outputs. */
export interface Candidate extends Branching {
  resource: number;
  period: number;
  /** The mix's weight on the upper side. */
  share: number;
  /** Roughly how many periods of the mix must change to put it all on the lower side, and on the upper. */
  moves: [number, number];
  /** Roughly the money that hangs on it. */
  score: number;
}

/** Candidates of one resource that lie nearer each other than this stand for the same start or stop. */
const APART_HOURS = 2;
/** A bend in a curve moves far less money than a period on. */
const BEND_DEPTH = 0.05;
/** In typical prices: keeps a candidate in a period of free power from scoring nothing. */
const LEAST_PRICE = 0.1;

/** The branching candidates of a node, the highest score first. */
export function findCandidates(node: Bundle, nearlyWhole = 1e-3): Candidate[] {
  const candidates: Candidate[] = [];
  node.problem.scheduled.forEach(({ branchings }, i) => {
    // A single column can be fractional only within one state.
    const open = node.mixes[i].length === 1 ? branchings.filter(({ isSwitch }) => !isSwitch) : branchings;
    for (const branching of open) candidates.push(...candidatesOf(node, i, branching, nearlyWhole));
  });
  return candidates.sort((a, b) => b.score - a.score);
}

function candidatesOf(node: Bundle, i: number, { upper, isSwitch }: Branching, nearlyWhole: number): Candidate[] {
  const { scheduled, rows, periods, priceScale, periodHours } = node.problem;
  const resource = scheduled[i];
  const allowed = node.allowed[i];
  const [above, below, movesDown, movesUp, depth] = Array.from({ length: 5 }, () => new Float64Array(periods));
  for (const { column, weight } of node.mixes[i]) {
    if (weight === 0) continue;
    if (isSwitch) measureDepth(resource, column, upper, depth);
    else depth.fill(BEND_DEPTH);
    for (let t = 0; t < periods; t++) {
      const regions = resource.regionsAt(column, t) & allowed[t];
      // A relaxed column, which is in no region, counts half on each side.
      const share = regions ? weight : weight / 2;
      if (!(regions & ~upper)) {
        above[t] += share;
        movesDown[t] += share * depth[t];
      }
      if (!(regions & upper)) {
        below[t] += share;
        movesUp[t] += share * depth[t];
      }
    }
  }
  const split: Candidate[] = [];
  for (let t = 0; t < periods; t++) {
    if (Math.min(above[t], below[t]) <= nearlyWhole || !(allowed[t] & upper) || !(allowed[t] & ~upper)) continue;
    const price = Math.abs(rows.demandPrice(node.centre, t)) + LEAST_PRICE * priceScale;
    const score = price * resource.maxMw * (above[t] * below[t]) ** 0.25 * Math.sqrt(movesDown[t] * movesUp[t]);
    split.push({ resource: i, period: t, upper, isSwitch, share: above[t], moves: [movesDown[t], movesUp[t]], score });
  }
  const apart = Math.max(1, APART_HOURS / periodHours);
  const isNear = new Uint8Array(periods);
  return split
    .sort((a, b) => b.score - a.score)
    .filter(({ period }) => {
      const isNew = !isNear[period];
      isNear.fill(1, Math.max(0, period - (isNew ? apart : 1)), period + 1 + (isNew ? apart : 1));
      return isNew;
    });
}

/** How many periods a schedule must change to be on the other side in each period: near a switch, it only shifts that. */
function measureDepth(resource: ScheduledResource, schedule: Schedule, upper: number, depth: Float64Array): void {
  const { cyclePeriods, isInitiallyOn } = resource;
  const side = schedule.state.map((_, t) => (resource.regionsAt(schedule, t) & upper ? 1 : 0));
  const beginsSwitched = upper === MAY_BE_ON && side[0] !== Number(isInitiallyOn);
  for (let t = 0, since = beginsSwitched ? 0 : cyclePeriods; t < side.length; t++) {
    depth[t] = since = t > 0 && side[t] !== side[t - 1] ? 1 : Math.min(cyclePeriods, since + 1);
  }
  for (let t = side.length - 1, until = 0; t >= 0; t--) {
    until = t + 1 < side.length && side[t] !== side[t + 1] ? 1 : until + 1;
    depth[t] = Math.min(depth[t], until);
  }
}

/** Puts resource i on one side of a candidate. */
export function decide(node: Bundle, i: number, { period, upper }: Candidate, isUpper: boolean): void {
  const allowed = node.allowed[i].slice();
  allowed[period] &= isUpper ? upper : ~upper;
  node.restrict(i, allowed);
}

/** For each scheduled resource, the commitment that has the most weight, at the mean of its outputs; then the others. */
export function likeliestSchedules({ mixes, problem, blockMw }: Bundle): Schedule[] {
  const schedules = mixes.map((mix): Schedule => {
    const used = mix.filter((entry) => entry.weight > 0);
    const alike = used.map(({ column }) => {
      const entries = used.filter((entry) => areEqual(entry.column.state, column.state));
      return { state: column.state, entries, weight: entries.reduce((sum, entry) => sum + entry.weight, 0) };
    });
    const { state, entries, weight } = alike.reduce((best, other) => (other.weight > best.weight ? other : best));
    const mw = new Float64Array(state.length);
    for (const entry of entries)
      for (let t = 0; t < mw.length; t++) mw[t] += (entry.column.mw[t] * entry.weight) / weight;
    return { state, mw };
  });
  let s = 0;
  for (const resource of problem.resources) {
    if (resource.kind === 'scheduled') continue;
    schedules.push(taking(Float64Array.from(resource.stacks, () => takenOf(problem.stacks[s++], blockMw))));
  }
  return schedules;
}
