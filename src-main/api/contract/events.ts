import type { Progress } from '../../model/result';
import type { RunSummary } from '../../store/records';

/** What the desktop app's menus and their shortcuts ask of the window. */
export type MenuCommand =
  | 'new-plant'
  | 'new-scenario'
  | 'import-case'
  | 'export-case'
  | 'export-pdf'
  | 'export-csv'
  | 'export-xlsx'
  | 'undo'
  | 'redo'
  | 'show-calendar'
  | 'show-plant'
  | 'show-scenario'
  | 'show-history'
  | 'show-backups'
  | 'solve'
  | 'stop'
  | 'approve'
  | 'plan-next-day';

export interface Events {
  /** A plant was added, saved, renamed, deleted or brought back. */
  'plants.changed': { id: number };
  /** The same of scenarios, and when they followed a change to their plant. */
  'scenarios.changed': { ids: number[] };
  /** An outage of this plant was added, changed, deleted or brought back. */
  'outages.changed': { plantId: number };
  /** A review of this plant was stored or removed, or its solve in hindsight began or ended. */
  'reviews.changed': { plantId: number };
  /** A run was queued, began, ended, or was annotated or approved. */
  'runs.changed': RunSummary;
  /** Runs were deleted or brought back. */
  'runs.listChanged': { ids: number[] };
  'runs.progress': { id: number; progress: Progress };
  /** Another database is in place, so everything read before is stale. */
  'data.replaced': null;
  /** A write that no call is waiting for has failed: a finished run's, or an automatic backup's. */
  'data.warning': { message: string };
  'menu.command': MenuCommand;
}

export type EventName = keyof Events;
export type AppEvent = { [Name in EventName]: { name: Name; payload: Events[Name] } }[EventName];
