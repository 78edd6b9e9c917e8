import type { Case, Fault } from '../case';
import { FEATURES } from '../features';
import { fuelsBurntBy } from '../features/thermal/modes';
import { termsOfUnits, type UnitTerms } from '../features/thermal/unit-terms';
import { faultAt } from '../validation/places';
import { listOf } from '../words';
import { findImplausible, MOST_CELSIUS } from './plausibility';
import { jumpsPastRamp, warnOfUnit } from './unit-warnings';

/** What a planner should know of a valid case, though it blocks nothing. */
export function findWarnings(validCase: Case): Fault[] {
  const warnings = [...findImplausible(validCase.plant), ...scenarioWarnings(validCase)];
  const units = termsOfUnits(validCase);
  for (const [index, terms] of units.entries()) {
    warnOfUnit(terms, (path, text) => warnings.push(faultAt(validCase, ['plant', 'units', index, ...path], text)));
  }
  warnings.push(...jumpWarnings(units));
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

  const weathered = plant.units.filter(({ ambient }) => ambient?.length).map(({ name }) => name);
  const celsius = [scenario.ambientCelsius ?? []].flat();
  if (weathered.length > 0 && celsius.length === 0) {
    warn('ambientCelsius', `No temperature is given, so the ambient table of ${listOf(weathered)} has no effect.`);
  } else if (weathered.length > 0 && celsius.some((value) => value > MOST_CELSIUS)) {
    warn('ambientCelsius', `The temperature is above ${MOST_CELSIUS} °C. It may be in Fahrenheit or kelvin.`);
  }

  const emitting = new Set(plant.fuels?.filter((fuel) => fuel.co2TonnesPerGj).map(({ name }) => name));
  if (!plant.units.some((unit) => fuelsBurntBy(unit).some((fuel) => emitting.has(fuel)))) {
    const reason = 'has no effect, since no unit burns a fuel with a CO2 factor.';
    if (scenario.co2Price) warn('co2Price', `The CO2 price ${reason}`);
    if (scenario.co2CapTonnes !== undefined) warn('co2CapTonnes', `The CO2 cap ${reason}`);
  }
  return warnings;
}

/** One warning for all the units that share it, since a plant that was typed without such limits has many. */
function jumpWarnings(units: UnitTerms[]): Fault[] {
  const groups = new Map<string, { index: number; kinds: string[]; names: string[] }>();
  for (const [index, terms] of units.entries()) {
    const kinds = (['start', 'stop'] as const).filter((kind) => jumpsPastRamp(terms, kind));
    if (kinds.length === 0) continue;
    const group = groups.get(kinds.join()) ?? { index, kinds, names: [] };
    group.names.push(terms.unit.name);
    groups.set(kinds.join(), group);
  }
  return [...groups.values()].map(({ index, kinds, names }) => {
    const [has, whom] = names.length > 1 ? ['have ramps', 'each'] : ['has a ramp', 'it'];
    const limits = listOf(kinds.map((kind) => `a ${kind} limit (${kind}LimitMw)`));
    return {
      path: ['plant', 'units', index, `${kinds[0]}LimitMw`],
      message: `${listOf(names)} ${has}, but may ${kinds.join(' or ')} at full load. Give ${whom} ${limits}.`,
    };
  });
}
