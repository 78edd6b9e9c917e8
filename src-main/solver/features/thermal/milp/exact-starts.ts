import type { LinearModel, Terms } from '../../../math/linear-model';
import { NO_START } from '../solver-unit';
import { runDownFits, runUpFits, startCostIn } from '../switches';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** A binary for a start of one tier in one period. */
export interface TieredStart {
  column: number;
  t: number;
  tier: number;
  runUpMw: number[];
}

/**
 * Starts whose tier is forced both ways, as it must be where a colder one may be the better: its run-up gives output, or
 * it burns less. The time off before each start is its own, and a tier needs a stop that lies as far back as it says.
 */
export function addExactStarts(
  model: LinearModel,
  { unit }: UnitBlock,
  { on, start, stop }: CommitmentColumns,
): TieredStart[] {
  const { startTiers, before, closedBefore } = unit;
  const starts: TieredStart[] = [];
  /** For each period, what excludes its being on. */
  const offFor: Terms[] = on.map((column) => [[column, 1]]);
  const wasOff = before.state ? 0 : 1;
  let neverOn = model.addColumn(wasOff, wasOff);
  start.forEach((started, t) => {
    if (!runDownFits(unit, t)) model.addRow(0, [[stop[t], 1]], 0);
    const total: Terms = [[started, -1]];
    const addStart = (tier: number, runUpMw: number[]) => {
      const column = model.addColumn(0, model.upper[started], startCostIn(unit, tier, t), true);
      total.push([column, 1]);
      starts.push({ column, t, tier, runUpMw });
      return column;
    };
    const firstTier = before.firstTier[t];
    if (firstTier !== NO_START && wasOff) {
      const first = addStart(firstTier, before.isRunningUp ? [] : startTiers[firstTier].runUpMw);
      const stillNever = model.addColumn(0, 1);
      model.addRow(
        0,
        [
          [stillNever, 1],
          [first, 1],
          [neverOn, -1],
        ],
        0,
      );
      neverOn = stillNever;
    }
    offFor[t].push([neverOn, 1]);
    startTiers.forEach((tier, k) => {
      const latestStop = t - tier.leastOff;
      const earliestStop = Math.max(0, t + 1 - (startTiers[k + 1]?.after ?? Infinity));
      if (latestStop < earliestStop || !runUpFits(closedBefore, tier, t)) return;
      const column = addStart(k, tier.runUpMw);
      for (let off = latestStop; off < t; off++) offFor[off].push([column, 1]);
      if (k + 1 === startTiers.length) return;
      model.addAtMost([
        [column, 1],
        ...stop.slice(earliestStop, latestStop + 1).map((stopped): Terms[0] => [stopped, -1]),
      ]);
    });
    model.addRow(0, total, 0);
  });
  for (const terms of offFor) model.addAtMost(terms, 1);
  return starts;
}
