import { z } from 'zod';
import { LIMITS } from '../../model/basics/limits';
import type { Scenario } from '../../model/case';
import type { RunSummary } from '../../store/records';
import { id, label, openedFile, takes } from './call';
import { scenarioDraft } from './draft-schemas';

/** `fromPeriod` counts from 1 in the approved run's own case. */
const moment = z.strictObject({ runId: id, fromPeriod: z.int().min(1) });

/** The periods that remain, for the user to correct. */
export interface PreparedReplan {
  /** Without the plant's outages, which a replan takes as it starts. */
  scenario: Scenario;
  /** The units that those outages have out at that moment. */
  unitsOut: string[];
  notes: string[];
}

export const replanCalls = {
  /** With a file of metered MW, the state and what is left of caps and contracts go by the meters. */
  'replans.prepare': takes(moment.extend(openedFile.partial().shape)).gives<PreparedReplan>(),
  /** Queues the next revision, from the prepared scenario as corrected. Each trip becomes an outage of the plant. */
  'replans.start': takes(
    moment.extend({
      scenario: scenarioDraft.optional(),
      trips: z
        .array(z.strictObject({ unit: label, endsAt: z.iso.datetime({ offset: true }).nullable() }))
        .max(LIMITS.units),
      reason: label.optional(),
    }),
  ).gives<RunSummary>(),
};
