import type { Case } from '../../model/case';
import type { Cause } from '../../model/result';
import { capitalise, formatMw, formatNumber, listOf, periodSpan } from '../../model/words';
import { HighsFailure, loadHighs } from '../math/highs';
import { BALANCE, RESERVE } from '../problem/rows';
import { findConflict, firstBrokenPeriod, type Conflict } from './conflict';
import { findDirectCauses } from './direct-causes';
import { demandFields, reserveFields, shortageFields, surplusFields } from './fields';
import { firstPeriods } from './first-periods';
import { ViolationSolver } from './least-violation';
import { periodNeeds } from './period-needs';
import { causeOf, type Field } from './reason';
import { byFamily, capSuspects, type CapSuspect, type Suspect } from './suspects';

/** Nobody waits longer for the wording of an answer that they already have. */
const MOST_SECONDS = 20;
/** The last MW that a cap allows is slow to prove, and tells less than what the cap would have to be. */
const SECONDS_FOR_A_CAPPED_MISS = 6;
const RULES_QUOTED_OF_A_FAMILY = 2;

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
  const overruns = capSuspects(infeasible).flatMap((cap) => capOverrun(infeasible, cap, solver));
  const { period, isFirst } = firstBrokenPeriod(infeasible, solver);
  const isLocated = isFirst || period < infeasible.scenario.demandMw.length - 1;
  if (!isLocated && overruns.length === 0) return UNLOCATED_CAUSE;
  const headline = isFirst
    ? measureMiss(infeasible, period, overruns.length > 0 ? solver.within(SECONDS_FOR_A_CAPPED_MISS) : solver)
    : { text: `No plan gets through ${periodSpan(1, period + 1)}.`, fields: [] };

  // Where raising a cap is enough, the many rules that make the plant burn what it does would only be noise.
  const conflict =
    overruns.length > 0 ? { rules: overruns, periods: [], isMinimal: true } : findConflict(infeasible, period, solver);
  const reasons = overruns.length > 0 ? overruns.map(({ text }) => text) : describeConflict(conflict);
  const ruleFields = conflict.rules.flatMap(({ fields }) => fields);
  const fields = [
    ...ruleFields.filter(({ path }) => path[0] === 'scenario'),
    ...headline.fields,
    ...conflict.periods.slice(-2).flatMap((earlier) => demandFields(infeasible.scenario, earlier)),
    ...ruleFields,
  ];
  const periods = [...conflict.periods, period].map((index) => index + 1);
  const units = [...new Set(conflict.rules.flatMap((rule) => rule.units))];
  return causeOf([headline.text, ...reasons], [{ periods, fields }], units, headline.missingMw);
}

/** The cap, told as the reason, if raising it alone would give the case a plan. */
function capOverrun(infeasible: Case, cap: CapSuspect, solver: ViolationSolver): Suspect[] {
  const excess = solver.solve(infeasible, { minimised: { path: cap.fields[0].path } });
  if (typeof excess !== 'number' || excess <= 0) return [];
  const enough = `${formatNumber(Math.ceil((cap.limit + excess) * 10 - 1e-6) / 10)} ${cap.measure}`;
  return [{ ...cap, text: `${capitalise(cap.text)} runs out; with ${enough}, every period can be met.` }];
}

/** How nearly a period can be met when all those before it are. */
function measureMiss(infeasible: Case, period: number, solver: ViolationSolver): Headline {
  const { scenario } = infeasible;
  const { demandMw, reserveMw } = periodNeeds(scenario, period);
  const head = firstPeriods(infeasible, period + 1);
  const shortReserve = reserveMw > 0 ? solver.solve(head, { minimised: { family: RESERVE, period } }) : 'infeasible';
  if (typeof shortReserve === 'number') {
    const need = `Period ${period + 1} needs ${formatMw(reserveMw)} of reserve on top of its demand of ${formatMw(demandMw)}`;
    const text = `${need}, but no plan holds more than ${formatNumber(reserveMw - shortReserve, 4)}: ${formatMw(shortReserve)} is missing.`;
    return {
      text,
      fields: [...reserveFields(scenario, period), ...shortageFields(scenario, period)],
      missingMw: shortReserve,
    };
  }
  const short = shortReserve === 'unknown' ? 'unknown' : solver.solve(head, { minimised: { family: BALANCE, period } });
  if (typeof short !== 'number') return { text: `No plan gets through period ${period + 1}.`, fields: [] };
  const miss = `${formatMw(Math.abs(short))} is ${short < 0 ? 'too much' : 'missing'}`;
  const text = `Period ${period + 1} needs ${formatMw(demandMw)}, but the nearest that any plan comes is ${formatNumber(demandMw - short, 4)}: ${miss}.`;
  return { text, fields: (short < 0 ? surplusFields : shortageFields)(scenario, period), missingMw: Math.abs(short) };
}

function describeConflict({ rules, periods, isMinimal }: Conflict): string[] {
  if (rules.length === 0) return [];
  const quoted = byFamily(rules).flatMap((family) => {
    if (family.length <= RULES_QUOTED_OF_A_FAMILY) return family.map(({ text }) => text);
    return `${family[0].family} (${listOf([...new Set(family.flatMap(({ units }) => units))])})`;
  });
  const earlier = periods.map((index) => index + 1);
  const last = earlier[0] + earlier.length - 1;
  const span = earlier.at(-1) === last ? periodSpan(earlier[0], last) : `periods ${listOf(earlier.map(String))}`;
  const given = earlier.length > 0 ? `, given the demand of ${span}` : '';
  const opening =
    rules.length === 1 ? 'The rule in the way is' : `The rules in conflict are${isMinimal ? '' : ' among'}`;
  return [`${opening} ${listOf(quoted, Infinity)}${given}.`];
}
