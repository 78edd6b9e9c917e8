import { z } from 'zod';
import type { MeterPreview } from '../../files/tables/meters';
import { meterChoicesSchema } from '../../files/tables/meters/choices';
import { LIMITS } from '../../model/basics/limits';
import type { Scenario } from '../../model/case';
import type { InputDifference } from '../../model/compare/compare-inputs';
import type { DayReview } from '../../model/review/review-day';
import type { RunSummary } from '../../store/records';
import { id, label, openedFile, takes } from './call';
import { scenarioDraft } from './draft-schemas';

/** `fromPeriod` counts from 1 in the approved run's own case. */
const moment = z.strictObject({ runId: id, fromPeriod: z.int().min(1) });

/** The periods that remain, for the user to correct. */
export interface PreparedReplan {
  /** Without the plant's outages, which a replan takes as it starts. */
  scenario: Scenario;
  /** As it was entered for `likeRunId`, an earlier try from this moment, with the scenario's edits since. */
  tried?: Scenario;
  /** The units that those outages have out at that moment. */
  unitsOut: string[];
  /** The edits to the day's scenario that it has, and those to the scenario or the plant that it has not. */
  taken: InputDifference[];
  leftOut: InputDifference[];
  /** What the meters left to be assumed. */
  notes: string[];
}

const meterFile = openedFile.extend({ choices: meterChoicesSchema });

export const replanCalls = {
  /** Sets a file of the day's meters so far against the approved plan, and gives its faults as its `problem`. */
  'replans.previewMeters': takes(meterFile.extend({ runId: id })).gives<MeterPreview & { review?: DayReview }>(),
  /** With a file of metered MW, the state and what is left of caps and contracts go by the meters. */
  'replans.prepare': takes(
    moment.extend({ ...meterFile.partial().shape, likeRunId: id.optional() }),
  ).gives<PreparedReplan>(),
  /**
   * Queues the next revision, from the prepared scenario as corrected. Each trip becomes an outage of the plant,
   * in place of those of `likeRunId`, an earlier try.
   */
  'replans.start': takes(
    moment.extend({
      scenario: scenarioDraft.optional(),
      likeRunId: id.optional(),
      trips: z
        .array(z.strictObject({ unit: label, endsAt: z.iso.datetime({ offset: true }).nullable() }))
        .max(LIMITS.units),
      reason: label.optional(),
    }),
  ).gives<RunSummary>(),
};
