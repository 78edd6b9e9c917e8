import { z } from 'zod';
import type { ScenarioRecord, ScenarioSummary } from '../../store/records';
import { byId, id, label, takes } from './call';
import { scenarioDraft, solveOptions } from './draft-schemas';

export const scenarioCalls = {
  /** Of one plant or of all, the newest first. */
  'scenarios.list': takes(z.strictObject({ plantId: id.optional() })).gives<ScenarioSummary[]>(),
  /** A few of them, the newest first, with the count of all that match. */
  'scenarios.search': takes(
    z.strictObject({
      id: id.optional(),
      plantId: id.optional(),
      words: label.optional(),
      undated: z.boolean().optional(),
      limit: z.int().min(1).max(1_000),
    }),
  ).gives<{ scenarios: ScenarioSummary[]; total: number }>(),
  'scenarios.get': takes(byId).gives<ScenarioRecord>(),
  /** Without a draft, tomorrow by the hour with its demand left empty. `likeId` is the scenario that a draft was made from. */
  'scenarios.add': takes(
    z.strictObject({
      plantId: id,
      draft: scenarioDraft.optional(),
      options: solveOptions.optional(),
      likeId: id.optional(),
    }),
  ).gives<ScenarioRecord>(),
  /** Saves the draft, the solve options, or both. */
  'scenarios.save': takes(
    z.strictObject({ id, draft: scenarioDraft.optional(), options: solveOptions.optional() }),
  ).gives<void>(),
  'scenarios.rename': takes(z.strictObject({ id, name: label })).gives<ScenarioRecord>(),
  'scenarios.duplicate': takes(byId).gives<ScenarioRecord>(),
  /** Its runs stay in the history. */
  'scenarios.delete': takes(byId).gives<void>(),
  'scenarios.undelete': takes(byId).gives<void>(),
  /** A new scenario that begins where the run's ordered periods end, or on a later `day` of them, in the plan's state. */
  'scenarios.planNextDay': takes(
    z.strictObject({ runId: id, day: z.iso.date().optional(), lookAheadHours: z.number().min(0).max(8784).optional() }),
  ).gives<ScenarioRecord>(),
  /** A run's inputs as a new scenario. Where the plant has changed since, a copy of it as it was is added too. */
  'scenarios.restoreFromRun': takes(z.strictObject({ runId: id })).gives<{
    scenario: ScenarioRecord;
    addedPlant: boolean;
  }>(),
};
