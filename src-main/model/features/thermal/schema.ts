import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { amount, mw, name, period, positive, seriesOf, size, type Shaped } from '../../declarations/values';
import type { FuelPlant, FuelScenario } from '../fuel';
import type { GeneralScenario } from '../general';

const curve = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('quadratic'), a: size, b: amount, c: amount }),
  z.strictObject({
    kind: z.literal('points'),
    points: z
      .array(z.strictObject({ mw, perHour: amount }))
      .min(1)
      .max(LIMITS.curvePoints),
  }),
]);

const step = z.strictObject({ hours: positive, mw });
const steps = z.array(step).max(LIMITS.steps);

const startTier = z.strictObject({ afterHours: size, cost: size, fuelGj: size.optional(), runUp: steps.optional() });

const forbiddenRange = z.strictObject({ from: mw, to: mw });

const ambientRow = z.strictObject({
  celsius: amount,
  maxFactor: z.number().positive().max(1).optional(),
  heatFactor: positive.optional(),
});

const mode = z.strictObject({
  name,
  minMw: mw,
  maxMw: mw,
  cost: curve.optional(),
  fuel: name.optional(),
  heat: curve.optional(),
  minHours: size.optional(),
  canStart: z.boolean().optional(),
  canStop: z.boolean().optional(),
});

const transition = z.strictObject({ from: name, to: name, cost: size.optional(), jumpMw: mw.optional() });

const unit = z.strictObject({
  name,
  minMw: mw,
  maxMw: mw,
  cost: curve.optional(),
  fuel: name.optional(),
  heat: curve.optional(),
  startCosts: z.array(startTier).max(LIMITS.startTiers).optional(),
  stopCost: size.optional(),
  rampUpMwPerHour: size.optional(),
  rampDownMwPerHour: size.optional(),
  startLimitMw: size.optional(),
  stopLimitMw: size.optional(),
  minUpHours: size.optional(),
  minDownHours: size.optional(),
  startFuel: name.optional(),
  runDown: steps.optional(),
  forbiddenMw: z.array(forbiddenRange).max(LIMITS.forbiddenRanges).optional(),
  ambient: z.array(ambientRow).max(LIMITS.ambientRows).optional(),
  modes: z.array(mode).min(1).max(LIMITS.modes).optional(),
  transitions: z.array(transition).max(LIMITS.transitions).optional(),
});

const initialState = z.strictObject({
  unit: name,
  on: z.boolean(),
  hours: size,
  mw: mw.optional(),
  mode: name.optional(),
  modeHours: size.optional(),
  onInHours: size.optional(),
  runningDown: z.boolean().optional(),
});

const unitWindow = z.strictObject({
  unit: name,
  kind: z.enum(['off', 'on', 'derate', 'fixed']),
  from: period,
  to: period,
  mw: mw.optional(),
});

export const plantKeys = { units: z.array(unit).min(1).max(LIMITS.units) };

export const scenarioKeys = {
  initial: z.array(initialState).optional(),
  windows: z.array(unitWindow).max(LIMITS.windows).optional(),
  ambientCelsius: seriesOf(amount).optional(),
};

export type Curve = z.infer<typeof curve>;
export type Step = z.infer<typeof step>;
export type StartTier = z.infer<typeof startTier>;
export type ForbiddenRange = z.infer<typeof forbiddenRange>;
export type AmbientRow = z.infer<typeof ambientRow>;
export type Mode = z.infer<typeof mode>;
export type Transition = z.infer<typeof transition>;
export type Unit = z.infer<typeof unit>;
export type InitialState = z.infer<typeof initialState>;
export type UnitWindow = z.infer<typeof unitWindow>;

export type ThermalPlant = Shaped<typeof plantKeys> & FuelPlant;
export type ThermalScenario = Shaped<typeof scenarioKeys> & GeneralScenario & FuelScenario;

export interface ThermalCase {
  plant: ThermalPlant;
  scenario: ThermalScenario;
}

export interface UnitSchedule {
  name: string;
  on: (0 | 1)[];
  /** While it is off: 0, or the output of a run-up or run-down. */
  mw: number[];
  /** For a unit with modes: the name of its mode, and null while it is off. */
  mode?: (string | null)[];
  /** Only in the kept part of a plan: a start in the look-ahead, counted from 0, whose run-up begins before it. */
  laterStart?: number;
  /** Only in the kept part of a plan: it stops as the look-ahead begins. */
  stopsAtEnd?: boolean;
}

export interface ThermalPlan {
  units: UnitSchedule[];
}
