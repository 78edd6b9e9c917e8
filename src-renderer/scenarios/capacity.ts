import type { PlantDraft, ScenarioDraft, UnitDraft } from '../../src-main/model/case/draft';
import { factorAt } from '../../src-main/model/features/thermal/ambient';
import { type DraftSeries, valueIn } from './series';
import type { WindowDraft } from './window-sheet';

/** A period's value for a chart, where what is empty or no number yet leaves a gap. */
export function plotted(series: DraftSeries, period: number): number {
  const value = valueIn(series, period);
  return typeof value === 'number' ? value : NaN;
}

/** The share of a unit's maximum that each period's temperature leaves, by the rows of its table that are filled in. */
function ambientShares({ ambient = [] }: UnitDraft, { demandMw, ambientCelsius }: ScenarioDraft): number[] {
  const rows = ambient
    .flatMap(({ celsius, maxFactor }) =>
      typeof celsius === 'number' && typeof maxFactor !== 'string' ? { celsius, maxFactor: maxFactor ?? 1 } : [],
    )
    .sort((one, other) => one.celsius - other.celsius);
  return demandMw.map((_, period) => {
    const celsius = plotted(ambientCelsius, period);
    return Number.isNaN(celsius) ? 1 : factorAt(rows, 'maxFactor', celsius);
  });
}

function windowsByUnit({ windows = [] }: ScenarioDraft): Map<string, WindowDraft[]> {
  const byUnit = new Map<string, WindowDraft[]>();
  for (const window of windows) if (!byUnit.get(window.unit)?.push(window)) byUnit.set(window.unit, [window]);
  return byUnit;
}

function ceilingsMw(windows: WindowDraft[], periods: number): number[] {
  const ceilings = new Array<number>(periods).fill(Infinity);
  for (const { kind, from, to, mw } of windows) {
    const mostMw = kind === 'off' ? 0 : mw;
    if (kind === 'on' || typeof from !== 'number' || typeof to !== 'number' || typeof mostMw !== 'number') continue;
    for (let period = Math.max(Math.ceil(from) - 1, 0); period < Math.min(to, periods); period++) {
      ceilings[period] = Math.min(ceilings[period], mostMw);
    }
  }
  return ceilings;
}

/** What the units can give in each period, at its temperature and under their windows, as far as these are filled in. */
export function unitCapacityMw({ units }: PlantDraft, scenario: ScenarioDraft): number[] {
  const windows = windowsByUnit(scenario);
  const totalMw = scenario.demandMw.map(() => 0);
  let steadyMw = 0;
  for (const unit of units) {
    if (!windows.has(unit.name) && !unit.ambient) {
      steadyMw += Number(unit.maxMw) || 0;
      continue;
    }
    const ceilings = ceilingsMw(windows.get(unit.name) ?? [], totalMw.length);
    for (const [period, share] of ambientShares(unit, scenario).entries()) {
      // A mode that cannot reach its minimum cannot run.
      const reaches = (unit.modes ?? [unit]).map(({ minMw, maxMw }) => {
        const mw = Math.min((Number(maxMw) || 0) * share, ceilings[period]);
        return mw < Number(minMw) ? 0 : mw;
      });
      totalMw[period] += Math.max(0, ...reaches);
    }
  }
  return totalMw.map((mw) => mw + steadyMw);
}

export function renewablesMw({ demandMw, renewables = [] }: ScenarioDraft): number[] {
  return demandMw.map((_, period) => renewables.reduce((sum, { maxMw }) => sum + (plotted(maxMw, period) || 0), 0));
}

/** The demand with all that must be held above it: the reserve, and the need of each product that goes up. */
export function demandWithReserveMw({ demandMw, reserve, reserveProducts = [] }: ScenarioDraft): number[] {
  const share = 1 + (Number(reserve?.percent) || 0) / 100;
  const needs = [
    reserve?.mw,
    ...reserveProducts.filter(({ direction }) => direction !== 'down').map(({ needMw }) => needMw),
  ];
  return demandMw.map((_, period) =>
    needs.reduce((sum: number, need) => sum + (plotted(need, period) || 0), plotted(demandMw, period) * share),
  );
}
