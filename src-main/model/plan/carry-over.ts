import type { Case, Scenario } from '../case';
import { sliceScenario } from '../case/horizon';
import { FEATURES } from '../features';
import type { Plan } from './index';
import { planDay } from './plan-day';

/** Where so many periods of a plan leave the plant, as keys of the scenario that follows them. */
export function stateAfter(validCase: Case, plan: Plan, periodsDone: number): Partial<Scenario> {
  const day = planDay(validCase, plan);
  return Object.assign({}, ...FEATURES.map((feature) => feature.stateAfter?.(day, periodsDone)));
}

/** The case of the periods that remain once so many of a plan are done. The rest of that plan is valid in it. */
export function remainingCase(validCase: Case, plan: Plan, periodsDone: number): Case {
  const day = planDay(validCase, plan);
  const left: Scenario = Object.assign(
    { ...validCase.scenario },
    ...FEATURES.map(({ leftAfter }) => leftAfter?.(day, periodsDone)),
  );
  const rest = sliceScenario(left, periodsDone + 1, left.demandMw.length);
  return { ...validCase, scenario: { ...rest, ...stateAfter(validCase, plan, periodsDone) } };
}
