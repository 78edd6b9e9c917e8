import type { UnitWindow } from '../../src-main/model/case';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { keepsOff } from '../../src-main/model/features/thermal/unit-terms';
import { type DraftSeries, valueIn } from './series';

/** A period's value for a chart, where what is empty or no number yet leaves a gap. */
export function plotted(series: DraftSeries, period: number): number {
  const value = valueIn(series, period);
  return typeof value === 'number' ? value : NaN;
}

/** What the units can give in each period under their windows, as far as both are filled in. */
export function unitCapacityMw({ units }: PlantDraft, { demandMw, windows = [] }: ScenarioDraft): number[] {
  const limits = new Map(
    units.map(({ name, minMw, maxMw }) => [name, { minMw: Number(minMw), maxMw: Number(maxMw) || 0 }]),
  );
  const lowered = new Map<string, number[]>();
  for (const { unit, kind, from, to, mw } of windows) {
    const limit = limits.get(unit);
    if (!limit || kind === 'on' || typeof from !== 'number' || typeof to !== 'number') continue;
    if (kind !== 'off' && typeof mw !== 'number') continue;
    const window: UnitWindow = { unit, kind, from, to, mw: Number(mw) };
    const mostMw = keepsOff(window, { name: unit, ...limit }) ? 0 : Number(mw);
    const maxMw = lowered.get(unit) ?? demandMw.map(() => limit.maxMw);
    for (let period = Math.max(Math.ceil(from) - 1, 0); period < Math.min(to, maxMw.length); period++) {
      maxMw[period] = Math.min(maxMw[period], mostMw);
    }
    lowered.set(unit, maxMw);
  }
  const untouchedMw = [...limits].reduce((sum, [name, { maxMw }]) => sum + (lowered.has(name) ? 0 : maxMw), 0);
  const profiles = [...lowered.values()];
  return demandMw.map((_, period) => profiles.reduce((sum, maxMw) => sum + maxMw[period], untouchedMw));
}

export function renewablesMw({ demandMw, renewables = [] }: ScenarioDraft): number[] {
  return demandMw.map((_, period) => renewables.reduce((sum, { maxMw }) => sum + (plotted(maxMw, period) || 0), 0));
}

export function demandWithReserveMw({ demandMw, reserve }: ScenarioDraft): number[] {
  const share = 1 + (Number(reserve?.percent) || 0) / 100;
  return demandMw.map((_, period) => plotted(demandMw, period) * share + (plotted(reserve?.mw, period) || 0));
}
