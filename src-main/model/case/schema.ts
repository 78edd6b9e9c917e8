import { z } from 'zod';
import { LIMITS } from '../basics/limits';

// Zod would otherwise compile its parsers with `new Function`, which the window's content security policy forbids.
z.config({ jitless: true });

const name = z.string().regex(/\S/).max(LIMITS.nameLength);
const amount = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);
const size = z.number().min(0).max(LIMITS.magnitude);
const mw = z.number().min(0).max(LIMITS.mw);
const period = z.int().min(1);
const seriesOf = (value: z.ZodNumber) => z.union([value, z.array(value)]);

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

export const plantSchema = z.strictObject({
  name,
  currency: z.string().max(LIMITS.nameLength).optional(),
  fuels: z
    .array(z.strictObject({ name, pricePerGj: amount, co2TonnesPerGj: size.optional() }))
    .max(LIMITS.fuels)
    .optional(),
  units: z.array(unit).min(1).max(LIMITS.units),
});

const trade = z.strictObject({ price: seriesOf(amount), limitMw: seriesOf(size).optional() });

export const scenarioSchema = z.strictObject({
  name,
  periodMinutes: z.number().min(LIMITS.shortestPeriodMinutes).max(LIMITS.longestPeriodMinutes),
  demandMw: z.array(mw).min(1).max(LIMITS.periods),
  start: z.string().optional(),
  timeZone: z.string().optional(),
  reserve: z
    .strictObject({
      rule: z.enum(['capacity', 'ramp']).optional(),
      percent: size.optional(),
      mw: seriesOf(mw).optional(),
    })
    .optional(),
  initial: z.array(z.strictObject({ unit: name, on: z.boolean(), hours: size, mw: mw.optional() })).optional(),
  windows: z
    .array(
      z.strictObject({
        unit: name,
        kind: z.enum(['off', 'on', 'derate', 'fixed']),
        from: period,
        to: period,
        mw: mw.optional(),
      }),
    )
    .max(LIMITS.windows)
    .optional(),
  renewables: z
    .array(z.strictObject({ name, minMw: seriesOf(mw).optional(), maxMw: seriesOf(mw) }))
    .max(LIMITS.renewables)
    .optional(),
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
