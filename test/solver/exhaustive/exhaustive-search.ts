import type { Case } from '../../../src-main/model/case';
import type { Plan } from '../../../src-main/model/plan';
import { minimise } from './convex-programme';
import { dispatchModel } from './dispatch';
import { HAIR, hoursOf, initialOf, product, total } from './inputs';
import { unitChoices, type Piece, type UnitChoice } from './unit-choices';

/**
 * The true optimum of a tiny case, or undefined where it has no plan: every commitment and every convex piece of every
 * curve is tried, and each is dispatched exactly. It shares no code with the solver or the checker. Unless it
 * `triesAll`, it passes over a commitment whose periods, each taken alone, already cost more than the best plan.
 */
export function searchExhaustively(tiny: Case, { triesAll = false } = {}): { cost: number; plan: Plan } | undefined {
  let best: { cost: number; plan: Plan } | undefined;
  const candidates = triesAll
    ? commitmentsOf(tiny).map((choices) => ({ choices, floor: -Infinity }))
    : hopefulsOf(tiny);
  for (const { choices, floor } of candidates) {
    const cutoff = best ? best.cost - HAIR : Infinity;
    if (floor >= cutoff) break;
    const { programme, readPlan } = dispatchModel(tiny, choices);
    const solution = minimise(programme, cutoff - switchingCostOf(choices));
    if (solution) best = { cost: solution.value + switchingCostOf(choices), plan: readPlan(solution.x) };
  }
  return best;
}

/** Weights on one period's amounts, by the names that the dispatch gives them. */
export interface Aim {
  period: number;
  weights: Record<string, number>;
}

/** Gives, for every commitment that has a plan, the one in which an aim's sum is least. */
export function extremePlansOf(tiny: Case): (aim: Aim) => Plan[] {
  const models = hopefulsOf(tiny)
    .map(({ choices }) => dispatchModel(tiny, choices))
    .filter(({ programme }) => {
      for (const variable of programme.variables) variable.cost = 0;
      return minimise(programme, Infinity);
    });
  return ({ period, weights }) =>
    models.map(({ programme, named, readPlan }) => {
      for (const one of named)
        programme.variables[one.index].cost = one.period === period ? (weights[one.name] ?? 0) : 0;
      return readPlan(minimise(programme, Infinity).x);
    });
}

/** The best plan of every commitment that has one, at its cost less what `paid` gives for each MW of an amount. */
export function paidPlansOf(tiny: Case, paid: Record<string, number[]>): { cost: number; plan: Plan }[] {
  return commitmentsOf(tiny).flatMap((choices) => {
    const { programme, named, readPlan } = dispatchModel(tiny, choices);
    for (const { name, period, index } of named) programme.variables[index].cost -= paid[name]?.[period] ?? 0;
    const solution = minimise(programme, Infinity);
    return solution ? { cost: solution.value + switchingCostOf(choices), plan: readPlan(solution.x) } : [];
  });
}

const switchingCostOf = (choices: UnitChoice[]) => total(choices.map(({ switchingCost }) => switchingCost));

function commitmentsOf(tiny: Case): UnitChoice[][] {
  return product(tiny.plant.units.map((unit) => unitChoices(tiny, unit))).filter((choices) =>
    keepsCrews(tiny, choices),
  );
}

/** The commitments in which each period alone has a dispatch, with the least that they can cost, the cheapest first. */
function hopefulsOf(tiny: Case) {
  const numbers = new Map<Piece, number>();
  const numberOf = (piece: Piece) => numbers.get(piece) ?? numbers.set(piece, numbers.size).get(piece);
  const floors = new Map<string, number>();
  function floorIn(choices: UnitChoice[], period: number): number {
    const key = choices.map(({ periods }) => numberOf(periods[period])).join();
    if (!floors.has(key))
      floors.set(key, minimise(dispatchModel(tiny, choices, period).programme, Infinity)?.value ?? Infinity);
    return floors.get(key);
  }
  return commitmentsOf(tiny)
    .map((choices) => ({
      choices,
      floor: tiny.scenario.demandMw.reduce(
        (sum, _, period) => (sum < Infinity ? sum + floorIn(choices, period) : sum),
        switchingCostOf(choices),
      ),
    }))
    .filter(({ floor }) => floor < Infinity)
    .sort((a, b) => a.floor - b.floor);
}

function keepsCrews(tiny: Case, choices: UnitChoice[]): boolean {
  const h = hoursOf(tiny);
  return (tiny.plant.crews ?? []).every(({ units, starts, hours = h }) => {
    const own = choices.filter(({ unit }) => units.includes(unit.name));
    const planned = own.flatMap((choice) => choice.starts.map(({ period }) => period * h));
    const past = units.map((name) => initialOf(tiny, name)).flatMap((state) => (state?.on ? -state.hours : []));
    const startsUpTo = (time: number) =>
      [...past, ...planned].filter((one) => one <= time && time - one < hours - HAIR);
    return planned.every((time) => startsUpTo(time).length <= starts);
  });
}
