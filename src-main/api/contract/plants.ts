import { z } from 'zod';
import type { PlantRecord, PlantSummary } from '../../store/records';
import { byId, id, label, nothing, takes } from './call';
import { plantDraft } from './draft-schemas';

export const plantCalls = {
  /** By name. */
  'plants.list': takes(nothing).gives<PlantSummary[]>(),
  'plants.get': takes(byId).gives<PlantRecord>(),
  /** Without a draft, a plant with no units. It comes with no scenario. */
  'plants.add': takes(z.strictObject({ draft: plantDraft.optional() })).gives<PlantRecord>(),
  /**
   * In the same transaction, scenarios and outages follow each renamed unit and fuel. What they say of a deleted one is set
   * aside, and comes back if its key does.
   */
  'plants.save': takes(z.strictObject({ id, draft: plantDraft })).gives<{ changedScenarioIds: number[] }>(),
  'plants.rename': takes(z.strictObject({ id, name: label })).gives<PlantRecord>(),
  /** Copies its scenarios and outages too. */
  'plants.duplicate': takes(byId).gives<PlantRecord>(),
  /** Its scenarios go with it. Its runs stay in the history. */
  'plants.delete': takes(byId).gives<void>(),
  'plants.undelete': takes(byId).gives<void>(),
};
