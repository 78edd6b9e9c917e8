import type { Case, Unit } from '../../../src-main/model/case';
import { CASE_RULES } from './case-rules';
import type { Draw } from './draw';
import { resized } from './resized';
import { FUELS, UNIT_RULES, type Setting } from './unit-rules';

/** What sets a size of case apart. All sizes share the rules. */
export interface Outline extends Omit<Setting, 'h'> {
  periodMinutes: number;
  ranges: Pick<Unit, 'minMw' | 'maxMw'>[];
  /** Each period's demand as a share of the plant's capacity. */
  load: number[];
  /** Where given, the last unit is a dear one of this size that can do anything, which gives most cases a plan. */
  peakerMw?: number;
}

/** Plain plants keep a share, since the solver has ways of its own for them. */
export const drawRealism = (draw: Draw) => draw.oneOf(0, 1, 2, 3, 3, 4, 5);

const PEAKER = { name: '', minMw: 0, cost: { kind: 'quadratic', a: 0, b: 90, c: 10 } } as const;

/** A plant may hold a twin, which the solver counts rather than tells apart. */
function drawUnits({ ranges, peakerMw }: Outline, setting: Setting, draw: Draw): Unit[] {
  const units = ranges.map((range) => {
    const unit: Unit = { name: '', ...range };
    for (const rule of UNIT_RULES) rule(unit, draw, setting);
    return unit;
  });
  if (units.length > 1 && draw.chance(2)) units[1] = units[0];
  if (peakerMw) units[units.length - 1] = { ...PEAKER, maxMw: peakerMw };
  return units.map((unit, index) => ({ ...unit, name: String.fromCharCode(65 + index) }));
}

/** A valid case, with or without a plan, that may hold any rule of the format. */
export function drawCase(outline: Outline, draw: Draw): Case {
  const { periodMinutes, load, realism, isCrowded } = outline;
  const setting = { h: periodMinutes / 60, realism, isCrowded };
  const plant = { name: 'Drawn', fuels: FUELS, units: drawUnits(outline, setting, draw) };
  const capacityMw = plant.units.reduce((sum, { maxMw }) => sum + maxMw, 0);
  const demandMw = load.map((share) => Math.round(Math.max(share, 0) * capacityMw));
  const scenario = { name: 'Drawn', periodMinutes, demandMw };
  const draft = { plant, scenario, periods: load.length, capacityMw, ...setting };
  for (const rule of CASE_RULES) rule(draft, draw);
  // An odd size turns exact ties into ties but for rounding.
  return resized({ format: 'stoker-case', version: 1, plant, scenario }, draw.oneOf(1, 1, 1, 3.7, 0.3));
}
