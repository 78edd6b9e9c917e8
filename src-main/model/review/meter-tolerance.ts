import type { Case, Unit } from '../case';
import { FEATURES } from '../features';
import { meanMwOf } from '../features/thermal/passages';
import { settingIn, startsIn, stopsAfter, type UnitDay } from '../features/thermal/unit-day';
import { meterToleranceMw } from '../meters/readings';
import type { Plan } from '../plan';
import { planDay } from '../plan/plan-day';

/** Of a total, such as a cap: what meters that are a little out add up to over a day. */
const TOLERANCE_ON_TOTALS = 0.02;

const plus = (value: number | undefined, more: number) => (value === undefined ? undefined : value + more);

const raised = (mw: number) => mw + meterToleranceMw(mw);

function loosenUnit(unit: Unit, periodHours: number): Unit {
  const mw = meterToleranceMw(unit.maxMw);
  const wider = ({ minMw, maxMw }: Pick<Unit, 'minMw' | 'maxMw'>) => ({ minMw: minMw - mw, maxMw: maxMw + mw });
  return {
    ...unit,
    ...wider(unit),
    modes: unit.modes?.map((mode) => ({ ...mode, ...wider(mode) })),
    // A ramp lies between two readings.
    rampUpMwPerHour: plus(unit.rampUpMwPerHour, (2 * mw) / periodHours),
    rampDownMwPerHour: plus(unit.rampDownMwPerHour, (2 * mw) / periodHours),
    startLimitMw: plus(unit.startLimitMw, mw),
    stopLimitMw: plus(unit.stopLimitMw, mw),
    forbiddenMw: unit.forbiddenMw?.map(({ from, to }) => ({ from: from + mw, to: to - mw })),
  };
}

/** The case with each limit moved outwards by what a meter may be out. It is for the checker alone. */
export function loosenedCase(strict: Case): Case {
  const { plant, scenario } = structuredClone(strict);
  const sizes = new Map(plant.units.map(({ name, maxMw }) => [name, maxMw]));
  plant.units = plant.units.map((unit) => loosenUnit(unit, scenario.periodMinutes / 60));
  for (const window of scenario.windows ?? []) {
    if (window.kind === 'derate') window.mw = plus(window.mw, meterToleranceMw(sizes.get(window.unit) ?? 0));
  }
  for (const { loosen } of FEATURES)
    loosen?.({ plant, scenario }, { mwOf: meterToleranceMw, shareOfTotals: TOLERANCE_ON_TOTALS });
  for (const trade of [scenario.market?.buy, scenario.market?.sell]) {
    const limit = trade?.limitMw;
    if (trade && limit !== undefined) trade.limitMw = Array.isArray(limit) ? limit.map(raised) : raised(limit);
  }
  for (const cap of scenario.fuelCaps ?? []) cap.gj *= 1 + TOLERANCE_ON_TOTALS;
  if (scenario.co2CapTonnes) scenario.co2CapTonnes *= 1 + TOLERANCE_ON_TOTALS;
  return { ...strict, plant, scenario };
}

function steadiedMw(day: UnitDay, period: number): number {
  const mw = day.mw[period];
  // The mean of a period in which a unit came on, or went off, part of the way through.
  if (startsIn(day, period) || stopsAfter(day, period)) {
    if (mw < settingIn(day, period).minMw) return settingIn(day, period).minMw;
  }
  const passage = day.passageIn.get(period);
  const fixed = day.windows.find(({ kind, from, to }) => kind === 'fixed' && from <= period + 1 && period < to);
  const dueMw = passage ? meanMwOf(passage, period, day) : fixed?.mw;
  return dueMw !== undefined && Math.abs(mw - dueMw) <= meterToleranceMw(day.unit.maxMw) ? dueMw : mw;
}

/** The plan with each reading that is near to the one output allowed moved onto it. */
export function steadiedPlan(strict: Case, plan: Plan): Plan {
  const days = new Map(planDay(strict, plan).units.map((day) => [day.unit.name, day]));
  const units = plan.units.map((unit) => {
    const day = days.get(unit.name);
    return day ? { ...unit, mw: unit.mw.map((_, period) => steadiedMw(day, period)) } : unit;
  });
  return { ...plan, units };
}
