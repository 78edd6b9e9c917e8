import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { countOf, formatMw, formatNumber } from '../../words';
import { entriesOf, type Partly, type Report } from '../../basics/partly';
import type { ThermalPlant, ThermalScenario, Unit } from './schema';

/**
 * Initial states and windows, each taken alone. Windows that contradict each other, or a unit's other rules, leave the
 * case well formed: it is infeasible, and the diagnosis says why.
 */
export function validateStates(plant: Partly<ThermalPlant>, scenario: Partly<ThermalScenario>, report: Report): void {
  const units = new Map(entriesOf(plant.units).map(([, unit]) => [unit.name, unit]));
  const periods = scenario.demandMw?.length ?? NaN;

  for (const [index, { unit, on, mw = NaN }] of entriesOf(scenario.initial)) {
    const path = ['scenario', 'initial', index, 'mw'];
    const miss = on ? rangeMiss(mw, units.get(unit), UNIT_TOLERANCE_MW) : undefined;
    if (miss) report(path, miss);
    if (on === false && mw > 0) report(path, `is ${formatMw(mw)}, but the unit is off`);
  }

  for (const [index, { unit, kind, from = NaN, to = NaN, mw }] of entriesOf(scenario.windows)) {
    const at = (key: string) => ['scenario', 'windows', index, key];
    const horizon = `but the scenario has ${countOf(periods, 'period')}`;
    if (from > periods) report(at('from'), `is ${from}, ${horizon}`);
    if (to > periods) report(at('to'), `is ${to}, ${horizon}`);
    else if (to < from) report(at('to'), `is ${to}, before the first period, ${from}`);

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

function rangeMiss(mw: number, unit: Partly<Unit> | undefined, slackMw: number): string | undefined {
  const { minMw = NaN, maxMw = NaN } = unit ?? {};
  const isOutside = minMw <= maxMw && (mw < minMw - slackMw || mw > maxMw + slackMw);
  return isOutside
    ? `is ${formatMw(mw)}, outside the unit's range of ${formatNumber(minMw, 4)} to ${formatMw(maxMw)}`
    : undefined;
}
