import { DateTime } from 'luxon';
import type { DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { clearSpans, mapSeries, mapSpans } from '../../src-main/model/case/horizon';
import { holdsAmounts, lookAheadFiller, moveEndsOfAmounts, setLookAhead } from '../../src-main/model/case/look-ahead';
import type { Field } from '../../src-main/model/declarations/field';
import {
  type Clock,
  type Horizon,
  isTimeZone,
  MINUTES_A_DAY,
  periodsInDays,
  startOf,
  toStart,
} from '../../src-main/model/time';
import { keptPeriods, looksAhead } from '../../src-main/model/time/look-ahead';

/** The start and zone as far as they are sound: a zone that is half typed must not take the date away. */
export function clockOf({ start, timeZone }: Clock): Clock {
  return { start, timeZone: timeZone !== undefined && isTimeZone(timeZone) ? timeZone : undefined };
}

export function horizonOf(scenario: ScenarioDraft): Horizon {
  const { periodMinutes, demandMw, lookAheadPeriods } = scenario;
  const isSound = typeof periodMinutes === 'number' && periodMinutes > 0;
  return { ...clockOf(scenario), periodMinutes: isSound ? periodMinutes : 60, demandMw, lookAheadPeriods };
}

/** The `start` that the wall clocks of a zone, or else those at the offset of `like`, show as this date and time. */
export function startAt(date: string, time: string, { start: like, timeZone }: Clock): string | undefined {
  const zone = timeZone ?? startOf({ start: like })?.zone ?? 'system';
  const start = DateTime.fromISO(`${date}T${time}`, { zone });
  return start.isValid ? toStart(start) : undefined;
}

/** The name that a scenario has until it is given one. */
export function dayName(clock: Clock): string | undefined {
  return startOf(clock)?.toFormat('cccc d LLLL yyyy');
}

/** Where a horizon is meant as whole days but a change of the clocks gives them another length: that length. */
export function periodsToFitDays(horizon: Horizon): { days: number; periods: number } | undefined {
  const minutes = horizon.demandMw.length * horizon.periodMinutes;
  const days = Math.round(minutes / MINUTES_A_DAY);
  if (days === 0 || !startOf(horizon) || Math.abs(minutes - days * MINUTES_A_DAY) > 60) return undefined;
  const periods = periodsInDays(horizon, horizon.periodMinutes, days);
  return periods === horizon.demandMw.length ? undefined : { days, periods };
}

/** Cuts or lengthens the horizon at its end. New periods are empty, and a window over all of it stays so. */
export function resizeHorizon(scenario: ScenarioDraft, periods: number): void {
  const before = scenario.demandMw.length;
  mapSeries(scenario, (values) => Array.from({ length: periods }, (_, period) => values[period] ?? null));
  mapSpans(scenario, ({ from = 1, to }, field) => {
    if (typeof from === 'number' && from > periods) return undefined;
    const overhangs = typeof to === 'number' && to > periods;
    return { from, to: overhangs || (from === 1 && to === before && !holdsAmounts(field)) ? periods : to };
  });
}

/** Gives the ordered part another length. The look-ahead keeps its own, and repeats the day where it is new. */
export function resizeOrdered(scenario: ScenarioDraft, periods: number): void {
  const kept = keptPeriods(scenario);
  const ahead = scenario.demandMw.length - kept;
  if (ahead > 0) moveEndsOfAmounts(scenario, kept, periods);
  resizeHorizon(scenario, periods + ahead);
  if (ahead > 0) mapSeries(scenario, lookAheadFiller(scenario));
}

/** The mean of the values from one place to another, both counted in periods and maybe within one. */
function meanOver(values: DraftNumber[], from: number, to: number): DraftNumber {
  let sum = 0;
  for (let period = Math.floor(from); period < to; period++) {
    const value = values[period];
    if (typeof value !== 'number') return value ?? null;
    sum += value * (Math.min(to, period + 1) - Math.max(from, period));
  }
  return Number((sum / (to - from)).toPrecision(12));
}

const RESAMPLERS: Record<NonNullable<Field['series']>, typeof meanOver> = { mean: meanOver };

export function resampledPeriods({ demandMw, periodMinutes }: Horizon, minutes: number): number {
  return Math.ceil((demandMw.length * periodMinutes) / minutes);
}

/** A period that holds any ordered time stays ordered. */
export function resampledLookAhead(horizon: Horizon, minutes: number): number {
  return resampledPeriods(horizon, minutes) - Math.ceil((keptPeriods(horizon) * horizon.periodMinutes) / minutes);
}

/** Gives the same hours another period length. Series keep their energy; a window covers each period it touched, and a
 * cap or a contract goes to the nearest edges. */
export function resample(scenario: ScenarioDraft, minutes: number): void {
  const horizon = horizonOf(scenario);
  const before = horizon.demandMw.length;
  const edge = (period: number) => Math.min((period * minutes) / horizon.periodMinutes, before);
  const length = resampledPeriods(horizon, minutes);
  mapSeries(scenario, (values, { series = 'mean' }) =>
    Array.from({ length }, (_, period) => RESAMPLERS[series](values, edge(period), edge(period + 1))),
  );
  const place = (edge: number) => (edge * horizon.periodMinutes) / minutes;
  mapSpans(scenario, ({ from, to }, field) => {
    const [down, up] = holdsAmounts(field) ? [Math.round, Math.round] : [Math.floor, Math.ceil];
    const first = typeof from === 'number' ? Math.min(down(place(from - 1)) + 1, length) : from;
    if (typeof to !== 'number') return { from: first, to };
    return { from: first, to: to === before ? length : Math.max(up(place(to)), Number(first) || 1) };
  });
  if (looksAhead(horizon)) scenario.lookAheadPeriods = resampledLookAhead(horizon, minutes) || undefined;
  scenario.periodMinutes = minutes;
}

/** A whole day on a date, with its demand still to come. It keeps what else `like` says, but for what that ties to periods. */
export function dayOn(date: string, like?: ScenarioDraft): ScenarioDraft {
  const base = like ?? { name: '', periodMinutes: 60, demandMw: [] };
  const timeZone = clockOf(base).timeZone ?? DateTime.local().zoneName;
  const time = startOf(clockOf(base))?.toFormat('HH:mm') ?? '00:00';
  const clock = { start: startAt(date, time, { timeZone }), timeZone };
  const day: ScenarioDraft = structuredClone({ ...base, ...clock, name: dayName(clock) ?? date });
  setLookAhead(day, 0);
  clearSpans(day);
  day.demandMw = [];
  delete day.lookAheadPeriods;
  resizeHorizon(day, periodsInDays(clock, horizonOf(day).periodMinutes));
  return day;
}
