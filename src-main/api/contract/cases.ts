import { z } from 'zod';
import type { ScenarioRecord } from '../../store/records';
import { id, openedFile, takes, type SavedFile } from './call';

export const caseCalls = {
  /** Reads a case file or a pglib-uc file. The scenario joins a plant that is the same in every value, or a new one. */
  'cases.import': takes(openedFile).gives<{ scenario: ScenarioRecord; addedPlant: boolean }>(),
  /** Saves a scenario with its plant, or a run's frozen inputs. An invalid case fails with its faults. */
  'cases.export': takes(
    z.union([z.strictObject({ scenarioId: id }), z.strictObject({ runId: id })]),
  ).gives<SavedFile>(),
};
