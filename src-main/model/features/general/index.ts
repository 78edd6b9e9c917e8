import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import type { Feature } from '../../declarations/feature';
import type { Fields } from '../../declarations/field';
import { mw, name, type Shaped } from '../../declarations/values';
import { isTimeZone, startOf, toStart } from '../../time';
import { keptPeriods } from '../../time/look-ahead';
import { countOf, quote } from '../../words';

const plantKeys = { name, currency: z.string().max(LIMITS.nameLength).optional() };

const scenarioKeys = {
  name,
  periodMinutes: z.number().min(LIMITS.shortestPeriodMinutes).max(LIMITS.longestPeriodMinutes),
  demandMw: z.array(mw).min(1).max(LIMITS.periods),
  start: z.string().optional(),
  timeZone: z.string().optional(),
  lookAheadPeriods: z.int().nonnegative().optional(),
};

type GeneralPlant = Shaped<typeof plantKeys>;
export type GeneralScenario = Shaped<typeof scenarioKeys>;

/** What every case has: its names, its clock and its demand. */
export const general = {
  plant: {
    schema: plantKeys,
    fields: {
      name: { label: 'name', title: 'plant name', reportTitle: 'plant' },
      currency: { label: 'currency', reportTitle: false },
    } satisfies Fields<GeneralPlant>,
  },
  scenario: {
    schema: scenarioKeys,
    fields: {
      name: { label: 'name', title: 'scenario name', reportTitle: 'scenario' },
      start: { label: 'start' },
      timeZone: { label: 'time zone' },
      periodMinutes: { label: 'period length', measure: 'min' },
      lookAheadPeriods: { label: 'look-ahead', title: 'periods of look-ahead', isCount: true },
      demandMw: { label: 'demand', measure: 'MW', series: 'mean' },
    } satisfies Fields<GeneralScenario>,
  },

  validateScenario({ start, timeZone, demandMw, lookAheadPeriods = NaN }, report) {
    if (demandMw && lookAheadPeriods >= demandMw.length) {
      const text = `is ${countOf(lookAheadPeriods, 'period')}, but the horizon has ${demandMw.length}; at least one must be left to order`;
      report(['scenario', 'lookAheadPeriods'], text);
    }
    if (timeZone !== undefined && !isTimeZone(timeZone)) {
      report(['scenario', 'timeZone'], `${quote(timeZone)} is not known; write it like "Europe/Berlin"`);
    }
    if (start !== undefined && !startOf({ start })) {
      report(
        ['scenario', 'start'],
        `${quote(start)} is not a date and time; write it like "2026-03-29T00:00:00+01:00"`,
      );
    }
  },

  slice(part, { from, to }, wholePeriods) {
    const kept = keptPeriods({ ...part, demandMw: new Array(wholePeriods) });
    if (from <= kept && kept < to) part.lookAheadPeriods = to - kept;
    else delete part.lookAheadPeriods;

    const start = from > 1 && startOf(part);
    if (start) part.start = toStart(start.plus({ minutes: (from - 1) * part.periodMinutes }));
  },
} satisfies Feature<{ plant: GeneralPlant; scenario: GeneralScenario }>;
