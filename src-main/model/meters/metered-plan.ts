import type { Case } from '../case';
import { termsOfUnits } from '../features/thermal/unit-terms';
import type { Plan } from '../plan';
import { buildPlanParts, expectedLines, linesInPlan, type ExpectedLine } from '../plan/parts';
import { inSpan } from '../time/period-words';
import { formatMw, listOf } from '../words';
import { meteredUnit, type MeteredUnit } from './metered-unit';
import type { MeterReadings } from './readings';

export interface MeteredPlan {
  /** Over the whole horizon: after the readings each unit stays as it is. It may break any rule. */
  plan: Plan;
  /** What had to be taken for granted, in sentences. */
  assumptions: string[];
}

/** What a meter can read beside the units. */
export const meterableLines = (planned: Case): ExpectedLine[] =>
  expectedLines(planned).filter(({ isNeeded, series }) => isNeeded && series.balance !== undefined);

function describeUnits({ scenario }: Case, units: MeteredUnit[], hasPlan: boolean): string[] {
  const noisy = units.filter(({ noiseMw }) => noiseMw !== 0);
  const ignored = noisy.map(({ schedule, noiseMw }) => `${schedule.name} (${formatMw(noiseMw, 2)})`);
  const choice = hasPlan ? 'the planned one is taken where it fits' : 'the one with the fewest changes is taken';
  return [
    ...(noisy.length > 0
      ? [`Readings below zero, or just above it at rest, are taken as 0 MW. The largest: ${listOf(ignored)}.`]
      : []),
    ...units.flatMap(({ schedule, doubtfulModes }) => {
      const when = listOf(doubtfulModes.map(({ from, to }) => inSpan(scenario, from, to)));
      return when ? `The output of ${schedule.name} fits several modes ${when}, so ${choice}.` : [];
    }),
  ];
}

/** What the plant did, as a plan. Whatever has no meter is taken to have followed `planned`, or else to have been idle. */
export function meteredPlan(validCase: Case, readings: MeterReadings, planned?: Plan): MeteredPlan {
  const zeros = validCase.scenario.demandMw.map((): 0 => 0);
  const read = new Map(readings.units.map((unit) => [unit.name, unit]));
  const schedules = new Map(planned?.units.map((unit) => [unit.name, unit]));
  const units = termsOfUnits(validCase).map((terms): MeteredUnit => {
    const { name, modes } = terms.unit;
    const own = read.get(name);
    if (own) return meteredUnit(terms, own, schedules.get(name));
    const idle = { name, on: zeros, mw: zeros, ...(modes && { mode: zeros.map(() => null) }) };
    return { schedule: schedules.get(name) ?? idle, noiseMw: 0, doubtfulModes: [] };
  });

  const metered = new Map(readings.parts.map(({ column, mw }) => [column, mw]));
  const asPlanned = new Map(linesInPlan(planned ?? {}).map(({ column, values }) => [column, values]));
  const parts = buildPlanParts(validCase, ({ column, series, isNeeded }) => {
    if (series.isDerived || !isNeeded) return undefined;
    const own = metered.get(column);
    return (asPlanned.get(column) ?? zeros).map((value, period) => own?.[period] ?? value);
  });

  const unmetered = [
    ...validCase.plant.units.filter(({ name }) => !read.has(name)).map(({ name }) => name),
    ...meterableLines(validCase)
      .filter(({ column, owners }) => owners.length > 0 && !metered.has(column))
      .map(({ label }) => label),
  ];
  return {
    plan: { units: units.map(({ schedule }) => schedule), ...parts },
    assumptions: [
      ...(readings.units.some(({ on }) => !on) ? ['When each unit was on is worked out from its MW.'] : []),
      ...describeUnits(validCase, units, planned !== undefined),
      ...(unmetered.length > 0
        ? [`Not metered, so taken as ${planned ? 'planned' : 'idle'}: ${listOf(unmetered)}.`]
        : []),
    ],
  };
}
