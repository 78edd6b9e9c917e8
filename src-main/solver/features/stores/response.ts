import { boundFromDuals, solveInterior, type SeparableProgramme } from '../../math/interior-point';
import { ProgrammeBuilder } from '../../math/programme-builder';
import type { Prices, Response } from '../../problem/resource';
import type { Allowed } from '../../problem/schedule';
import { StoreRules } from './rules';
import { canKeepLevel, dropOverlap, NO_FLOW_MW, overlapOf, type SolverStore } from './solver-store';

/** Solving for a period takes about as long as carrying a unit's run through this many. */
const WORK_A_PERIOD = 40;

/** A store's best response under one set of open sides. Only the prices change from one to the next. */
export class StoreResponder {
  private readonly rules: StoreRules;
  private readonly programme: SeparableProgramme;
  private readonly isPossible: boolean;

  constructor(
    private readonly store: SolverStore,
    allowed: Allowed,
  ) {
    this.isPossible = canKeepLevel(store, allowed);
    this.rules = new StoreRules(store, allowed);
    const builder = new ProgrammeBuilder();
    this.rules.links.forEach(({ target }, link) => builder.addRow(target, link));
    for (const { width, links } of this.rules.variables) {
      builder.addVariable(width, 0);
      for (const [link, rate] of links) builder.enter(link, rate);
    }
    this.programme = builder.build().programme;
  }

  respond({ rows: prices, penalty, bonus }: Prices, cutoff: number): Response {
    const { store, rules, programme } = this;
    if (!this.isPossible) return { value: cutoff, work: 0 };
    const { cost, square } = programme;
    rules.variables.forEach((variable, j) => {
      const paying = variable.rows.filter(({ family, index }) => family.sense === 'equal' || prices[index] > 0);
      cost[j] = paying.reduce((sum, { index }) => sum - variable.rate * prices[index], variable.cost);
      square[j] = (paying.length * penalty) / 2;
    });
    if (bonus) {
      [...rules.charge, ...rules.discharge, ...rules.held].forEach(
        (j, k) => j >= 0 && (cost[j] -= bonus[store.periods + k]),
      );
    }
    // The interior method wants costs near 1.
    const scale = cost.reduce((most, price) => Math.max(most, Math.abs(price)), 0) || 1;
    cost.forEach((_, j) => ([cost[j], square[j]] = [cost[j] / scale, square[j] / scale]));
    const { x, rowDual } = solveInterior(programme);
    const paid = bonus?.subarray(0, store.periods).reduce((sum, amount) => sum + amount, 0) ?? 0;
    const value = scale * boundFromDuals(programme, rowDual) - paid;
    const work = WORK_A_PERIOD * store.periods;
    if (value >= cutoff) return { value: cutoff, work };
    const schedule = rules.read((variable) => x[variable]);
    // A cut may pay for the overlap itself, and the dual must then see that in the column.
    const overlapMw = overlapOf(store, schedule) ?? [];
    const isPaid = (charge: number, t: number) =>
      overlapMw[t] > NO_FLOW_MW && cost[charge] + cost[rules.discharge[t]] < -1e-9;
    if (!rules.charge.some(isPaid)) dropOverlap(store, schedule);
    return { value, schedule, work };
  }
}
