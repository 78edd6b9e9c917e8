import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { formatMw, formatNumber } from '../../words';
import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { checkSpan } from '../../declarations/span-rules';
import type { InitialState, ThermalPlant, ThermalScenario, Unit } from './schema';
import { unknownMode } from './validate-modes';

/** In periods. Twenty minutes can only be typed as about 0.333333 hours. */
const WHOLE_PERIOD_SLACK = 1e-4;

/**
 * Initial states and windows, each taken alone. Windows that contradict each other, or a unit's other rules, leave the
 * case well formed: it is infeasible, and the diagnosis says why.
 */
export function validateStates(plant: Partly<ThermalPlant>, scenario: Partly<ThermalScenario>, report: Report): void {
  const units = new Map(entriesOf(plant.units).map(([, unit]) => [unit.name, unit]));
  const periods = scenario.demandMw?.length ?? NaN;

  for (const [index, state] of entriesOf(scenario.initial)) {
    const reportOnState: Report = (path, text) => report(['scenario', 'initial', index, ...path], text);
    const unit = units.get(state.unit);
    if (state.on) checkStateOn(state, unit, reportOnState);
    else if (state.on === false) checkStateOff(state, scenario.periodMinutes ?? NaN, reportOnState);
  }

  for (const [index, { unit, kind, from, to, mw }] of entriesOf(scenario.windows)) {
    const at = (key: string) => ['scenario', 'windows', index, key];
    checkSpan({ from, to }, periods, ['scenario', 'windows', index], report);

    if (mw === undefined) {
      if (kind === 'derate' || kind === 'fixed') report(at('mw'), `is missing; a "${kind}" window needs one`);
    } else if (kind === 'on' || kind === 'off') {
      report(at('mw'), `has no meaning in an "${kind}" window; use "derate" or "fixed" to set an output`);
    } else if (kind === 'fixed') {
      const miss = rangeMiss(mw, units.get(unit), 0);
      if (miss) report(at('mw'), miss);
    }
  }
}

function checkStateOn(state: Partly<InitialState>, unit: Partly<Unit> | undefined, report: Report): void {
  const { hours = NaN, mw = NaN, modeHours = NaN } = state;
  if (state.onInHours !== undefined) report(['onInHours'], 'has no meaning for a unit that is on');
  if (state.runningDown) report(['runningDown'], 'has no meaning for a unit that is on');
  if (unit?.modes) {
    const complaint =
      state.mode === undefined ? 'is missing; a unit with modes that is on needs one' : unknownMode(unit, state.mode);
    if (complaint) report(['mode'], complaint);
    if (modeHours > hours)
      report(
        ['modeHours'],
        `is ${formatNumber(modeHours)} h, longer than the ${formatNumber(hours)} h that the unit has been on`,
      );
  } else if (unit) {
    for (const key of ['mode', 'modeHours'] as const)
      if (state[key] !== undefined) report([key], 'has no meaning for a unit without modes');
  }
  const mode = unit?.modes?.find((each) => each?.name === state.mode);
  const miss = rangeMiss(mw, mode ?? unit, UNIT_TOLERANCE_MW, mode ? 'mode' : 'unit');
  if (miss) report(['mw'], miss);
}

function checkStateOff(state: Partly<InitialState>, periodMinutes: number, report: Report): void {
  const { mw = NaN, onInHours = NaN } = state;
  if (mw > 0) report(['mw'], `is ${formatMw(mw)}, but the unit is off`);
  for (const key of ['mode', 'modeHours'] as const)
    if (state[key] !== undefined) report([key], 'has no meaning for a unit that is off');
  const periods = (onInHours * 60) / periodMinutes;
  if (Math.abs(periods - Math.round(periods)) > WHOLE_PERIOD_SLACK) {
    report(
      ['onInHours'],
      `is ${formatNumber(onInHours, 6)} h, but must be a whole number of periods of ${formatNumber(periodMinutes)} min`,
    );
  }
}

function rangeMiss(mw: number, unit: Partly<Unit> | undefined, slackMw: number, noun = 'unit'): string | undefined {
  const { minMw = NaN, maxMw = NaN } = unit ?? {};
  const isOutside = minMw <= maxMw && (mw < minMw - slackMw || mw > maxMw + slackMw);
  return isOutside
    ? `is ${formatMw(mw)}, outside the ${noun}'s range of ${formatNumber(minMw, 4)} to ${formatMw(maxMw)}`
    : undefined;
}
