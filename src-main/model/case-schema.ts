import { z } from 'zod';

const name = z.string().min(1);
const amount = z.number();
const size = z.number().nonnegative();
const period = z.int().min(1);
const seriesOf = (value: z.ZodNumber) => z.union([value, z.array(value)]);

const curve = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('quadratic'), a: size, b: amount, c: amount }),
  z.strictObject({ kind: z.literal('points'), points: z.array(z.strictObject({ mw: size, perHour: amount })).min(1) }),
]);

const unit = z.strictObject({
  name,
  minMw: size,
  maxMw: size,
  cost: curve.optional(),
  fuel: name.optional(),
  heat: curve.optional(),
  startCosts: z.array(z.strictObject({ afterHours: size, cost: size })).optional(),
  stopCost: size.optional(),
  rampUpMwPerHour: size.optional(),
  rampDownMwPerHour: size.optional(),
  startLimitMw: size.optional(),
  stopLimitMw: size.optional(),
  minUpHours: size.optional(),
  minDownHours: size.optional(),
});

export const plantSchema = z.strictObject({
  name,
  currency: z.string().optional(),
  fuels: z.array(z.strictObject({ name, pricePerGj: amount, co2TonnesPerGj: size.optional() })).optional(),
  units: z.array(unit).min(1),
});

const trade = z.strictObject({ price: seriesOf(amount), limitMw: seriesOf(size).optional() });

export const scenarioSchema = z.strictObject({
  name,
  periodMinutes: z.number().positive(),
  demandMw: z.array(size).min(1),
  start: z.string().optional(),
  timeZone: z.string().optional(),
  reserve: z
    .strictObject({
      rule: z.enum(['capacity', 'ramp']).optional(),
      percent: size.optional(),
      mw: seriesOf(size).optional(),
    })
    .optional(),
  initial: z.array(z.strictObject({ unit: name, on: z.boolean(), hours: size, mw: size.optional() })).optional(),
  windows: z
    .array(
      z.strictObject({
        unit: name,
        kind: z.enum(['off', 'on', 'derate', 'fixed']),
        from: period,
        to: period,
        mw: size.optional(),
      }),
    )
    .optional(),
  renewables: z.array(z.strictObject({ name, minMw: seriesOf(size).optional(), maxMw: seriesOf(size) })).optional(),
  market: z.strictObject({ buy: trade.optional(), sell: trade.optional() }).optional(),
  fuelPrices: z.array(z.strictObject({ fuel: name, pricePerGj: amount })).optional(),
  co2Price: size.optional(),
  co2CapTonnes: size.optional(),
  fuelCaps: z.array(z.strictObject({ fuel: name, gj: size })).optional(),
  startCaps: z.array(z.strictObject({ unit: name, starts: z.int().nonnegative() })).optional(),
});

export const caseSchema = z.strictObject({
  format: z.literal('stoker-case'),
  version: z.literal(1),
  plant: plantSchema,
  scenario: scenarioSchema,
});
