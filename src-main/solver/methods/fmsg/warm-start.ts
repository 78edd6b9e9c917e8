import type { Multipliers } from '../../../model/result';
import { Bundle } from '../../dual/bundle';
import { meritOrderPrices } from '../../dual/merit-order';
import type { Run } from '../../goal/run';
import { tryMending } from '../../heuristics/mend';
import { nearestSchedule } from '../../heuristics/nearest-schedule';
import type { Problem } from '../../problem/problem';
import { BALANCE, isAsked } from '../../problem/rows';

/** In typical prices. Past this, rounding would make the dual value untrustworthy. */
const HIGHEST_PRICE = 1e4;

export function multipliersOf({ rows }: Problem, prices: Float64Array): Multipliers {
  return Object.fromEntries(
    rows.families.map((family) => [family.name, rows.of(family).map((row) => prices[row.index] / row.scale)]),
  );
}

/** The dual at the earlier run's multipliers where they fit and are any good, else at merit-order prices. */
export function firstDual(run: Run): Bundle {
  const { rows, periods, priceScale } = run.problem;
  const dual = Bundle.startingAt(run.problem, meritOrderPrices(run.problem));
  const earlier = run.request.warmStart?.multipliers;
  if (earlier?.[BALANCE.name]?.length !== periods || dual.value === Infinity) return dual;
  const prices = new Float64Array(rows.count);
  for (const family of rows.families) {
    rows.of(family).forEach((row, k) => {
      if (isAsked(row)) prices[row.index] = (earlier[family.name]?.[k] ?? 0) * row.scale;
    });
  }
  if (prices.every((price) => Math.abs(price) < HIGHEST_PRICE * priceScale)) dual.tryCentre(prices);
  return dual;
}

/** Brings the earlier run's plan as near as today's rules allow, and mends it if it no longer meets the load. */
export function tryEarlierPlan(run: Run, dual: Bundle): void {
  const { problem, request } = run;
  const { centre } = dual;
  const earlier = problem.scheduled.map((resource) => resource.stateIn(request.warmStart ?? {}) ?? []);
  if (!earlier.some((state) => state.length === problem.periods)) return;
  const columns = problem.resources.flatMap((resource, i) => {
    const schedule =
      resource.kind === 'scheduled'
        ? nearestSchedule(problem, resource, earlier[i], centre)
        : resource.respond({ rows: centre, penalty: 0 }).schedule;
    return schedule ? resource.columnOf(schedule) : [];
  });
  if (columns.length < problem.resources.length) return;
  tryMending(run, columns, centre);
  problem.scheduled.forEach((_, i) => dual.add(i, (run.best?.columns ?? columns)[i]));
}
