import type { PlanRules } from '../../declarations/plan-rules';
import { costOfUnits, UNIT_COST_KINDS } from './cost';
import type { ThermalDay } from './day';
import { checkMinimumTimes } from './rules/minimum-times';
import { checkModes } from './rules/modes';
import { checkOutputLimits } from './rules/output-limits';
import { checkPassages, checkPromisedStart } from './rules/passages';
import { checkRamps } from './rules/ramps';
import { checkStartStopLimits } from './rules/start-stop-limits';
import { checkWindows } from './rules/windows';
import type { ThermalCase } from './schema';

const UNIT_RULES = [
  checkOutputLimits,
  checkRamps,
  checkStartStopLimits,
  checkMinimumTimes,
  checkWindows,
  checkPassages,
  checkPromisedStart,
  checkModes,
];

export const thermalRules = {
  checkUnits: ({ units }) => units.flatMap((unit) => UNIT_RULES.flatMap((check) => [...check(unit)])),
  costKinds: UNIT_COST_KINDS,
  cost: ({ unitSummaries }) => costOfUnits(unitSummaries),
} satisfies PlanRules<ThermalCase, ThermalDay>;
