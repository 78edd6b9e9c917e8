import type { z } from 'zod';
import type { ResultOfCall } from './call';
import { calendarCalls } from './calendar';
import { caseCalls } from './cases';
import { dataCalls } from './data';
import { exportCalls } from './exports';
import { importCalls } from './imports';
import { layoutCalls } from './layouts';
import { outageCalls } from './outages';
import { plantCalls } from './plants';
import { preferenceCalls } from './preferences';
import { replanCalls } from './replans';
import { reviewCalls } from './reviews';
import { runCalls } from './runs';
import { scenarioCalls } from './scenarios';
import { standingCalls } from './standing';

/** Every call that the renderer can make. Each subject has its handlers in a file of the same name in `../handlers`. */
export const calls = {
  ...calendarCalls,
  ...caseCalls,
  ...dataCalls,
  ...exportCalls,
  ...importCalls,
  ...layoutCalls,
  ...outageCalls,
  ...plantCalls,
  ...preferenceCalls,
  ...replanCalls,
  ...reviewCalls,
  ...runCalls,
  ...scenarioCalls,
  ...standingCalls,
};

export type CallName = keyof typeof calls;
export type ArgumentOf<Name extends CallName> = z.input<(typeof calls)[Name]['argument']>;
export type ResultOf<Name extends CallName> = ResultOfCall<(typeof calls)[Name]>;

export type * from '../../files/tables/choices';
export type * from '../../files/tables/preview';
export type * from '../../files/tables/units/choices';
export type * from '../../files/tables/units/preview';
export type { RememberedLayout } from '../../store/layouts';
export type * from '../../store/records';
export type { CalendarDay, CalendarEntry, CalendarView, DayState } from './calendar';
export type { OpenedFile, SavedFile } from './call';
export type { AppStatus } from './data';
export type * from './events';
export type { Preferences } from './preferences';
export type { Handover, RunStanding, ScenarioStanding } from './standing';
export type * from './wire';
