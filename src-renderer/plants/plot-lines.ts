import type { Step } from '../../src-main/model/case';
import type { Draft, UnitDraft } from '../../src-main/model/case/draft';
import { formatNumber } from '../../src-main/model/words';
import type { Sample } from './curve-samples';
import { tierNames } from './start-tier-sheet';

export interface PlotLine {
  label: string;
  data: Sample[];
  isDashed?: boolean;
  /** Its place in the palette, where that is not its place in the plot. */
  colorIndex?: number;
}

/** The corners of the steps from hour 0 on, as far as they are filled in. */
function stairs(steps: Draft<Step>[] = []): Sample[] {
  let x = 0;
  return steps.flatMap(({ hours, mw: y }) => {
    if (typeof hours !== 'number' || typeof y !== 'number' || hours <= 0) return [];
    const from = x;
    x += hours;
    return [
      { x: from, y },
      { x, y },
    ];
  });
}

const atMinimum = ({ minMw }: UnitDraft, x: number): Sample[] => (typeof minMw === 'number' ? [{ x, y: minMw }] : []);

/** Each tier's run-up, from the order to start until the unit is at its minimum. */
export function runUpLines(unit: UnitDraft): PlotLine[] {
  return tierNames(unit).flatMap((tier, colorIndex) => {
    const corners = stairs(unit.startCosts?.[colorIndex].runUp);
    const hours = corners.at(-1)?.x;
    if (hours === undefined) return [];
    const data = [{ x: 0, y: 0 }, ...corners, ...atMinimum(unit, hours)];
    return { label: `${tier}, ${formatNumber(hours)} h`, colorIndex, data };
  });
}

export function runDownLines(unit: UnitDraft): PlotLine[] {
  const corners = stairs(unit.runDown);
  const hours = corners.at(-1)?.x;
  if (hours === undefined) return [];
  return [{ label: 'Run-down', data: [...atMinimum(unit, 0), ...corners, { x: hours, y: 0 }] }];
}

/** How far the lines are drawn on beyond the table, to show that they stay flat there. */
const BEYOND_CELSIUS = 5;

export function ambientLines({ ambient = [] }: UnitDraft): PlotLine[] {
  const line = (label: string, key: 'maxFactor' | 'heatFactor'): PlotLine[] => {
    const rows = ambient
      .map((row) => ({ x: row.celsius, y: row[key] ?? 1 }))
      .filter((row): row is Sample => typeof row.x === 'number' && typeof row.y === 'number')
      .sort((one, other) => one.x - other.x);
    if (rows.length === 0) return [];
    const beyond = ({ x, y }: Sample, by: number) => ({ x: x + by, y });
    const data = [beyond(rows[0], -BEYOND_CELSIUS), ...rows, beyond(rows[rows.length - 1], BEYOND_CELSIUS)];
    return [{ label, data, isDashed: key === 'heatFactor' }];
  };
  return [...line('Maximum', 'maxFactor'), ...line('Heat', 'heatFactor')];
}
