import type { calls } from '../contract';
import type { Handlers } from '../handler';
import { calendarHandlers } from './calendar';
import { caseHandlers } from './cases';
import { dataHandlers } from './data';
import { exportHandlers } from './exports';
import { importHandlers } from './imports';
import { layoutHandlers } from './layouts';
import { outageHandlers } from './outages';
import { plantHandlers } from './plants';
import { preferenceHandlers } from './preferences';
import { replanHandlers } from './replans';
import { reviewHandlers } from './reviews';
import { runHandlers } from './runs';
import { scenarioHandlers } from './scenarios';
import { standingHandlers } from './standing';

export const handlers: Handlers<typeof calls> = {
  ...calendarHandlers,
  ...caseHandlers,
  ...dataHandlers,
  ...exportHandlers,
  ...importHandlers,
  ...layoutHandlers,
  ...outageHandlers,
  ...plantHandlers,
  ...preferenceHandlers,
  ...replanHandlers,
  ...reviewHandlers,
  ...runHandlers,
  ...scenarioHandlers,
  ...standingHandlers,
};
