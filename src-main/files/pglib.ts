import { z } from 'zod';
import type { Case, InitialState, Unit } from '../model/case';
import { InputError } from '../model/basics/input-error';
import { isContainer } from '../model/basics/partly';
import { jsonListOf } from './json-file';

const ROUNDING_ERROR_MW = 1e-6;

const numbers = jsonListOf<number>(Number.isFinite, (period) => `must be a number in period ${period}`);
const listWith = <Key extends string>(keys: Key[], complaint: (position: number) => string) =>
  jsonListOf<Record<Key, number>>(
    (entry) => isContainer(entry) && keys.every((key) => Number.isFinite(entry[key])),
    complaint,
  );
const flag = z.union([z.literal([0, 1]), z.boolean()]);

const thermalGenerator = z.object({
  must_run: flag,
  power_output_minimum: z.number(),
  power_output_maximum: z.number(),
  ramp_up_limit: z.number(),
  ramp_down_limit: z.number(),
  ramp_startup_limit: z.number(),
  ramp_shutdown_limit: z.number(),
  time_up_minimum: z.number(),
  time_down_minimum: z.number(),
  power_output_t0: z.number(),
  unit_on_t0: flag,
  time_up_t0: z.number(),
  time_down_t0: z.number(),
  startup: listWith(['lag', 'cost'], (tier) => `entry ${tier} needs a lag and a cost`),
  piecewise_production: listWith(['mw', 'cost'], (point) => `entry ${point} needs an mw and a cost`),
});
type ThermalGenerator = z.infer<typeof thermalGenerator>;

const pglibSchema = z.object({
  time_periods: z.int(),
  demand: numbers,
  reserves: numbers.optional(),
  thermal_generators: z.record(z.string(), thermalGenerator),
  renewable_generators: z
    .record(z.string(), z.object({ power_output_minimum: numbers, power_output_maximum: numbers }))
    .optional(),
});

export function isPglib(input: unknown): boolean {
  return isContainer(input) && 'thermal_generators' in input && !('format' in input);
}

/** A file of the IEEE PES Power Grid Lib's unit commitment set as a case, which is still to be validated. */
export function caseFromPglib(input: unknown, name: string): Case {
  const parsed = pglibSchema.safeParse(input);
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => ({
      path: [],
      message: `${path.join('.')}: ${message}.`,
    }));
    throw InputError.fromFaults(`${name} is not a valid pglib-uc file:`, faults);
  }
  const { time_periods: periods, demand, reserves = 0, thermal_generators, renewable_generators = {} } = parsed.data;
  if (demand.length !== periods) {
    throw new InputError(`${name}: demand has ${demand.length} values, but time_periods is ${periods}.`);
  }
  const thermal = Object.entries(thermal_generators);
  return {
    format: 'stoker-case',
    version: 1,
    plant: { name, units: thermal.map(toUnit) },
    scenario: {
      name,
      periodMinutes: 60,
      demandMw: demand,
      reserve: { rule: 'ramp', mw: reserves },
      initial: thermal.map(toInitialState),
      windows: thermal
        .filter(([, generator]) => generator.must_run)
        .map(([unit]) => ({ unit, kind: 'on', from: 1, to: periods })),
      renewables: Object.entries(renewable_generators).map(([name, generator]) => ({
        name,
        minMw: generator.power_output_minimum,
        maxMw: generator.power_output_maximum,
      })),
    },
  };
}

function toUnit([name, generator]: [string, ThermalGenerator]): Unit {
  const { power_output_minimum: minMw, power_output_maximum: maxMw } = generator;
  // The published curves miss their unit's limits in the last binary digits.
  const snap = (mw: number) => [minMw, maxMw].find((limit) => Math.abs(limit - mw) < ROUNDING_ERROR_MW) ?? mw;
  return {
    name,
    minMw,
    maxMw,
    cost: {
      kind: 'points',
      points: generator.piecewise_production.map(({ mw, cost }) => ({ mw: snap(mw), perHour: cost })),
    },
    startCosts: generator.startup.map(({ lag, cost }) => ({ afterHours: lag, cost })),
    rampUpMwPerHour: generator.ramp_up_limit,
    rampDownMwPerHour: generator.ramp_down_limit,
    startLimitMw: snap(Math.min(generator.ramp_startup_limit, minMw + generator.ramp_up_limit)),
    stopLimitMw: snap(Math.min(generator.ramp_shutdown_limit, minMw + generator.ramp_down_limit)),
    minUpHours: generator.time_up_minimum,
    minDownHours: generator.time_down_minimum,
  };
}

function toInitialState([unit, generator]: [string, ThermalGenerator]): InitialState {
  return generator.unit_on_t0
    ? { unit, on: true, hours: generator.time_up_t0, mw: generator.power_output_t0 }
    : { unit, on: false, hours: generator.time_down_t0 };
}
