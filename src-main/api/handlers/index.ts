import type { calls } from '../contract';
import type { Handlers } from '../handler';
import { caseHandlers } from './cases';
import { dataHandlers } from './data';
import { exportHandlers } from './exports';
import { importHandlers } from './imports';
import { layoutHandlers } from './layouts';
import { plantHandlers } from './plants';
import { preferenceHandlers } from './preferences';
import { runHandlers } from './runs';
import { scenarioHandlers } from './scenarios';

export const handlers: Handlers<typeof calls> = {
  ...caseHandlers,
  ...dataHandlers,
  ...exportHandlers,
  ...importHandlers,
  ...layoutHandlers,
  ...plantHandlers,
  ...preferenceHandlers,
  ...runHandlers,
  ...scenarioHandlers,
};
