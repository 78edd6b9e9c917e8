import type { RunRecord, RunSummary } from '../store/records';
import type { RunStore } from '../store/runs';

/** Each stretch of pins, its own or those of a run that it came from, is one window at the end of the case's list. */
function countPinWindows({ variation, parentId }: RunSummary, runs: RunStore): number {
  const pins = variation?.kind === 'pins' ? variation.pins : [];
  const pinned = new Set(pins.map(({ unit, on, period }) => `${period} ${on} ${unit}`));
  const own = pins.filter(({ unit, on, period }) => !pinned.has(`${period - 1} ${on} ${unit}`)).length;
  const parent = parentId === null ? undefined : runs.find(parentId);
  return own + (parent ? countPinWindows(parent, runs) : 0);
}

/** The place among a run's windows from which they are pins. */
export function firstPinOf(run: RunRecord, runs: RunStore): number {
  return (run.case.scenario.windows?.length ?? 0) - countPinWindows(run, runs);
}
