import { scaled, type LinearModel, type Terms } from '../../../math/linear-model';
import type { MilpPart, MilpRequest } from '../../../problem/resource';
import { BALANCE, isAsked, RESERVE } from '../../../problem/rows';
import type { Allowed, Schedule } from '../../../problem/schedule';
import { valueAt } from '../curve';
import type { SolverUnit } from '../solver-unit';
import { addCommitment } from './commitment-rules';
import { CurveTerms } from './curve-terms';
import { addOutput } from './output-rules';
import { shareOut } from './share-out';
import { addStartCosts } from './start-costs';
import { addTangentsAt, evenTangents, isCurved } from './tangents';
import type { UnitBlock } from './unit-block';

export class UnitMilpPart implements MilpPart, UnitBlock {
  readonly count: number;
  readonly allowed: Allowed;
  readonly tangentsMw: number[][];

  constructor(
    readonly unit: SolverUnit,
    { tolerance, mostTangents, count = 1, allowed = unit.allowed }: MilpRequest,
  ) {
    this.count = count;
    this.allowed = allowed;
    const even = evenTangents(unit, tolerance * Math.abs(valueAt(unit.cost, unit.maxMw)), mostTangents);
    this.tangentsMw = Array.from(allowed, () => [...even]);
  }

  get isExact(): boolean {
    return !isCurved(this.unit);
  }

  get tangents(): number {
    return this.tangentsMw.reduce((count, points) => count + points.length, 0);
  }

  addTangentsAt(schedule: Schedule, tolerance: number): number {
    return addTangentsAt(this, schedule, tolerance);
  }

  addTo(model: LinearModel, supply: Terms[]) {
    const { unit } = this;
    const [balance, reserve] = [unit.rows.of(BALANCE), unit.rows.of(RESERVE)];
    const commitment = addCommitment(model, this);
    const restarts = addStartCosts(model, this, commitment);
    const { output, reachable } = addOutput(model, this, commitment, (t) => isAsked(reserve[t]));
    commitment.on.forEach((on, t) => {
      if (model.upper[on] === 0) return;
      supply[balance[t].index].push([on, unit.minMw], [output[t], 1]);
      if (unit.reserveIsRamped) supply[reserve[t].index].push([on, unit.minMw], [reachable[t], 1]);
      else supply[reserve[t].index].push([on, unit.highMw[t]]);
      const curves = new CurveTerms(model, this, commitment, output[t], t);
      model.addCost(curves.of(unit.cost));
      if (!unit.heat) return;
      const heat = curves.of(unit.heat);
      for (const { row, perGj } of unit.caps) {
        if (row.from <= t && t < row.to) supply[row.index].push(...scaled(heat, -perGj));
      }
    });
    return (values: Float64Array) => shareOut(this, { ...commitment, output, restarts }, values);
  }
}
