import { storeLevels } from '../../charts/store-levels';
import type { CheckedRun } from '../checked-run';
import type { StepChart } from './step-chart';

/** Undefined for a plant without stores. */
export function storeLevelChart({ case: planned, plan, grid }: CheckedRun): StepChart | undefined {
  const lines = storeLevels(planned, plan).flatMap(({ label, color, edgesMwh, capacityMwh }) => [
    { label: `${label}, level`, stroke: { color, width: 1.1 }, values: edgesMwh, atEdges: true },
    { label: `${label}, full`, stroke: { color, width: 0.5, dashed: true }, values: grid.map(() => capacityMwh) },
  ]);
  return lines.length > 0 ? { unit: 'MWh', layers: [], lines } : undefined;
}
