import { periodHours, type Case, type Fault } from '../case';
import { PERIOD_SLACK } from '../basics/tolerances';
import { FEATURES } from '../features';
import { fallsShort, keepsOff, termsOfUnits, type UnitTerms } from '../features/thermal/unit-terms';
import { faultAt } from '../validation/places';
import { countOf, listOf } from '../words';
import { findImplausible } from './plausibility';

/** What a planner should know of a valid case, though it blocks nothing. */
export function findWarnings(validCase: Case): Fault[] {
  const warnings = [...findImplausible(validCase.plant), ...scenarioWarnings(validCase)];
  const hours = periodHours(validCase.scenario);
  for (const [index, terms] of termsOfUnits(validCase).entries()) {
    const { unit } = terms;
    const path = ['plant', 'units', index];
    const warn = (key: string, text: string) => warnings.push(faultAt(validCase, [...path, key], text));
    for (const key of ['minUpHours', 'minDownHours'] as const) {
      const periods = (unit[key] ?? 0) / hours;
      const whole = Math.ceil(periods - PERIOD_SLACK);
      if (whole - periods <= PERIOD_SLACK) continue;
      const rounded = `${countOf(whole, 'period')}, or ${countOf(whole * hours, 'hour')}`;
      warn(key, `of ${countOf(periods * hours, 'hour')} is rounded up to ${rounded}`);
    }
    if (unit.fuel !== undefined && !unit.heat)
      warn('fuel', 'is neither priced nor counted, since the unit has no heat curve');
    const reason = whyNeverRuns(terms);
    if (reason) warnings.push(faultAt(validCase, path, `can never run: ${reason}`));
  }
  for (const { warn } of FEATURES) warn?.(validCase, (path, text) => warnings.push(faultAt(validCase, path, text)));
  return warnings;
}

function scenarioWarnings({ plant, scenario }: Case): Fault[] {
  const warnings: Fault[] = [];
  const warn = (key: string, message: string) => warnings.push({ path: ['scenario', key], message });
  const { initial = [] } = scenario;
  if (initial.length === 0) warn('initial', 'No initial state is given, so every unit is taken to have long been off.');

  const outputUnknown = new Set(initial.filter(({ on, mw }) => on && mw === undefined).map(({ unit }) => unit));
  const unramped = plant.units
    .filter((unit) => outputUnknown.has(unit.name) && (unit.rampUpMwPerHour ?? unit.rampDownMwPerHour) !== undefined)
    .map(({ name }) => name);
  if (unramped.length > 0)
    warn('initial', `No initial output is given for ${listOf(unramped)}, so no ramp holds into period 1.`);

  const emitting = new Set(plant.fuels?.filter((fuel) => fuel.co2TonnesPerGj).map(({ name }) => name));
  if (!plant.units.some(({ heat, fuel = '' }) => heat && emitting.has(fuel))) {
    const reason = 'has no effect, since no unit burns a fuel with a CO2 factor.';
    if (scenario.co2Price) warn('co2Price', `The CO2 price ${reason}`);
    if (scenario.co2CapTonnes !== undefined) warn('co2CapTonnes', `The CO2 cap ${reason}`);
  }
  return warnings;
}

function whyNeverRuns(terms: UnitTerms): string | undefined {
  const { unit, initial, windows, periods } = terms;
  if (unit.maxMw === 0) return 'its maximum output is 0 MW';
  const isOut = new Array<boolean>(periods).fill(false);
  for (const window of windows) if (keepsOff(window, unit)) isOut.fill(true, window.from - 1, window.to);
  const lastAvailable = isOut.lastIndexOf(false);
  if (lastAvailable < 0) return 'it is out of service in every period';
  if (initial.on && !isOut[0]) return undefined;
  if (terms.startCap === 0) return 'it is off and may not start, since its start cap is 0';
  const hoursOff = (initial.on ? 0 : initial.hours) + lastAvailable * terms.periodHours;
  return fallsShort(hoursOff, unit.minDownHours, terms) ? 'its minimum down time does not end in time' : undefined;
}
