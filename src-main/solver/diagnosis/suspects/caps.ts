import type { Case } from '../../../model/case';
import { amountInMeasure, measureLabel } from '../../../model/features/fuel/measures';
import { fuelsBurntBy } from '../../../model/features/thermal/modes';
import { formatNumber } from '../../../model/words';
import { inSpan } from '../../../model/time/period-words';
import type { Field } from '../reason';
import type { Suspect } from './suspect';

/** A cap on fuel or CO2. */
export interface CapSuspect extends Suspect {
  limit: number;
  /** What the engineer gave it in, and how much of that one unit of `limit` is. */
  measure: { label: string; factor: number };
}

export function capSuspects({ plant, scenario }: Case): CapSuspect[] {
  const cap = (
    field: Field,
    limit: number,
    measure: CapSuspect['measure'],
    fuels: string[],
    lift: Suspect['lift'],
  ): CapSuspect => ({
    family: field.path.join(),
    text: `the ${field.label} (${formatNumber(limit * measure.factor)} ${measure.label})`,
    fields: [field],
    units: plant.units
      .filter((unit) => fuelsBurntBy(unit).some((fuel) => fuels.includes(fuel)))
      .map(({ name }) => name),
    limit,
    measure,
    lift,
  });
  const periods = scenario.demandMw.length;
  const caps = (scenario.fuelCaps ?? []).map(({ fuel, gj, from = 1, to = periods }, index) => {
    const label = `${fuel} cap${from > 1 || to < periods ? ` ${inSpan(scenario, from, to)}` : ''}`;
    const measured = plant.fuels?.find(({ name }) => name === fuel) ?? {};
    const measure = { label: measureLabel(measured), factor: amountInMeasure(measured, 1) };
    const lift = (copy: Case) => copy.scenario.fuelCaps?.splice(index, 1, { fuel, gj, from: Infinity });
    return cap({ label, path: ['scenario', 'fuelCaps', index, 'gj'] }, gj, measure, [fuel], lift);
  });
  if (scenario.co2CapTonnes === undefined) return caps;
  const emitting = (plant.fuels ?? []).filter((fuel) => fuel.co2TonnesPerGj).map(({ name }) => name);
  const field = { label: 'CO2 cap', path: ['scenario', 'co2CapTonnes'] };
  return [
    cap(field, scenario.co2CapTonnes, { label: 't', factor: 1 }, emitting, (copy) => delete copy.scenario.co2CapTonnes),
    ...caps,
  ];
}
