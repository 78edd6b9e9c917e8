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

/** A stretch in which a unit is on in both runs, but in different modes. */
export interface ModeDifference extends Span {
  unit: string;
  before: string;
  after: string;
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
  modes: ModeDifference[];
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

export function compareModes(before: UnitSchedule[], after: UnitSchedule[], periods: number): ModeDifference[] {
  const modesBefore = new Map(before.map(({ name, mode }) => [name, mode]));
  return after.flatMap(({ name: unit, mode = [] }) => {
    const differences: ModeDifference[] = [];
    mode.slice(0, periods).forEach((is, period) => {
      const was = modesBefore.get(unit)?.[period];
      if (!was || !is || was === is) return;
      const last = differences.at(-1);
      if (last?.to === period && last.before === was && last.after === is) last.to++;
      else differences.push({ unit, from: period + 1, to: period + 1, before: was, after: is });
    });
    return differences;
  });
}

/** A stretch in which a unit's state differs, with both states in words. */
export type StateDifference = ModeDifference & CommitmentDifference;

/** The differences of commitment and of mode together, by unit and then by time. */
export function stateDifferences({
  commitments,
  modes,
}: Pick<RunComparison, 'commitments' | 'modes'>): StateDifference[] {
  const all = [
    ...commitments.map((span) => ({
      ...span,
      before: span.onAfter ? 'Off' : 'On',
      after: span.onAfter ? 'On' : 'Off',
    })),
    ...modes.map((span) => ({ ...span, before: `Mode ${span.before}`, after: `Mode ${span.after}`, onAfter: true })),
  ];
  const places = new Map([...new Set(all.map(({ unit }) => unit))].map((unit, place) => [unit, place]));
  return all.sort((a, b) => Number(places.get(a.unit)) - Number(places.get(b.unit)) || a.from - b.from);
}

function changeOf(before: number, after: number): Change {
  return { before, after, change: after - before };
}

type Costs = Pick<Result, 'cost' | 'lowerBound' | 'costByKind'>;

export function compareCosts(before: Costs, after: Costs): Pick<RunComparison, 'cost' | 'costByKind'> {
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
    return { inputs, periodsCompared: 0, commitments: [], modes: [], costByKind: [] };
  }
  const [was, is] = [before.case.scenario, after.case.scenario];
  const periodsCompared =
    was.periodMinutes === is.periodMinutes ? Math.min(was.demandMw.length, is.demandMw.length) : 0;
  const currencies = new Set([before.case.plant.currency, after.case.plant.currency].filter(Boolean));
  return {
    inputs,
    periodsCompared,
    commitments: compareCommitments(before.result.units, after.result.units, periodsCompared),
    modes: compareModes(before.result.units, after.result.units, periodsCompared),
    ...(currencies.size > 1 ? { costByKind: [] } : compareCosts(before.result, after.result)),
  };
}
