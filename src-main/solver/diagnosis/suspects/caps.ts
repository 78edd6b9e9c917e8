import type { Case } from '../../../model/case';
import { fuelsBurntBy } from '../../../model/features/thermal/modes';
import { formatNumber } from '../../../model/words';
import { inSpan } from '../../../model/time/period-words';
import type { Field } from '../reason';
import type { Suspect } from './suspect';

/** A cap on fuel or CO2. */
export interface CapSuspect extends Suspect {
  limit: number;
  measure: string;
}

export function capSuspects({ plant, scenario }: Case): CapSuspect[] {
  const cap = (field: Field, limit: number, measure: string, fuels: string[], lift: Suspect['lift']): CapSuspect => ({
    family: field.path.join(),
    text: `the ${field.label} (${formatNumber(limit)} ${measure})`,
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
    const lift = (copy: Case) => copy.scenario.fuelCaps?.splice(index, 1, { fuel, gj, from: Infinity });
    return cap({ label, path: ['scenario', 'fuelCaps', index, 'gj'] }, gj, 'GJ', [fuel], lift);
  });
  if (scenario.co2CapTonnes === undefined) return caps;
  const emitting = (plant.fuels ?? []).filter((fuel) => fuel.co2TonnesPerGj).map(({ name }) => name);
  const field = { label: 'CO2 cap', path: ['scenario', 'co2CapTonnes'] };
  return [cap(field, scenario.co2CapTonnes, 't', emitting, (copy) => delete copy.scenario.co2CapTonnes), ...caps];
}
