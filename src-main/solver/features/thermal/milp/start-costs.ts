import { tierAfter } from '../switches';
import type { LinearModel, Terms } from '../../../math/linear-model';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** A column that pairs a start with an earlier stop. */
export interface Restart {
  column: number;
  stoppedAt: number;
  startedAt: number;
}

/** Past this many stops to choose from, a column for each pair costs more than its tighter bound gives. */
const MOST_PAIRS_A_START = 12;

/**
 * Every start pays the coldest tier that it can meet, less a discount for a recent stop: by matching stops to starts
 * (Knueven, Ostrowski and Watson 2020), or by one column a tier (Morales-España, Latorre and Ramos 2013).
 */
export function addStartCosts(
  model: LinearModel,
  { unit, count }: UnitBlock,
  { start, stop }: CommitmentColumns,
): Restart[] {
  const restarts: Restart[] = [];
  const costAfter = (periodsOff: number) => unit.startTiers[tierAfter(unit.startTiers, periodsOff)].cost;
  const usesOfStop: Terms[] = stop.map(() => []);
  start.forEach((started, t) => {
    if (model.upper[started] === 0) return;
    const coldest = unit.before.state ? costAfter(t) : unit.startTiers[unit.before.firstTier[t]].cost;
    model.cost[started] += coldest;
    const discountOf = (s: number) => coldest - costAfter(t - s);
    const stops: number[] = [];
    for (let s = t - unit.minDown; s >= 0 && discountOf(s) > 0; s--) if (model.upper[stop[s]] > 0) stops.push(s);

    const discounts: Terms = [];
    if (stops.length <= MOST_PAIRS_A_START || count > 1) {
      for (const s of stops) {
        const column = model.addColumn(0, count, -discountOf(s));
        discounts.push([column, 1]);
        usesOfStop[s].push([column, 1]);
        restarts.push({ column, stoppedAt: s, startedAt: t });
      }
    } else {
      for (const discount of new Set(stops.map(discountOf))) {
        const column = model.addColumn(0, 1, -discount);
        discounts.push([column, 1]);
        const inTier = stops.filter((s) => discountOf(s) === discount);
        model.addAtMost([[column, 1], ...inTier.map((s): Terms[0] => [stop[s], -1])]);
      }
    }
    model.addAtMost([...discounts, [started, -1]]);
  });
  usesOfStop.forEach((uses, s) => model.addAtMost([...uses, [stop[s], -1]]));
  return restarts;
}
