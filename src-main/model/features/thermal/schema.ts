import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { amount, mw, name, period, size, type Shaped } from '../../declarations/values';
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

const unit = z.strictObject({
  name,
  minMw: mw,
  maxMw: mw,
  cost: curve.optional(),
  fuel: name.optional(),
  heat: curve.optional(),
  startCosts: z
    .array(z.strictObject({ afterHours: size, cost: size }))
    .max(LIMITS.startTiers)
    .optional(),
  stopCost: size.optional(),
  rampUpMwPerHour: size.optional(),
  rampDownMwPerHour: size.optional(),
  startLimitMw: size.optional(),
  stopLimitMw: size.optional(),
  minUpHours: size.optional(),
  minDownHours: size.optional(),
});

const initialState = z.strictObject({ unit: name, on: z.boolean(), hours: size, mw: mw.optional() });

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
};

export type Curve = z.infer<typeof curve>;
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
  mw: number[];
}

export interface ThermalPlan {
  units: UnitSchedule[];
}
