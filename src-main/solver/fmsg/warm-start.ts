import type { Multipliers } from '../../model/result';
import { Bundle } from '../lagrangian/bundle';
import { meritOrderPrices } from '../lagrangian/merit-order';
import { tryMending } from '../lagrangian/mend';
import { MAY_BE_OFF, MAY_BE_ON, type Problem } from '../problem/problem';
import type { Run } from '../run/run';
import { columnOf, PHASES, type Column } from '../unit/schedule';

export function multipliersOf({ periods, capScales }: Problem, prices: Float64Array): Multipliers {
  return {
    balance: [...prices.subarray(0, periods)],
    reserve: [...prices.subarray(periods, 2 * periods)],
    caps: capScales.map((scale, k) => prices[2 * periods + k] / scale),
  };
}

/** The dual at the earlier run's multipliers where they fit and are any good, else at merit-order prices. */
export function firstDual(run: Run): Bundle {
  const { problem } = run;
  const dual = Bundle.startingAt(problem, meritOrderPrices(problem));
  const earlier = run.request.warmStart?.multipliers;
  if (earlier?.balance.length === problem.periods && dual.value < Infinity) {
    const reserve = earlier.balance.map((_, t) =>
      problem.need[problem.periods + t] > -Infinity ? (earlier.reserve[t] ?? 0) : 0,
    );
    const caps = problem.capScales.map((scale, k) => (earlier.caps[k] ?? 0) * scale);
    const prices = new Float64Array([...earlier.balance, ...reserve, ...caps]);
    // Past this, rounding would make the dual value untrustworthy.
    if (prices.every((price) => Math.abs(price) < 1e4 * problem.priceScale)) dual.tryCentre(prices);
  }
  return dual;
}

/** Brings the earlier run's plan as near as today's rules allow, and mends it if it no longer meets the load. */
export function tryEarlierPlan(run: Run, dual: Bundle): void {
  const { problem, request } = run;
  const earlier = new Map(request.warmStart?.units?.map((unit) => [unit.name, unit.on]));
  if (![...earlier.values()].some((on) => on.length === problem.periods)) return;
  const { programme, centre } = dual;
  const columns = problem.units.map((unit, i): Column => {
    const wasOn = earlier.get(request.case.plant.units[i].name) ?? [];
    const same = unit.allowed.map((may, t) => may & (wasOn[t] ? MAY_BE_ON : MAY_BE_OFF));
    if (programme.solve(unit, { rows: centre, stiffness: 0 }, same) === Infinity) {
      const pull = problem.priceScale * unit.maxMw;
      const bonus = programme.bonus.map((_, k) => (wasOn[Math.floor(k / PHASES)] ? pull : -pull));
      programme.solve(unit, { rows: centre, stiffness: 0, bonus });
    }
    return columnOf(unit, programme.schedule);
  });
  tryMending(run, columns, centre);
  (run.best?.columns ?? columns).forEach((column, i) => dual.add(i, column));
}
