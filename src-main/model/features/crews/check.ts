import { PERIOD_SLACK } from '../../basics/tolerances';
import type { Finding } from '../../declarations/finding';
import { countOf, listOf } from '../../words';
import type { ThermalDay } from '../thermal/day';
import type { Crew, CrewsPlant } from './schema';

export interface CrewsDay extends ThermalDay {
  plant: CrewsPlant;
}

export interface CrewStart {
  unit: string;
  /** In periods from the beginning of the horizon. */
  at: number;
  isPast: boolean;
}

/** A crew's starts, the earliest first, and the length of its span in periods. */
export function workOf(crew: Crew, { units }: ThermalDay): { starts: CrewStart[]; spanPeriods: number } {
  const names = new Set(crew.units);
  const starts = units
    .filter(({ unit }) => names.has(unit.name))
    .flatMap(({ unit: { name: unit }, initial, switches, periodHours }) => [
      ...(initial.on ? [{ unit, at: -initial.hours / periodHours, isPast: true }] : []),
      ...switches.flatMap(({ kind, period }) => (kind === 'start' ? { unit, at: period, isPast: false } : [])),
    ])
    .sort((a, b) => a.at - b.at || Number(b.isPast) - Number(a.isPast));
  return { starts, spanPeriods: crew.hours === undefined ? 1 : crew.hours / units[0].periodHours };
}

/** Whether the start at an index is one too many for the span that ends with it. */
export function isTooMany(crew: Crew, starts: CrewStart[], index: number, spanPeriods: number): boolean {
  const { at, isPast } = starts[index];
  return !isPast && index >= crew.starts && at - starts[index - crew.starts].at < spanPeriods - PERIOD_SLACK;
}

/** No span shorter than a crew's hours holds more than its starts. */
export function* checkCrews(day: CrewsDay): Iterable<Finding> {
  for (const crew of day.plant.crews ?? []) {
    const { starts, spanPeriods } = workOf(crew, day);
    for (const [index, { unit, at }] of starts.entries()) {
      if (!isTooMany(crew, starts, index, spanPeriods)) continue;
      const others = listOf(starts.slice(index - crew.starts, index).map((start) => start.unit));
      const span = crew.hours === undefined ? 'a period' : countOf(crew.hours, 'hour');
      const limit = `crew ${crew.name} can make ${countOf(crew.starts, 'start')} in ${span}`;
      const message = `Period ${at + 1}: ${unit} starts, but ${limit}${others && `, and has started ${others}`}.`;
      yield { rule: 'crew', unit, period: at + 1, message };
    }
  }
}
