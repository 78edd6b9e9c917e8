import { firstRelease } from './001-first-release';
import { rememberedLayouts } from './002-remembered-layouts';
import { unmet } from './003-unmet';
import { calendarAndOutages } from './004-calendar-and-outages';
import { revisions } from './005-revisions';
import { reviews } from './006-reviews';

/** A database's version is how many of these it has had. Add to the end, and never change one that was released. */
export const MIGRATIONS: readonly string[] = [
  firstRelease,
  rememberedLayouts,
  unmet,
  calendarAndOutages,
  revisions,
  reviews,
];
