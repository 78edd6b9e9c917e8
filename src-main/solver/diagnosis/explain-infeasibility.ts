import type { Case } from '../../model/case';
import type { Cause } from '../../model/result';
import { formatMw, formatNumber, listOf, periodSpan } from '../../model/words';
import { HighsFailure, loadHighs } from '../milp/highs';
import { findConflict, firstBrokenPeriod, type Conflict } from './conflict';
import { findDirectCauses } from './direct-causes';
import { demandFields, reserveFields, shortageFields, surplusFields } from './fields';
import { firstPeriods } from './first-periods';
import { ViolationSolver } from './least-violation';
import { periodNeeds } from './period-needs';
import { causeOf, type Field } from './reason';
import { isCap, lifting, suspectsOf, type CapSuspect } from './suspects';

/** Nobody waits longer for the wording of an answer that they already have. */
const MOST_SECONDS = 20;
const RULES_QUOTED = 6;

/** What can be said of a case that is proven infeasible before, or without, a search for the place. */
export const UNLOCATED_CAUSE: Cause = {
  message:
    'No plan meets every rule, but the run ended before it found which rules conflict. A longer time limit may find them.',
  periods: [],
  units: [],
};

/** Why a case that is proven infeasible is so. Never empty. */
export async function explainInfeasibility(infeasible: Case, secondsLeft: number): Promise<Cause[]> {
  const direct = findDirectCauses(infeasible);
  if (direct.length > 0) return direct;
  const deadline = Date.now() + Math.min(secondsLeft, MOST_SECONDS) * 1000;
  try {
    return [locate(infeasible, new ViolationSolver(await loadHighs(), deadline))];
  } catch (error) {
    if (error instanceof HighsFailure) return [UNLOCATED_CAUSE];
    throw error;
  }
}

interface Headline {
  text: string;
  fields: Field[];
  missingMw?: number;
}

function locate(infeasible: Case, solver: ViolationSolver): Cause {
  const { period, isFirst } = firstBrokenPeriod(infeasible, solver);
  if (!isFirst && period === infeasible.scenario.demandMw.length - 1) return UNLOCATED_CAUSE;
  const headline = isFirst
    ? measureMiss(infeasible, period, solver)
    : { text: `No plan gets through ${periodSpan(1, period + 1)}.`, fields: [] };
  const conflict = findConflict(infeasible, period, solver);
  const caps = conflict.isMinimal ? conflict.rules.filter(isCap) : [];
  const sentences = [
    headline.text,
    ...describeConflict(conflict, period),
    ...caps.flatMap((cap) => leastUse(infeasible, cap, solver)),
  ];

  const earlierDemand = conflict.periods.flatMap((earlier) => demandFields(infeasible.scenario, earlier)).reverse();
  const ruleFields = conflict.rules.flatMap(({ fields }) => fields);
  const ofTheDay = ruleFields.filter(({ path }) => path[0] === 'scenario');
  // A cap spans the horizon: all periods draw on it, but only one breaks.
  const periods = [period, ...(caps.length > 0 || !conflict.isMinimal ? [] : conflict.periods)].map(
    (index) => index + 1,
  );
  const fields = [...ofTheDay, ...headline.fields, ...ruleFields, ...earlierDemand];
  const units = [...new Set(conflict.rules.flatMap((rule) => rule.units))];
  return causeOf(sentences, [{ periods, fields }], units, headline.missingMw);
}

/** How nearly a period can be met when all those before it are. */
function measureMiss(infeasible: Case, period: number, solver: ViolationSolver): Headline {
  const { scenario } = infeasible;
  const { demandMw, reserveMw } = periodNeeds(scenario, period);
  const head = firstPeriods(infeasible, period + 1);
  const shortReserve =
    reserveMw > 0 ? solver.solve(head, { minimised: { rule: 'reserve', index: period } }) : 'infeasible';
  if (typeof shortReserve === 'number') {
    const need = `Period ${period + 1} needs ${formatMw(reserveMw)} of reserve on top of its demand of ${formatMw(demandMw)}`;
    const text = `${need}, but no plan holds more than ${formatNumber(reserveMw - shortReserve, 4)}: ${formatMw(shortReserve)} is missing.`;
    return {
      text,
      fields: [...reserveFields(scenario, period), ...shortageFields(scenario, period)],
      missingMw: shortReserve,
    };
  }
  const short =
    shortReserve === 'unknown' ? 'unknown' : solver.solve(head, { minimised: { rule: 'balance', index: period } });
  if (typeof short !== 'number') return { text: `No plan gets through period ${period + 1}.`, fields: [] };
  const miss = `${formatMw(Math.abs(short))} is ${short < 0 ? 'too much' : 'missing'}`;
  const text = `Period ${period + 1} needs ${formatMw(demandMw)}, but the nearest that any plan comes is ${formatNumber(demandMw - short, 4)}: ${miss}.`;
  return { text, fields: (short < 0 ? surplusFields : shortageFields)(scenario, period), missingMw: Math.abs(short) };
}

function describeConflict({ rules, periods, isMinimal }: Conflict, period: number): string[] {
  if (rules.length === 0) return [];
  const quoted = rules.slice(0, RULES_QUOTED).map(({ text }) => text);
  if (rules.length > RULES_QUOTED) quoted.push(`${formatNumber(rules.length - RULES_QUOTED)} more`);
  const earlier = periods.filter((index) => index < period).map((index) => index + 1);
  const isRun = earlier.at(-1) === earlier[0] + earlier.length - 1;
  const span = isRun
    ? periodSpan(earlier[0], earlier[0] + earlier.length - 1)
    : `periods ${listOf(earlier.map(String))}`;
  const given = earlier.length > 0 ? `, given the demand of ${span}` : '';
  const opening =
    rules.length === 1 ? 'The rule in the way is' : `The rules in conflict are${isMinimal ? '' : ' among'}`;
  return [`${opening} ${listOf(quoted, Infinity)}${given}.`];
}

/** What a cap would have to be for the whole horizon, were it the only one. */
function leastUse(infeasible: Case, cap: CapSuspect, solver: ViolationSolver): string[] {
  const otherCaps = suspectsOf(infeasible, 0).filter((other) => isCap(other) && other.text !== cap.text);
  const excess = solver.solve(lifting(infeasible, otherCaps), { minimised: { rule: 'cap', index: 0 } });
  if (typeof excess !== 'number' || excess < 0.001) return [];
  const least = formatNumber(Math.ceil((cap.limit + excess) * 10 - 1e-6) / 10);
  return [`To meet every period, the ${cap.fields[0].label} would have to be ${least} ${cap.measure}.`];
}
