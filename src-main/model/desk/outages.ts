import type { UnitWindow } from '../case';
import type { Draft, ScenarioDraft } from '../case/draft';
import { WINDOW_KINDS } from '../features/thermal/state-fields';
import { startOf, toStart } from '../time';
import { keptPeriods } from '../time/look-ahead';
import { formatMw } from '../words';
import { describeMoment } from './days';

/** An outage, derate, must-run or fixed output of the plant, by the clock. Moments are ISO 8601 with an offset. */
export interface OutageTerms {
  unit: string;
  kind: UnitWindow['kind'];
  mw: number | null;
  startsAt: string;
  /** Null until further notice. */
  endsAt: string | null;
  /** On whose clocks it is entered and shown. */
  timeZone: string;
  reason: string;
}

export interface Outage extends OutageTerms {
  /** Counted within its plant, so that a copy of the plant keeps it. */
  id: number;
}

/** An outage as one scenario has it. */
export interface PlacedOutage {
  outage: Outage;
  window: UnitWindow;
  isSetAside: boolean;
}

/** An outage as a run knew it. Later edits of the outage leave it alone. */
export type FrozenOutage = Outage & { isSetAside: boolean };

export const freezeOutage = ({ outage, window, isSetAside }: PlacedOutage): FrozenOutage => ({
  ...outage,
  unit: window.unit,
  isSetAside,
});

type Timed = Pick<ScenarioDraft, 'start' | 'timeZone' | 'periodMinutes' | 'demandMw'>;

/** A scenario's periods in milliseconds. Undefined without a date, or while the period length is no number. */
export function periodsOf(scenario: Timed) {
  const { periodMinutes, demandMw } = scenario;
  const start = startOf(scenario);
  if (!start || typeof periodMinutes !== 'number' || periodMinutes <= 0) return undefined;
  const [startMs, periodMs, count] = [start.toMillis(), periodMinutes * 60_000, demandMw.length];
  return { start, startMs, periodMs, count, endMs: startMs + count * periodMs };
}

/** The outages that touch a scenario. Each takes every period of which it covers any part. */
export function placeOutages(outages: Outage[], scenario: Timed, setAsideIds: number[] = []): PlacedOutage[] {
  const periods = periodsOf(scenario);
  if (!periods) return [];
  const periodsUntil = (moment: string) => (Date.parse(moment) - periods.startMs) / periods.periodMs;
  return outages.flatMap((outage) => {
    const { id, unit, kind, mw, startsAt, endsAt } = outage;
    const from = Math.max(Math.floor(periodsUntil(startsAt)) + 1, 1);
    const to = Math.min(endsAt === null ? Infinity : Math.ceil(periodsUntil(endsAt)), periods.count);
    const window = { unit, kind, from, to, ...(mw !== null && { mw }) };
    return from > to ? [] : [{ outage, window, isSetAside: setAsideIds.includes(id) }];
  });
}

/** Whether a window says all that another does. */
export function covers(wide: Draft<UnitWindow>, narrow: UnitWindow): boolean {
  const isAlike = wide.unit === narrow.unit && wide.kind === narrow.kind && (wide.mw ?? null) === (narrow.mw ?? null);
  return isAlike && Number(wide.from) <= narrow.from && Number(wide.to) >= narrow.to;
}

export const isSameWindow = (a: UnitWindow, b: UnitWindow): boolean => covers(a, b) && covers(b, a);

/** The windows that outages add. One that the scenario's own already say is not said twice. */
export function addedWindows({ windows = [] }: ScenarioDraft, placed: PlacedOutage[]): UnitWindow[] {
  return placed.flatMap(({ window, isSetAside }) =>
    isSetAside || windows.some((own) => covers(own, window)) ? [] : [window],
  );
}

/** A scenario as it is solved. Its own windows keep their places, so the paths of faults hold. */
export function withOutages(scenario: ScenarioDraft, placed: PlacedOutage[]): ScenarioDraft {
  const added = addedWindows(scenario, placed);
  return added.length === 0 ? scenario : { ...scenario, windows: [...(scenario.windows ?? []), ...added] };
}

/** A scenario's own windows that reach the end of its ordered periods, as outages that would go on from there. */
export function windowsAtTheEnd(scenario: ScenarioDraft): OutageTerms[] {
  const periods = periodsOf(scenario);
  if (!periods) return [];
  return (scenario.windows ?? []).flatMap(({ unit, kind, from, to, mw }) => {
    if (typeof from !== 'number' || !(Number(to) >= keptPeriods(scenario))) return [];
    const startsAt = toStart(periods.start.plus((from - 1) * periods.periodMs));
    const timeZone = periods.start.zoneName;
    return [{ unit, kind, mw: typeof mw === 'number' ? mw : null, startsAt, endsAt: null, timeZone, reason: '' }];
  });
}

/** As in "outage" or "derate to 80 MW". */
export function describeKind({ kind, mw }: Pick<Draft<UnitWindow>, 'kind' | 'mw'>): string {
  const { label } = WINDOW_KINDS[kind];
  return typeof mw === 'number' ? `${label} ${kind === 'derate' ? 'to' : 'of'} ${formatMw(mw)}` : label;
}

/** As in "from Mon 2 Mar 2026, 20:00 until further notice". */
export function describeSpell({ startsAt, endsAt, timeZone }: OutageTerms): string {
  const end = endsAt === null ? 'further notice' : describeMoment(endsAt, timeZone);
  return `from ${describeMoment(startsAt, timeZone)} until ${end}`;
}
