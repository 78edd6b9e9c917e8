import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { meanMwOf, promisedStart } from './passages';
import type { InitialState } from './schema';
import { settingIn, type UnitDay } from './unit-day';
import { fallsShort } from './unit-terms';

/** Where a plan leaves its units after so many periods, as the `initial` of what follows. */
export function statesAfter(units: UnitDay[], periodsDone: number): InitialState[] {
  return units.flatMap((day) => {
    const state = periodsDone === 0 ? day.initial : stateAfter(day, periodsDone);
    // A unit that had long been off and has not stirred stays unlisted, which says just that.
    return Number.isFinite(state.hours) ? { unit: day.unit.name, ...state } : [];
  });
}

function stateAfter(day: UnitDay, done: number): UnitDay['initial'] {
  const { initial, periodHours } = day;
  const hoursSince = (change: { period: number } | undefined, carriedHours: number) =>
    change ? (done - change.period) * periodHours : carriedHours + done * periodHours;
  const isPast = ({ period }: { period: number }) => period < done;
  const lastSwitch = day.switches.findLast(isPast);
  const hours = hoursSince(lastSwitch, initial.hours);
  if (day.on[done - 1] === 0) return stateOff(day, done, hours);

  const { minMw, maxMw } = settingIn(day, done - 1);
  const state = { on: true, hours, mw: Math.min(Math.max(day.mw[done - 1], minMw), maxMw) };
  const mode = day.modes[done - 1]?.name;
  if (mode === undefined) return state;
  const modeHours = hoursSince([...day.modeExits.values()].findLast(isPast), initial.modeHours ?? initial.hours);
  return { ...state, mode, ...(modeHours < hours && { modeHours }) };
}

function stateOff(day: UnitDay, done: number, hours: number): UnitDay['initial'] {
  const { unit, passages, periodHours } = day;
  // Metered output may show that a unit never ran up, or fell out with no run-down.
  const last = day.passageIn.get(done - 1);
  if (last && meanMwOf(last, done - 1, day) > 2 * UNIT_TOLERANCE_MW && day.mw[done - 1] <= 0)
    return { on: false, hours };

  const begun = passages.filter(({ first, isUnderWay }) => first < done || isUnderWay);
  const runningDown = begun.some(({ kind, end }) => kind === 'run-down' && end > done);
  const promised = promisedStart(day) ?? -1;
  const start = promised >= done ? promised : begun.find(({ kind, end }) => kind === 'run-up' && end >= done)?.end;
  const state = { on: false, hours, ...(runningDown && { runningDown }) };
  if (start === undefined || fallsShort(hours + (start - done) * periodHours, unit.minDownHours, day)) return state;

  // "Long off" has no number, so it becomes the least time off that means the same.
  const coldHours = Math.max(unit.startCosts?.at(-1)?.afterHours ?? 0, unit.minDownHours ?? 0, done * periodHours);
  return { ...state, hours: Number.isFinite(hours) ? hours : coldHours, onInHours: (start - done) * periodHours };
}
