import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { reasonsIn } from '../../src-main/model/explain/why';

const STEP_MW = 0.009;
const CLEAR_STEP_MW = 0.02;
const CHECKER_RULES = { reserve: 'reserve', product: 'holding', 'fuel-cap': 'fuel-cap', 'co2-cap': 'co2-cap' };
const PLANT_RULES = ['balance', ...Object.values(CHECKER_RULES)];

/** What the checker makes of one unit's output moved in one period: the cost a MWh, and the rules that break. */
function moved(planned, result, index, period, byMw) {
  const units = structuredClone(result.units);
  units[index].mw[period] += byMw;
  const plan = { ...result, units };
  const { unitSummaries, costByKind } = explainPlan(planned, plan);
  const mwh = (byMw * planned.scenario.periodMinutes) / 60;
  const rules = checkPlan(planned, plan).findings.map(({ rule }) => rule);
  return {
    cost: (unitSummaries[index].cost - result.unitSummaries[index].cost) / mwh,
    unburnt: (costByKind.takeOrPay ?? 0) - (result.costByKind.takeOrPay ?? 0),
    unheld: (costByKind.reserveNotHeld ?? 0) - (result.costByKind.reserveNotHeld ?? 0),
    rules,
    isAllowed: rules.every((rule) => PLANT_RULES.includes(rule)),
  };
}

/**
 * Holds what a result says of its running units to the checker. The incremental cost is what a little more costs. A
 * rule that is said to hold a unit suffers from the move that would pay, and where such a move is open a rule is named.
 */
export function untruthsIn(planned, result): string[] {
  return result.whyInMoney.flatMap((why, index) =>
    why.incrementalCost.flatMap((stated, period) => {
      if ((stated === null) !== (result.units[index].on[period] === 0)) return `${why.name} ${period + 1}: on or off`;
      const price = result.marginalPrice[period];
      if (stated === null || price === null) return [];
      const slack = 0.05 + 0.002 * Math.abs(price);
      return (['down', 'up'] as const)
        .flatMap((effect) => {
          const side = effect === 'down' ? 1 : -1;
          const move = moved(planned, result, index, period, side * CLEAR_STEP_MW);
          const gain = side * (price - move.cost);
          const isConcaveCorner = side < 0 && move.cost > stated + slack;
          const named = reasonsIn(why, period).filter((reason) => reason.effect === effect);
          const suffers = ({ kind }) => {
            if (kind === 'contract') return move.unburnt > 0;
            if (kind === 'reserve' && move.unheld > 0) return true;
            // The checker's tolerance on a cap is a share of it.
            const step = kind.endsWith('cap') ? side : side * CLEAR_STEP_MW;
            return moved(planned, result, index, period, step).rules.includes(CHECKER_RULES[kind]);
          };
          return [
            side > 0 && move.isAllowed && Math.abs(move.cost - stated) > slack && `costs ${move.cost}, not ${stated}`,
            named.length === 0 &&
              move.isAllowed &&
              gain > slack &&
              !isConcaveCorner &&
              `would gain ${gain}, and nothing holds it ${effect}`,
            named.length > 0 && gain <= 0 && `is not held ${effect}`,
            named.length > 0 && !moved(planned, result, index, period, side * STEP_MW).isAllowed && 'holds itself',
            ...named.map((reason) => !suffers(reason) && `is not held ${effect} by ${reason.kind}`),
          ];
        })
        .filter(Boolean)
        .map((fault) => `${why.name} ${period + 1}: ${fault}`);
    }),
  );
}
