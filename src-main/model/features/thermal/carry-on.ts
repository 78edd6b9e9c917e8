import type { NextHorizon } from '../../declarations/feature';
import { keptPeriods } from '../../time/look-ahead';
import { inSpan } from '../../time/period-words';
import type { ThermalScenario, UnitWindow } from './schema';
import { WINDOW_KINDS } from './state-fields';

/** As in "The outage of Steam 1 from 20:00 to the end". */
export function nameWindow({ unit, kind, from, to }: UnitWindow, scenario: ThermalScenario): string {
  return `The ${WINDOW_KINDS[kind].label} of ${unit} ${inSpan(scenario, from, to)}`;
}

/** The next day's windows: those over the whole horizon, and those that reach into the look-ahead. */
export function carryWindowsOn(
  { scenario }: { scenario: ThermalScenario },
  next: NextHorizon,
  note: (text: string) => void,
): Partial<ThermalScenario> {
  const [periods, kept] = [scenario.demandMw.length, keptPeriods(scenario)];
  const windows = scenario.windows?.flatMap((window) => {
    const { from, to } = window;
    if (from === 1 && to === periods) return { ...window, to: next.periods };
    if (to <= kept || from - kept > next.periods) return [];
    if (to === periods)
      note(`${nameWindow(window, scenario)} has no known end, so it goes on to the end of this scenario.`);
    return {
      ...window,
      from: Math.max(from - kept, 1),
      to: to === periods ? next.periods : Math.min(to - kept, next.periods),
    };
  });
  return windows ? { windows } : {};
}
