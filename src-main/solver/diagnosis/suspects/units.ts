import { seriesAt, type Case, type Unit } from '../../../model/case';
import { factorSeries } from '../../../model/features/thermal/ambient';
import { countOf, formatMw, formatNumber, listOf } from '../../../model/words';
import { ambientFields, unitField, unitPartField, type UnitKey } from '../fields';
import { inPeriod } from '../../../model/time/period-words';
import { named, type Suspect } from './suspect';

const perHour = (mw: number) => `${formatMw(mw)} an hour`;
const inHours = (hours: number) => countOf(hours, 'hour');

const UNIT_RULES: [Exclude<UnitKey, 'minMw' | 'maxMw'>, string, (value: number) => string][] = [
  ['stopLimitMw', 'the stop limits', formatMw],
  ['startLimitMw', 'the start limits', formatMw],
  ['rampDownMwPerHour', 'the ramps down', perHour],
  ['rampUpMwPerHour', 'the ramps up', perHour],
  ['minUpHours', 'the minimum up times', inHours],
  ['minDownHours', 'the minimum down times', inHours],
];

export type UnitSuspect = Omit<Suspect, 'units' | 'lift'> & { lift: (copy: Unit) => void };

export function ofEachUnit({ plant }: Case, rulesOf: (unit: Unit) => UnitSuspect[]): Suspect[] {
  return plant.units.flatMap((unit, index) =>
    rulesOf(unit).map((rule) => ({
      ...rule,
      units: [unit.name],
      lift: (copy: Case) => rule.lift(copy.plant.units[index]),
    })),
  );
}

export function unitSuspects(whole: Case, lastPeriod: number): Suspect[] {
  const plain = UNIT_RULES.flatMap(([key, family, describe]) =>
    ofEachUnit(whole, (unit) => {
      const value = unit[key];
      if (value === undefined || (value === 0 && key.startsWith('min'))) return [];
      const field = unitField(whole, unit.name, key);
      return [
        { family, text: `${named(field)} (${describe(value)})`, fields: [field], lift: (copy) => delete copy[key] },
      ];
    }),
  );
  return [
    ...plain,
    ...ofEachUnit(whole, (unit) => minimumOutput(whole, unit)),
    ...ofEachUnit(whole, (unit) => forbiddenRanges(whole, unit)),
    ...ofEachUnit(whole, (unit) => ambient(whole, unit, lastPeriod)),
  ];
}

function minimumOutput(whole: Case, { name, minMw, modes }: Unit): UnitSuspect[] {
  if ((modes ?? [{ minMw }]).every((mode) => mode.minMw === 0)) return [];
  const field = modes ? unitPartField(whole, name, 'Minimum outputs', 'modes') : unitField(whole, name, 'minMw');
  const amount = modes ? listOf(modes.map((mode) => `${formatMw(mode.minMw)} in ${mode.name}`)) : formatMw(minMw);
  const lift = (copy: Unit) => [copy, ...(copy.modes ?? [])].forEach((setting) => (setting.minMw = 0));
  return [{ family: 'the minimum outputs', text: `${named(field)} (${amount})`, fields: [field], lift }];
}

function forbiddenRanges(whole: Case, { name, forbiddenMw = [] }: Unit): UnitSuspect[] {
  return forbiddenMw.map(({ from, to }, k) => {
    const field = unitPartField(whole, name, 'Forbidden range', 'forbiddenMw', k);
    const range = `(${formatNumber(from, 4)} to ${formatMw(to)})`;
    return {
      family: 'the forbidden ranges',
      text: `${named(field)} ${range}`,
      fields: [{ ...field, label: `${field.label} ${range}` }],
      lift: (copy) => (copy.forbiddenMw = copy.forbiddenMw?.filter((other) => other.from !== from || other.to !== to)),
    };
  });
}

/** Told for the last period in which the temperature takes anything from the maximum. */
function ambient(whole: Case, unit: Unit, lastPeriod: number): UnitSuspect[] {
  const { ambientCelsius, demandMw } = whole.scenario;
  const factors = factorSeries(unit.ambient, 'maxFactor', ambientCelsius);
  const isLowered = demandMw.map((_, t) => seriesAt(factors, t) < 1);
  const earlier = isLowered.lastIndexOf(true, lastPeriod);
  const period = earlier < 0 ? isLowered.indexOf(true) : earlier;
  if (period < 0 || ambientCelsius === undefined) return [];
  const maxMw = formatMw(unit.maxMw * seriesAt(factors, period));
  const weather = `${formatNumber(seriesAt(ambientCelsius, period))} °C ${inPeriod(whole.scenario, period)}`;
  return [
    {
      family: 'the maxima at the temperature of the day',
      text: `the maximum of ${unit.name} at the temperature of the day (${maxMw}, with ${weather})`,
      fields: ambientFields(whole, unit.name, period),
      lift: (copy) => copy.ambient?.forEach((row) => delete row.maxFactor),
    },
  ];
}
