import type { Case } from '../case';
import { sliceCase } from '../case/horizon';
import { FEATURES } from '../features';
import { startAfter, startShownBy } from '../features/thermal/later-start';
import { keptPeriods, looksAhead } from '../time/look-ahead';
import type { Plan } from './index';
import { mapLevelled } from './parts';
import { planDay } from './plan-day';
import { slicePlan } from './slice-plan';

/** The case of the periods before the look-ahead. The kept part of any valid plan is valid in it. */
export function keptCase(whole: Case): Case {
  if (!looksAhead(whole.scenario)) return whole;
  const kept = keptPeriods(whole.scenario);
  const scenario = Object.assign({ ...whole.scenario }, ...FEATURES.map(({ dueBy }) => dueBy?.(whole.scenario, kept)));
  return sliceCase({ ...whole, scenario }, 1, kept);
}

/** The part of a plan that is ordered. A run-up that begins within it stays, though its start comes later. */
export function keptPlan(whole: Case, plan: Plan): Plan {
  if (!looksAhead(whole.scenario)) return plan;
  const kept = keptPeriods(whole.scenario);
  const starts = new Map(planDay(whole, plan).units.map((day) => [day.unit.name, startAfter(day, kept)]));
  const part = withLaterStarts(slicePlan(plan, 1, kept), starts);
  const stopping = new Set(plan.units.flatMap(({ name, on }) => (on[kept - 1] === 1 && on[kept] === 0 ? name : [])));
  return { ...part, units: part.units.map((unit) => (stopping.has(unit.name) ? { ...unit, stopsAtEnd: true } : unit)) };
}

/** Whether a plan has just the periods before its case's look-ahead, as an exported schedule does. */
export function isKeptPart({ scenario }: Case, plan: Plan): boolean {
  return looksAhead(scenario) && plan.units.every(({ on }) => on.length === keptPeriods(scenario));
}

/** A kept part that was read from a file, with the starts that the output of its last periods leads to. */
export function withStartsShown(whole: Case, part: Plan): Plan {
  const periods = whole.scenario.demandMw.length;
  const { units } = planDay(keptCase(whole), part);
  return withLaterStarts(part, new Map(units.map((day) => [day.unit.name, startShownBy(day, periods)])));
}

function withLaterStarts(part: Plan, starts: Map<string, number | undefined>): Plan {
  const units = part.units.map((unit) => {
    const laterStart = starts.get(unit.name);
    return laterStart === undefined ? unit : { ...unit, laterStart };
  });
  return { ...part, units };
}

/** A kept part at its case's full length, for telling the state within it. The rest need keep no rule. */
export function paddedPlan({ scenario: { demandMw } }: Case, plan: Plan): Plan {
  const held = <Value>(values: Value[]) => demandMw.map((_, period) => values[Math.min(period, values.length - 1)]);
  return {
    units: plan.units.map(({ name, on, mw, mode, laterStart = Infinity }) => ({
      name,
      on: held(on).map((state, period) => (period >= laterStart ? 1 : state)),
      mw: held(mw),
      ...(mode && { mode: held(mode) }),
    })),
    ...mapLevelled(plan, ({ mw }) => held(mw)),
  };
}
