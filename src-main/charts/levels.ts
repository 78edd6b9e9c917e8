import { sum, sumByPeriod } from '../model/basics/sum';
import type { Case } from '../model/case';
import type { Plan } from '../model/plan';
import { isList, linesInPlan, PLAN_PARTS, powerLines } from '../model/plan/parts';
import { countOf } from '../model/words';
import { partColor } from './colors';
import { MOST_LAYERS_OF_A_LIST } from './dispatch-layers';

/** The energy that something holds through a plan. */
export interface Level {
  name: string;
  color: string;
  /** At the start, then at each period's end. */
  edgesMwh: number[];
  capacityMwh: number;
  /** Negative while it charges. */
  mw: number[];
}

/** The entries of one list of a plan. */
export interface LevelGroup {
  noun: string;
  levels: Level[];
}

/** Each part of a plan that declares a level. */
export function levelGroups(planned: Case, plan: Partial<Plan>): LevelGroup[] {
  const lines = linesInPlan(plan);
  return PLAN_PARTS.filter(isList).flatMap(({ key, noun }) => {
    const own = lines.filter(({ planKey }) => planKey === key);
    const outputs = new Map(powerLines(own).map(({ owners, values }) => [owners[0], values]));
    const levels = own
      .flatMap(({ series, owners, values }) => {
        const bounds = series.level?.(planned, owners);
        return bounds
          ? { name: owners[0], edgesMwh: [bounds.startMwh, ...values], capacityMwh: bounds.capacityMwh }
          : [];
      })
      .map((level, index) => ({ ...level, color: partColor(key, index), mw: outputs.get(level.name) ?? [] }));
    return levels.length > 0 ? { noun, levels } : [];
  });
}

/** One line an entry, or one for them all where the dispatch chart merges them too. */
export function drawnLevels({ noun, levels }: LevelGroup): Level[] {
  if (levels.length <= MOST_LAYERS_OF_A_LIST) return levels;
  return [
    {
      name: countOf(levels.length, noun),
      color: levels[0].color,
      edgesMwh: sumByPeriod(levels.map(({ edgesMwh }) => edgesMwh)),
      capacityMwh: sum(levels.map(({ capacityMwh }) => capacityMwh)),
      mw: sumByPeriod(levels.map(({ mw }) => mw)),
    },
  ];
}
