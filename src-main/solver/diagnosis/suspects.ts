import type { Case, Unit } from '../../model/case';
import { countOf, formatMw, formatNumber } from '../../model/words';
import { reserveFields, startCapField, unitField, windowField, type UnitKey } from './fields';
import type { Field } from './reason';

/** A rule that may be part of a conflict, and how to do without it. */
export interface Suspect {
  /** As in "the ramps up". Rules of one family are first tried all together, and told together where they are many. */
  family: string;
  /** As in "the ramp up of A (20 MW an hour)". */
  text: string;
  fields: Field[];
  units: string[];
  /** Edits a copy of the case so that it allows every plan that it did before, and more. */
  lift: (copy: Case) => void;
}

const perHour = (mw: number) => `${formatMw(mw)} an hour`;
const inHours = (hours: number) => countOf(hours, 'hour');

/** In the order in which they are let off, so that where either would do, the day's own inputs are left to blame. */
const UNIT_RULES: [UnitKey, string, (value: number) => string][] = [
  ['stopLimitMw', 'the stop limits', formatMw],
  ['startLimitMw', 'the start limits', formatMw],
  ['rampDownMwPerHour', 'the ramps down', perHour],
  ['rampUpMwPerHour', 'the ramps up', perHour],
  ['minUpHours', 'the minimum up times', inHours],
  ['minDownHours', 'the minimum down times', inHours],
  ['minMw', 'the minimum outputs', formatMw],
];

const named = ({ label }: Field) => `the ${label.charAt(0).toLowerCase()}${label.slice(1)}`;

/** Every rule that can be lifted in the periods up to `lastPeriod`, counted from 0. Maxima and the demand cannot. */
export function suspectsOf(whole: Case, lastPeriod: number): Suspect[] {
  const unitRules = UNIT_RULES.flatMap(([key, family, describe]) =>
    whole.plant.units.flatMap((unit, index): Suspect[] => {
      const value = unit[key];
      if (value === undefined || (value === 0 && key.startsWith('min'))) return [];
      const field = unitField(whole, unit.name, key);
      const lift = ({ plant }: Case) => liftKey(plant.units[index], key);
      return [{ family, text: `${named(field)} (${describe(value)})`, fields: [field], units: [unit.name], lift }];
    }),
  );
  return [...reserveSuspect(whole, lastPeriod), ...unitRules, ...dayRules(whole, lastPeriod), ...capSuspects(whole)];
}

function liftKey(unit: Unit, key: UnitKey): void {
  if (key === 'minMw') unit.minMw = 0;
  else if (key !== 'maxMw') delete unit[key];
}

function reserveSuspect({ scenario }: Case, lastPeriod: number): Suspect[] {
  if (!scenario.reserve) return [];
  const lift = (copy: Case) => delete copy.scenario.reserve;
  return [{ family: 'the reserve', text: 'the reserve', fields: reserveFields(scenario, lastPeriod), units: [], lift }];
}

function dayRules(whole: Case, lastPeriod: number): Suspect[] {
  const { windows = [], startCaps = [] } = whole.scenario;
  const windowRules = windows.map((window, index): Suspect => {
    const field = windowField(whole, window);
    const lift = ({ scenario }: Case) => {
      scenario.windows?.splice(index, 1, { ...window, from: Infinity });
      // A trip also frees its unit to stop at once, and must go on doing so.
      if (window.kind !== 'off' || window.from > 1) return;
      scenario.initial = scenario.initial?.filter(({ unit, on }) => unit !== window.unit || !on);
    };
    const text = named(field) + (window.mw === undefined ? '' : ` (${formatMw(window.mw)})`);
    return { family: 'the windows', text, fields: [field], units: [window.unit], lift };
  });
  const capRules = startCaps.map(({ unit, starts }): Suspect => {
    const field = startCapField(whole, unit);
    const lift = ({ scenario }: Case) => (scenario.startCaps = scenario.startCaps?.filter((cap) => cap.unit !== unit));
    return {
      family: 'the start caps',
      text: `${named(field)} (${countOf(starts, 'start')})`,
      fields: [field],
      units: [unit],
      lift,
    };
  });
  return [...windowRules.filter((_, index) => windows[index].from <= lastPeriod + 1), ...capRules];
}

/** A cap on fuel or CO2. */
export interface CapSuspect extends Suspect {
  limit: number;
  measure: string;
}

export function byFamily(suspects: Suspect[]): Suspect[][] {
  return [...new Set(suspects.map(({ family }) => family))].map((name) =>
    suspects.filter(({ family }) => family === name),
  );
}

export function capSuspects({ plant, scenario }: Case): CapSuspect[] {
  const cap = (field: Field, limit: number, measure: string, fuels: string[], lift: Suspect['lift']): CapSuspect => ({
    family: field.label,
    text: `the ${field.label} (${formatNumber(limit)} ${measure})`,
    fields: [field],
    units: plant.units.filter(({ heat, fuel = '' }) => heat && fuels.includes(fuel)).map(({ name }) => name),
    limit,
    measure,
    lift,
  });
  const caps = (scenario.fuelCaps ?? []).map(({ fuel, gj }, index) =>
    cap({ label: `${fuel} cap`, path: ['scenario', 'fuelCaps', index, 'gj'] }, gj, 'GJ', [fuel], (copy) => {
      copy.scenario.fuelCaps = copy.scenario.fuelCaps?.filter((other) => other.fuel !== fuel);
    }),
  );
  if (scenario.co2CapTonnes === undefined) return caps;
  const emitting = (plant.fuels ?? []).filter((fuel) => fuel.co2TonnesPerGj).map(({ name }) => name);
  const field = { label: 'CO2 cap', path: ['scenario', 'co2CapTonnes'] };
  return [cap(field, scenario.co2CapTonnes, 't', emitting, (copy) => delete copy.scenario.co2CapTonnes), ...caps];
}

/** The case without some of its rules. A lifted window is moved beyond the horizon, where `firstPeriods` drops it. */
export function lifting(whole: Case, lifted: Iterable<Suspect>): Case {
  const copy = structuredClone(whole);
  for (const suspect of lifted) suspect.lift(copy);
  return copy;
}
