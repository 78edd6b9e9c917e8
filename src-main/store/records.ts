import type { Case } from '../model/case';
import type { PlantDraft, ScenarioDraft } from '../model/case/draft';
import type { SeriesCopy } from '../model/desk/copied-series';
import type { OutageTerms } from '../model/desk/outages';
import type { Past } from '../model/replan/parts';
import type { Ending, Result, Status, Unmet } from '../model/result';
import type { Method, SolveOptions } from '../model/options/solve-options';

// Moments are ISO 8601 in UTC. Days are YYYY-MM-DD in the plant's time zone.

export interface PlantSummary {
  id: number;
  name: string;
  unitCount: number;
  updatedAt: string;
}

export interface PlantRecord extends PlantSummary {
  draft: PlantDraft;
}

export interface ScenarioSummary {
  id: number;
  plantId: number;
  name: string;
  day: string | null;
  updatedAt: string;
}

export interface ScenarioRecord extends ScenarioSummary {
  draft: ScenarioDraft;
  options: SolveOptions;
}

/** What is known of a scenario and is no part of its case. */
export interface ScenarioMarks {
  /** The plant's outages that it leaves out. */
  setAsideOutageIds: number[];
  /** What it took from another day, until that is confirmed. */
  copies: SeriesCopy[];
  /** Windows that reached the end of the day before, until the user says whether they go on. */
  openWindows: OutageTerms[];
  /** The state handed over by the day before, where the user chose to keep the scenario's own instead. */
  overruledState?: string;
  /** What became of the caps, contracts and windows of the day before, until the user has read it. */
  carryNotes?: string[];
}

/** The first and last day that a scenario or run plans. */
export interface DaySpan {
  day: string;
  lastDay: string;
}

export interface ScenarioSearch {
  id?: number;
  plantId?: number;
  /** Each word must occur in the name or the day, whatever its case and accents. */
  words?: string;
  /** Only those without a date. */
  undated?: boolean;
  limit: number;
}

/**
 * `failed`: the solver crashed. `interrupted`: the app closed first. Both keep the best plan found, if there was one.
 * `cancelled`: stopped while it waited. A run stopped while solving is `finished`, with the ending `stopped`.
 */
export type RunState = 'queued' | 'running' | 'finished' | 'failed' | 'interrupted' | 'cancelled';

/** How a what-if run differs from its parent. Periods count from 1. */
export type Variation =
  | { kind: 'pins'; pins: { unit: string; period: number; on: boolean }[] }
  | { kind: 'method' }
  | { kind: 'shortfall'; pricePerMwh: number }
  | { kind: 'sweep'; quantity: 'demand' | 'fuel-price' | 'co2-price' | 'market-price'; fuel?: string; value: number };

/** A run that replans the rest of an approved day. The first plan of a day is revision 1, and has none of this. */
export interface Revision {
  number: number;
  /** It may have been deleted since. */
  ofRunId: number;
}

export interface RunSummary {
  id: number;
  /** The scenario's name, until the user gives another. */
  name: string;
  note: string;
  createdAt: string;
  /** The plant and the scenario may have been deleted since. Their names are as they were. */
  plantId: number;
  plantName: string;
  scenarioId: number;
  scenarioName: string;
  day: string | null;
  currency: string | null;
  unitCount: number;
  periodCount: number;
  method: Method;
  state: RunState;
  /** Why it failed, in words. */
  failure: string | null;
  status: Status | null;
  ending: Ending | null;
  cost: number | null;
  /** With a look-ahead, which `cost` and `lowerBound` include: the cost of the periods before it. */
  keptCost: number | null;
  lowerBound: number | null;
  gap: number | null;
  seconds: number | null;
  /** The gravest kind of thing that its plan misses at a price. */
  unmet: Unmet['kind'] | null;
  approved: boolean;
  parentId: number | null;
  /** Shared by the runs that were derived together. */
  groupId: number | null;
  variation: Variation | null;
  /** With this, `cost` is that of the whole day's orders and `gap` that of the rest. It has no `keptCost` or bound. */
  revision: Revision | null;
  /** The run whose plan and multipliers this one started from. */
  warmStartRunId: number | null;
  appVersion: string;
}

export interface RunRecord extends RunSummary {
  case: Case;
  options: SolveOptions;
  result: Result | null;
  /** For a revision, whose case and result hold only the periods that remained. */
  past: Past | null;
}

export interface RunFilter {
  /** Each word must occur in the name, note, plant, scenario or day, whatever its case and accents. */
  search?: string;
  plantId?: number;
  scenarioId?: number;
  parentId?: number;
  groupId?: number;
  method?: Method;
  state?: RunState;
  status?: Status;
  approved?: boolean;
  /** What-if runs alone, or none of them. */
  derived?: boolean;
  fromDay?: string;
  toDay?: string;
  sortBy?: 'createdAt' | 'day' | 'name' | 'plantName' | 'cost' | 'gap' | 'seconds';
  ascending?: boolean;
}

export type BackupReason = 'automatic' | 'manual' | 'before-upgrade' | 'before-restore' | 'last-good';

export interface Backup {
  name: string;
  reason: BackupReason;
  createdAt: string;
  sizeBytes: number;
}

/** Why the database is not open. */
export type DataProblem =
  | { kind: 'damaged'; message: string; newestGoodBackup: Backup | null }
  | { kind: 'later-version' | 'unavailable'; message: string };
