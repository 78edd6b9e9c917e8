import { periodHours } from '../basics/series';
import { sum } from '../basics/sum';
import type { Case } from '../case';
import { pricePlan } from '../checker/cost';
import type { CostByKind } from '../features';
import type { Plan } from '../plan';
import { linesInPlan, powerLines } from '../plan/parts';
import { planDay } from '../plan/plan-day';
import { deliveredMw } from './delivered';

/** What a unit, or another part of the plan, did under one plan. Only a unit has the optional figures. */
export interface Output {
  name: string;
  mw: number[];
  energyMwh: number;
  cost?: number;
  starts?: number;
  hoursRun?: number;
}

/** The plan, the actual or the hindsight, priced on the true curves. */
export interface Side {
  cost: number;
  costByKind: CostByKind;
  units: Output[];
  others: Output[];
  deliveredMw: number[];
}

export function sideOf({ case: validCase, plan }: { case: Case; plan: Plan }): Side {
  const day = planDay(validCase, plan);
  const hours = periodHours(validCase.scenario);
  const output = (name: string, mw: number[]) => ({ name, mw, energyMwh: hours * sum(mw) });
  return {
    ...pricePlan(day),
    units: day.unitSummaries.map(({ name, cost, starts, hoursRun }, at) => ({
      ...output(name, day.units[at].mw),
      cost,
      starts,
      hoursRun,
    })),
    others: powerLines(linesInPlan(plan))
      .filter(({ series, owners }) => series.isIn?.(validCase, owners) ?? true)
      .map(({ label, values }) => output(label, values)),
    deliveredMw: deliveredMw(plan),
  };
}

/** One side of the legs that follow each other. What a leg lacks, such as a purchase, is 0 there. */
export function joinSides(sides: Side[]): Side {
  const joinOutputs = (list: 'units' | 'others') =>
    [...new Set(sides.flatMap((side) => side[list].map(({ name }) => name)))].map((name): Output => {
      const own = sides.map((side) => side[list].find((output) => output.name === name));
      const total = (figure: Exclude<keyof Output, 'name' | 'mw'>) => sum(own.map((output) => output?.[figure] ?? 0));
      return {
        name,
        mw: sides.flatMap((side, at) => own[at]?.mw ?? side.deliveredMw.map(() => 0)),
        energyMwh: total('energyMwh'),
        ...(list === 'units' && { cost: total('cost'), starts: total('starts'), hoursRun: total('hoursRun') }),
      };
    });
  const kinds = [...new Set(sides.flatMap(({ costByKind }) => Object.keys(costByKind)))] as (keyof CostByKind)[];
  const costs = kinds.map((kind) => [kind, sum(sides.map(({ costByKind }) => costByKind[kind] ?? 0))]);
  return {
    cost: sum(sides.map(({ cost }) => cost)),
    costByKind: Object.fromEntries(costs),
    units: joinOutputs('units'),
    others: joinOutputs('others'),
    deliveredMw: sides.flatMap((side) => side.deliveredMw),
  };
}
