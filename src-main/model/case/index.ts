import type { z } from 'zod';
import type { caseSchema } from './schema';

export type Case = z.infer<typeof caseSchema>;
export type Plant = Case['plant'];
export type Unit = Plant['units'][number];
export type Fuel = NonNullable<Plant['fuels']>[number];
export type Curve = NonNullable<Unit['cost']>;
export type Scenario = Case['scenario'];
export type InitialState = NonNullable<Scenario['initial']>[number];
export type UnitWindow = NonNullable<Scenario['windows']>[number];

/** One number for all periods, or one number a period. */
export type Series = number | number[];

/** The value of a series in a period counted from 0. */
export function seriesAt(series: Series, period: number): number {
  return typeof series === 'number' ? series : series[period];
}

/** Where a value sits in a case, as in `['plant', 'units', 2, 'minMw']`. */
export type CasePath = (string | number)[];

/** Something wrong with a case. The message names the place and the cause. */
export interface Fault {
  path: CasePath;
  message: string;
}

/** The length of a period in hours: the `h` of the rules. */
export function periodHours(scenario: Pick<Scenario, 'periodMinutes'>): number {
  return scenario.periodMinutes / 60;
}
