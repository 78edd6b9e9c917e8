import type { Case, Scenario } from '../../model/case';
import type { Cause } from '../../model/result';
import { capitalise, formatNumber, listOf } from '../../model/words';
import { HighsFailure, loadHighs } from '../math/highs';
import { findConflict, firstBrokenPeriod, type Conflict } from './conflict';
import { findDirectCauses } from './direct/direct-causes';
import { endLevelCause } from './stores/end-level';
import { demandFields, type PinnedCase } from './fields';
import { ViolationSolver } from './least-violation';
import { measureMiss, type Headline } from './measure-miss';
import { inPeriod, inSpan, periodName } from '../../model/time/period-words';
import { causeOf } from './reason';
import { capSuspects, type CapSuspect } from './suspects/caps';
import { byFamily, type Suspect } from './suspects/suspect';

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
export async function explainInfeasibility(infeasible: PinnedCase, secondsLeft: number): Promise<Cause[]> {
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

function locate(infeasible: PinnedCase, solver: ViolationSolver): Cause {
  const { scenario } = infeasible;
  const overruns = capSuspects(infeasible).flatMap((cap) => capOverrun(infeasible, cap, solver));
  const { period, isFirst } = firstBrokenPeriod(infeasible, solver);
  const isLast = period === scenario.demandMw.length - 1;
  const atTheEnd = isLast && overruns.length === 0 ? endLevelCause(infeasible, solver) : undefined;
  if (atTheEnd) return atTheEnd;
  const isLocated = isFirst || !isLast;
  if (!isLocated && overruns.length === 0) return UNLOCATED_CAUSE;
  const headline: Headline = isFirst
    ? measureMiss(infeasible, period, overruns.length > 0 ? solver.within(SECONDS_FOR_A_CAPPED_MISS) : solver)
    : { text: `No plan gets as far as the end of ${periodName(scenario, period)}.`, fields: [] };

  // Where raising a cap is enough, the many rules that make the plant burn what it does would only be noise.
  const conflict =
    overruns.length > 0 ? { rules: overruns, periods: [], isMinimal: true } : findConflict(infeasible, period, solver);
  const reasons = overruns.length > 0 ? overruns.map(({ text }) => text) : describeConflict(scenario, conflict);
  const ruleFields = conflict.rules.flatMap(({ fields }) => fields);
  const fields = [
    ...ruleFields.filter(({ path }) => path[0] === 'scenario'),
    ...headline.fields,
    ...conflict.periods.slice(-2).flatMap((earlier) => demandFields(scenario, earlier)),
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
  const enough = `${formatNumber(Math.ceil((cap.limit + excess) * cap.measure.factor * 10 - 1e-6) / 10)} ${cap.measure.label}`;
  return [{ ...cap, text: `${capitalise(cap.text)} runs out; with ${enough}, every period can be met.` }];
}

function describeConflict(scenario: Scenario, { rules, periods, isMinimal }: Conflict): string[] {
  if (rules.length === 0) return [];
  const quoted = byFamily(rules).flatMap((family) => {
    if (family.length <= RULES_QUOTED_OF_A_FAMILY) return family.map(({ text }) => text);
    return `${family[0].family} (${listOf([...new Set(family.flatMap(({ units }) => units))])})`;
  });
  const earlier = periods.map((index) => index + 1);
  const last = earlier[0] + earlier.length - 1;
  const span = () =>
    earlier.at(-1) === last
      ? inSpan(scenario, earlier[0], last)
      : listOf(periods.map((period) => inPeriod(scenario, period)));
  const given = earlier.length > 0 ? `, given the demand ${span()}` : '';
  const opening =
    rules.length === 1 ? 'The rule in the way is' : `The rules in conflict are${isMinimal ? '' : ' among'}`;
  return [`${opening} ${listOf(quoted, Infinity)}${given}.`];
}
