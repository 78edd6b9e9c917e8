import { z } from 'zod';
import type { Outage } from '../../model/desk/outages';
import type { DaySpan, RunSummary } from '../../store/records';
import { id, takes } from './call';

export type DayState = 'no-plan' | 'draft' | 'approved' | 'outdated';

/** An approved plan, or a scenario that has none, over the days that it plans. */
export interface CalendarEntry extends DaySpan {
  name: string;
  /** Null where an approved plan's scenario has been deleted. */
  scenarioId: number | null;
  /** The approved run, or else the scenario's newest with a plan. */
  run: RunSummary | null;
  /** Of its ordered periods. */
  cost: number | null;
  state: Exclude<DayState, 'no-plan'>;
  /** What made it outdated. */
  causes: ('inputs' | 'initial-state')[];
  hasCopiedSeries: boolean;
  hasOpenWindows: boolean;
}

export interface CalendarDay {
  day: string;
  /** That of its first entry. */
  state: DayState;
  /** Approved plans first; then the latest to begin, and the last edited. */
  entries: CalendarEntry[];
  outages: Outage[];
  /** Its meters have been imported. */
  isReviewed: boolean;
  /** The approved run that ends where this day begins, for `scenarios.planNextDay`. */
  followsRunId: number | null;
}

export interface CalendarView {
  days: CalendarDay[];
  timeZone: string;
}

export const calendarCalls = {
  /** Its cost goes by the days asked for, not by how many are kept. */
  'calendar.days': takes(
    z.strictObject({ plantId: id, firstDay: z.iso.date(), count: z.int().min(1).max(62) }),
  ).gives<CalendarView>(),
  /** Today on the plant's clocks, and the day to open on: today, or the latest plan where none is near today. */
  'calendar.focus': takes(z.strictObject({ plantId: id })).gives<{ today: string; day: string }>(),
};
