import type { Scenario, UnitWindow } from '../case';

export const obliges = ({ kind }: UnitWindow) => kind === 'on' || kind === 'fixed';

/**
 * A unit that is out as a replan begins breaks off its run-up, and need not run until it is back. `windows` are the
 * scenario's, or some of them.
 */
export function yieldToTrips(windows: UnitWindow[], scenario: Pick<Scenario, 'windows'>): UnitWindow[] {
  return windows.flatMap((window) => {
    const from = Math.max(window.from, lastPeriodOut(window.unit, scenario) + 1);
    if (!obliges(window)) return window;
    return from > window.to ? [] : { ...window, from };
  });
}

/** Counted from 1; 0 for a unit that is not out at the start. */
function lastPeriodOut(name: string, { windows = [] }: Pick<Scenario, 'windows'>): number {
  const trips = windows.filter(({ unit, kind, from }) => unit === name && kind === 'off' && from === 1);
  return Math.max(0, ...trips.map(({ to }) => to));
}

export function withTripsObeyed(scenario: Scenario): Scenario {
  const { initial, windows } = scenario;
  if (!windows) return scenario;
  const states = initial?.map((state) =>
    state.on || lastPeriodOut(state.unit, scenario) === 0 ? state : { unit: state.unit, on: false, hours: state.hours },
  );
  return { ...scenario, windows: yieldToTrips(windows, scenario), ...(states && { initial: states }) };
}
