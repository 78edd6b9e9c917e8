import { scaled, type LinearModel, type Terms } from '../../../math/linear-model';
import type { MilpPart, MilpRequest } from '../../../problem/resource';
import { BALANCE, isAsked, RESERVE } from '../../../problem/rows';
import type { Allowed, Schedule } from '../../../problem/schedule';
import { termsIn, type RowTerm, type SolverUnit } from '../solver-unit';
import { hasTransients } from '../switches';
import { addCommitment } from './commitment-rules';
import { CurveTerms } from './curve-terms';
import { addExactStarts, type TieredStart } from './exact-starts';
import { addModeOutputs, addModes } from './mode-rules';
import { addOutput } from './output-rules';
import { addProducts } from './product-rules';
import { shareOut } from './share-out';
import { addStartCosts } from './start-costs';
import { Tangents } from './tangents';
import type { CommitmentColumns, UnitBlock } from './unit-block';

export class UnitMilpPart implements MilpPart, UnitBlock {
  readonly count: number;
  readonly allowed: Allowed;
  private readonly byMode: Tangents[];

  constructor(
    readonly unit: SolverUnit,
    request: MilpRequest,
  ) {
    this.count = request.count ?? 1;
    this.allowed = request.allowed ?? unit.allowed;
    this.byMode = unit.modes.map((mode) => new Tangents(mode, request));
  }

  get isExact(): boolean {
    return !this.byMode.some(({ isCurved }) => isCurved);
  }

  get tangents(): number {
    return this.byMode.flatMap(({ pointsMw }) => pointsMw).reduce((count, points) => count + points.length, 0);
  }

  addTangentsAt({ state, mw }: Schedule, tolerance: number): number {
    return state.filter((mode, t) => mode > 0 && this.byMode[mode - 1].addAt(t, mw[t], tolerance)).length;
  }

  addTo(model: LinearModel, supply: Terms[]) {
    const { unit } = this;
    const [balance, reserve] = [unit.rows.of(BALANCE), unit.rows.of(RESERVE)];
    model.offset += this.count * unit.before.carriedCost;
    const commitment = addCommitment(model, this);
    const needsExactTiers =
      hasTransients(unit) || unit.before.isRunningUp || unit.startTiers.some((tier) => tier.fuelGj > 0);
    const restarts = needsExactTiers ? [] : addStartCosts(model, this, commitment);
    const tiered = needsExactTiers ? this.addSwitches(model, commitment, supply) : [];
    const { modes, jumps } = addModes(model, this, commitment);
    const columns = addOutput(model, this, commitment, jumps, (t) => isAsked(reserve[t]));
    const { output, reachable } = columns;
    const modeOutputs = addModeOutputs(model, this, commitment, modes, columns);
    commitment.on.forEach((on, t) => {
      if (model.upper[on] === 0) return;
      charge(supply, unit.crews, t, [[commitment.start[t], 1]]);
      supply[balance[t].index].push([on, unit.minMw], [output[t], 1]);
      if (unit.reserveIsRamped) supply[reserve[t].index].push([on, unit.minMw], [reachable[t], 1]);
      unit.modes.forEach((mode, m) => {
        if (model.upper[modes[m].on[t]] === 0) return;
        if (!unit.reserveIsRamped) supply[reserve[t].index].push([modes[m].on[t], mode.highMw[t]]);
        const curves = new CurveTerms(model, unit, mode, modes[m], modeOutputs[m][t], t, this.byMode[m].pointsMw[t]);
        model.addCost(curves.of(mode.cost[t]));
        if (mode.heat) charge(supply, mode.burn.caps, t, curves.of(mode.heat[t]));
      });
    });
    const held =
      unit.holdings.length > 0 ? addProducts(model, unit, { ...commitment, ...columns, modes, tiered }, supply) : [];
    return (values: Float64Array) => {
      const schedules = shareOut(this, { ...commitment, output, restarts }, values);
      const modeAt = (t: number) => 1 + modes.findIndex(({ on }) => values[on[t]] > 0.5);
      for (const { state } of schedules) state.forEach((isOn, t) => (state[t] = isOn && modeAt(t)));
      if (held.length > 0)
        schedules[0].extra = Float64Array.from(held, (parts) => parts.reduce((mw, j) => mw + values[j], 0));
      return schedules;
    };
  }

  /** Starts by tier, with the fuel that they burn, and the output of run-ups and run-downs. */
  private addSwitches(model: LinearModel, commitment: CommitmentColumns, supply: Terms[]): TieredStart[] {
    const { unit, allowed } = this;
    const give = (column: number, profileMw: ArrayLike<number>, from: number) => {
      for (let t = from; t < Math.min(from + profileMw.length, allowed.length); t++) {
        for (const row of unit.rows.demandRows(t)) supply[row.index].push([column, profileMw[t - from]]);
      }
    };
    const starts = addExactStarts(model, this, commitment);
    for (const { column, t, tier, runUpMw } of starts) {
      give(column, runUpMw, t - runUpMw.length);
      charge(supply, unit.startFuel.caps, t, [[column, unit.startTiers[tier].fuelGj]]);
    }
    commitment.stop.forEach((column, t) => give(column, unit.runDownMw, t));
    give(model.addColumn(1, 1), unit.before.carriedMw ?? [], 0);
    return starts;
  }
}

/** Takes an amount in period t from the rows that count it. */
function charge(supply: Terms[], counting: RowTerm[], t: number, amount: Terms): void {
  for (const { row, weight } of termsIn(counting, t)) supply[row.index].push(...scaled(amount, -weight));
}
