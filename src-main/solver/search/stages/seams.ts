import { sum } from '../../../model/basics/sum';
import type { Bundle } from '../../dual/bundle';
import type { Prices } from '../../problem/resource';
import type { Schedule } from '../../problem/schedule';
import { anythingCarried, type Carried, type Staging } from '../../problem/seam';
import { Stage, type Seam } from './stage';

/** Shorter stages have smaller trees, and more seams to agree on. */
const SHORTEST_HOURS = 6;
const FEWEST_PERIODS = 14;
/** Of the plant's weight. A seam that ties more would take longer to agree on than it saves. */
const MOST_TIED_SHARE = 0.3;
/** A resource that the mix has half on doubles the parts, though it may switch nowhere near. */
const UNDECIDED_TIE = 0.3;
/** Plans that differ from the one at hand mostly move a start or a stop by up to this. */
const NEAR_HOURS = 2;
/** In typical prices and a resource's capacity: the price of a state that one side cannot have. */
const BARRED_COST = 1e3;

/** The periods at which to cut: those where the plan and the root's mix tie the least, the loosest first. */
export function chooseSeamPeriods(root: Bundle, stagings: Staging[], plan: Schedule[]): number[] {
  const { periods, periodHours, scheduled, rows, stacksIn } = root.problem;
  const shortest = Math.max(FEWEST_PERIODS, Math.round(SHORTEST_HOURS / periodHours));
  // A small unit needs as many splits as a large one, though less money hangs on them.
  const weights = scheduled.map(({ maxMw }) => Math.sqrt(maxMw));
  const near = Math.ceil(NEAR_HOURS / periodHours);
  const tied = new Float64Array(periods);
  stagings.forEach((staging, i) => {
    const used = root.mixes[i].filter(({ weight }) => weight > 0);
    for (let t = shortest; t <= periods - shortest; t++) {
      const mixed = used.reduce((tie, { column, weight }) => tie + weight * staging.tieAt(column, t, near), 0);
      const onShare = used.reduce((share, { column, weight }) => share + (column.state[t - 1] ? weight : 0), 0);
      tied[t] +=
        weights[i] * (staging.tieAt(plan[i], t, near) + mixed + UNDECIDED_TIE * Math.min(onShare, 1 - onShare));
    }
  });
  for (const { family, index, from, to } of rows.all) {
    const matters = root.centre[index] > 0 || stacksIn[index].length > 0;
    if (!family.isPeriodic && matters) tied.fill(Infinity, from + 1, to);
  }
  const chosen = [0, periods];
  for (const t of [...tied.keys()].sort((a, b) => tied[a] - tied[b] || a - b)) {
    if (tied[t] > MOST_TIED_SHARE * sum(weights)) break;
    if (chosen.every((other) => Math.abs(other - t) >= shortest)) chosen.push(t);
  }
  return chosen.slice(2).sort((a, b) => a - b);
}

/**
 * Prices each state at each seam so that, at the root's multipliers, both stages see half of what that state would add
 * to the resource's cost over the whole horizon. Any prices give a true bound; these make the stages agree.
 */
export function priceSeams(root: Bundle, stagings: Staging[], periods: number[]): Seam[] {
  const seams = periods.map((period): Seam => ({ period, costByState: [] }));
  const stages = Stage.between(root.problem, stagings, seams);
  const rowPrices = stages.map((stage) => stage.pricesFrom(root.centre));
  stagings.forEach((staging, i) => {
    const { phases, maxMw } = root.problem.scheduled[i];
    const { bonus } = root.pricesFor(i, root.centre);
    const prices = stages.map(({ span, ownFrom }, k): Prices => ({
      rows: rowPrices[k],
      penalty: 0,
      bonus: bonus?.slice(span.from * phases, span.to * phases).fill(0, 0, (ownFrom - span.from) * phases),
    }));
    const any = anythingCarried(staging);
    const states = staging.firstPlace
      .slice(1)
      .map((end, s): Carried => ({ ...any, place: [staging.firstPlace[s], end - 1] }));
    const free = states.map(() => 0);
    const costsTo: number[][] = [];
    const costsFrom: number[][] = [];
    for (let k = 0; k < seams.length; k++) {
      costsTo[k] = states.map(
        (only) => stages[k].resourcePaying(i, any, costsTo[k - 1], only, free).respond(prices[k]).value,
      );
    }
    for (let k = seams.length - 1; k >= 0; k--) {
      costsFrom[k] = states.map(
        (only) => stages[k + 1].resourcePaying(i, only, free, any, costsFrom[k + 1]).respond(prices[k + 1]).value,
      );
      seams[k].costByState[i] = halfway(costsTo[k], costsFrom[k], BARRED_COST * root.problem.priceScale * maxMw);
    }
  });
  return seams;
}

/** Measured from the cheapest state. */
function halfway(costsTo: number[], costsFrom: number[], barred: number): number[] {
  const totals = costsTo.map((cost, s) => cost + costsFrom[s]);
  const best = totals.indexOf(Math.min(...totals));
  const lead = (costs: number[], s: number) => (costs[s] < Infinity ? costs[s] - costs[best] : barred);
  return totals.map((_, s) => (totals[best] < Infinity ? (lead(costsFrom, s) - lead(costsTo, s)) / 2 : 0));
}
