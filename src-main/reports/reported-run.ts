import type { Case } from '../model/case';
import type { InputDifference } from '../model/compare/compare-inputs';
import type { FrozenOutage } from '../model/desk/outages';
import type { Past } from '../model/replan/parts';
import type { Result, Status, Unmet } from '../model/result';
import type { Method } from '../model/options/solve-options';

/** What the history knows of a run. */
interface Filed {
  id: number;
  name: string;
  note: string;
  approved: boolean;
  /** ISO 8601. */
  createdAt: string;
  /** Of the Stoker that solved it. */
  appVersion: string;
}

/** A reason to doubt a run as it is exported. */
export interface Caution {
  mark: 'Outdated' | 'Unconfirmed';
  sentence: string;
  differences?: InputDifference[];
}

/** One word for a footer or a file's name, as in "OUTDATED". */
export function gravestMark(cautions: Caution[] = []): string | undefined {
  return (cautions.find(({ mark }) => mark === 'Outdated') ?? cautions.at(0))?.mark.toUpperCase();
}

/** A run as the reports take it. The command line has no history, and so gives less. */
export interface ReportedRun extends Partial<Filed> {
  case: Case;
  result: Result;
  /** For a revision, whose case and result hold only the periods that remained. */
  past?: Past | null;
  /** The place among the case's windows from which they are a what-if's pins. */
  firstPin?: number;
  outages?: FrozenOutage[];
  cautions?: Caution[];
}

/** One side of a comparison: it may have no plan, or have failed before it had a result. */
export type ComparedSide = Omit<ReportedRun, 'result'> & { result: Result | null };

/** One line of the history list. */
export interface HistoryRow extends Filed {
  plantName: string;
  scenarioName: string;
  day: string | null;
  currency: string | null;
  method: Method;
  state: string;
  status: Status | null;
  cost: number | null;
  keptCost: number | null;
  lowerBound: number | null;
  gap: number | null;
  seconds: number | null;
  unmet: Unmet['kind'] | null;
}
