import { z } from 'zod';
import type { Case } from '../../model/case';
import type { Progress } from '../../model/result';
import { METHODS } from '../../model/options/solve-options';
import type { RunFilter, RunRecord, RunSummary, Variation } from '../../store/records';
import { byId, id, ids, label, nothing, takes } from './call';
import { solveOptions } from './draft-schemas';

const variation: z.ZodType<Variation, Variation> = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('pins'),
    pins: z.array(z.strictObject({ unit: label, period: z.int().min(1), on: z.boolean() })),
  }),
  z.strictObject({ kind: z.literal('method') }),
  z.strictObject({ kind: z.literal('shortfall'), pricePerMwh: z.number().positive() }),
  z.strictObject({
    kind: z.literal('sweep'),
    quantity: z.enum(['demand', 'fuel-price', 'co2-price', 'market-price']),
    fuel: label.optional(),
    value: z.number(),
  }),
]);

const derivedRun = z.strictObject({
  name: label,
  variation,
  /** The parent's where left out. It goes through `validateCase`. */
  case: z.custom<Case>().optional(),
  /** The parent's where left out. */
  options: solveOptions.optional(),
});

export const runFilter: z.ZodType<RunFilter, RunFilter> = z
  .strictObject({
    search: label,
    plantId: id,
    scenarioId: id,
    parentId: id,
    groupId: id,
    method: z.enum(METHODS),
    state: z.enum(['queued', 'running', 'finished', 'failed', 'interrupted', 'cancelled']),
    status: z.enum(['optimal', 'feasible', 'infeasible', 'no-solution']),
    approved: z.boolean(),
    derived: z.boolean(),
    fromDay: z.iso.date(),
    toDay: z.iso.date(),
    sortBy: z.enum(['createdAt', 'day', 'name', 'plantName', 'cost', 'gap', 'seconds']),
    ascending: z.boolean(),
  })
  .partial();

export const runCalls = {
  /**
   * Freezes the scenario as saved, with the plant's outages as windows, and queues it, with its saved options unless others are given. `fmsg` starts from
   * the scenario's last plan unless `warmStart` is false. An invalid case fails with its faults.
   */
  'runs.start': takes(
    z.strictObject({ scenarioId: id, options: solveOptions.optional(), warmStart: z.boolean().optional() }),
  ).gives<RunSummary>(),
  /** Queues what-if runs as one group. They start from the parent's plan, except in a comparison of methods. */
  'runs.derive': takes(z.strictObject({ parentId: id, runs: z.array(derivedRun).min(1).max(100) })).gives<{
    groupId: number;
    runs: RunSummary[];
  }>(),
  /** A running run ends with its best plan; a queued one is cancelled. */
  'runs.stop': takes(z.strictObject({ ids })).gives<void>(),
  /** The running run with its progress so far, then those that wait. */
  'runs.queue': takes(nothing).gives<{ run: RunSummary; progress: Progress[] }[]>(),
  'runs.get': takes(byId).gives<RunRecord>(),
  /** One page of the history: 100 runs, the newest first, unless told otherwise. */
  'runs.list': takes(
    z.strictObject({
      filter: runFilter.optional(),
      offset: z.int().nonnegative().optional(),
      limit: z.int().min(1).max(1_000).optional(),
    }),
  ).gives<{ runs: RunSummary[]; total: number }>(),
  'runs.annotate': takes(
    z.strictObject({ id, name: label.optional(), note: z.string().max(100_000).optional() }),
  ).gives<RunSummary>(),
  /** A plant has one approved plan a day (a scenario, where it has no date), so this may replace another. */
  'runs.approve': takes(z.strictObject({ id, approved: z.boolean() })).gives<{
    run: RunSummary;
    replaced: RunSummary | null;
  }>(),
  'runs.delete': takes(z.strictObject({ ids })).gives<void>(),
  'runs.undelete': takes(z.strictObject({ ids })).gives<void>(),
};
