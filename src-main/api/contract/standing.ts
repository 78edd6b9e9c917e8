import { z } from 'zod';
import type { InputDifference } from '../../model/compare/compare-inputs';
import type { CopiedSeries } from '../../model/desk/copied-series';
import type { StartingState } from '../../model/case/starting-state';
import type { Outage, OutageTerms } from '../../model/desk/outages';
import type { RunSummary } from '../../store/records';
import { byId, id, label, takes } from './call';
import { outageTerms } from './outages';

/** A scenario that does not begin as the approved plan before it ends. */
export interface Handover {
  run: RunSummary;
  state: StartingState;
  /** `before` is what the scenario says, and `after` what that plan hands over. */
  differences: InputDifference[];
  /** The user has seen these, and keeps the scenario's own state. */
  isOverruled: boolean;
}

/** What a scenario takes from the plant and from the day before, and what of that needs a look. */
export interface ScenarioStanding {
  /** The plant's outages that touch it, set aside or not. */
  outages: Outage[];
  setAsideOutageIds: number[];
  copied: CopiedSeries[];
  /** Windows that reached the end of the day before, of which nobody has said whether they go on. */
  openWindows: OutageTerms[];
  handover: Handover | null;
  /** What became of the caps, contracts and windows of the day before. */
  carryNotes?: string[];
}

/** The standing of a run's scenario, but for `copied`, which is of the run's own inputs. */
export interface RunStanding extends ScenarioStanding {
  /** From the run's inputs to those of today. New names are no changes. */
  changes: InputDifference[];
  /** It was solved in time, its day is over, and no more than the plant's data has changed since. */
  isHistory: boolean;
}

export const standingCalls = {
  'standing.ofScenario': takes(byId).gives<ScenarioStanding>(),
  'standing.ofRun': takes(byId).gives<RunStanding>(),
  /** Says that copied series hold for this day too: those at these paths, or else all. */
  'standing.confirmCopied': takes(
    z.strictObject({ scenarioId: id, paths: z.array(z.array(z.union([label, z.int()]))).optional() }),
  ).gives<void>(),
  /** Answers one of `openWindows`: it ended with its day, or it goes on as an outage of the plant. */
  'standing.settleWindow': takes(
    z.strictObject({ scenarioId: id, window: outageTerms, goesOnAs: outageTerms.optional() }),
  ).gives<void>(),
  'standing.dismissCarryNotes': takes(z.strictObject({ scenarioId: id })).gives<void>(),
  /** Keeps a scenario's own initial state, until the day before hands over yet another. */
  'standing.keepOwnState': takes(z.strictObject({ scenarioId: id })).gives<void>(),
};
