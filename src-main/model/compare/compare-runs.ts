import type { Case } from '../case';
import { costKindsIn } from '../explain';
import { compareInputs, type InputDifference } from './compare-inputs';
import type { CostByKind } from '../explain/explanation';
import type { UnitSchedule } from '../plan';
import type { Result } from '../result';
import { spansWhere, type Span } from '../basics/spans';

export type { InputDifference };

export interface ComparedRun {
  case: Case;
  result?: Result | null;
}

/** A stretch of periods in which a unit is on in one run and off in the other. */
export interface CommitmentDifference extends Span {
  unit: string;
  onAfter: boolean;
}

export interface Change {
  before: number;
  after: number;
  change: number;
}

export interface CostChange extends Change {
  /** The change as a fraction of the size of the cost before. */
  fraction: number;
  /** Where the change between the two true optima is proven to lie. It needs both bounds. */
  provenRange?: { least: number; most: number };
}

export interface RunComparison {
  inputs: InputDifference[];
  /** The periods, from the first, that both plans have: 0 if a plan is missing or the period lengths differ. */
  periodsCompared: number;
  /** A unit that one of the plants lacks counts as off there. */
  commitments: CommitmentDifference[];
  /** Absent unless both runs have a plan, in one currency. */
  cost?: CostChange;
  /** The kinds of cost that either run has. */
  costByKind: (Change & { kind: keyof CostByKind })[];
}

export function compareCommitments(
  before: UnitSchedule[],
  after: UnitSchedule[],
  periods: number,
): CommitmentDifference[] {
  const [onBefore, onAfter] = [before, after].map((units) => new Map(units.map(({ name, on }) => [name, on])));
  return [...new Set([...onAfter.keys(), ...onBefore.keys()])].flatMap((unit) => {
    const [was, is] = [onBefore.get(unit), onAfter.get(unit)];
    const movedBy = (step: number) =>
      spansWhere(periods, (period) => (is?.[period] ?? 0) - (was?.[period] ?? 0) === step).map((span) => ({
        unit,
        ...span,
        onAfter: step === 1,
      }));
    return [...movedBy(1), ...movedBy(-1)].sort((a, b) => a.from - b.from);
  });
}

function changeOf(before: number, after: number): Change {
  return { before, after, change: after - before };
}

function compareCosts(before: Result, after: Result): Pick<RunComparison, 'cost' | 'costByKind'> {
  if (before.cost === undefined || after.cost === undefined) return { costByKind: [] };
  const cost: CostChange = {
    ...changeOf(before.cost, after.cost),
    fraction: (after.cost - before.cost) / Math.max(Math.abs(before.cost), 1),
  };
  if (before.lowerBound !== undefined && after.lowerBound !== undefined) {
    cost.provenRange = { least: after.lowerBound - before.cost, most: after.cost - before.lowerBound };
  }
  const [was, is] = [before.costByKind, after.costByKind];
  if (!was || !is) return { cost, costByKind: [] };
  const changes = costKindsIn(was, is).map((kind) => ({ kind, ...changeOf(was[kind] ?? 0, is[kind] ?? 0) }));
  return { cost, costByKind: changes };
}

export function compareRuns(before: ComparedRun, after: ComparedRun): RunComparison {
  const inputs = compareInputs(before.case, after.case);
  if (!before.result?.units || !after.result?.units) {
    return { inputs, periodsCompared: 0, commitments: [], costByKind: [] };
  }
  const [was, is] = [before.case.scenario, after.case.scenario];
  const periodsCompared =
    was.periodMinutes === is.periodMinutes ? Math.min(was.demandMw.length, is.demandMw.length) : 0;
  const currencies = new Set([before.case.plant.currency, after.case.plant.currency].filter(Boolean));
  return {
    inputs,
    periodsCompared,
    commitments: compareCommitments(before.result.units, after.result.units, periodsCompared),
    ...(currencies.size > 1 ? { costByKind: [] } : compareCosts(before.result, after.result)),
  };
}
