import type { Plan } from '../../model/plan';
import type { LinearModel, Terms } from '../math/linear-model';
import type { DispatchModel } from './dispatch-model';
import type { Row, RowFamily, RowTable, Span } from './rows';
import type { Allowed, Column, Schedule } from './schedule';
import type { Staging } from './seam';

/** Anything that gives to the rows at a cost. The methods know a plant only as rows and resources. */
export interface Resource {
  /** No schedule of it costs more. Too low a value would pass for a proof that there is no plan. */
  readonly costCeiling: number;
  /** The schedule with the least cost less earnings, if that is below `cutoff`. Under a penalty, nearly so. */
  respond(prices: Prices, cutoff?: number): Response;
  columnOf(schedule: Schedule): Column;
  /**
   * Adds the outputs that the schedule's commitment leaves open; undefined if it leaves none. Where the solution is no
   * valid schedule, the answer has a narrower `state` than the one given, and asks to be dispatched again.
   */
  addToDispatch(model: DispatchModel, schedule: Schedule): ReadSolution<Schedule> | undefined;
  milpPart(request: MilpRequest): MilpPart;
  /** The resource within a window, begun and ended so that its schedules fit into `schedule`, and its part of that. */
  within(window: Span, schedule: Schedule, rows: RowTable): { resource: AnyResource; schedule: Schedule };
  writeTo: WriteToPlan;
}

/** `marginal` is what one more MW of a periodic row's need costs an hour; null where that is undefined. */
export type WriteToPlan = (plan: Plan, schedule: Schedule, marginal: (row: Row) => number | null) => void;

/** A resource whose periods hang together, such as a unit. The dual mixes its columns, and the tree branches on it. */
export interface ScheduledResource extends Resource {
  readonly kind: 'scheduled';
  readonly allowed: Allowed;
  /** Its range of output. The least is negative for one that can take power. */
  readonly leastMw: number;
  readonly maxMw: number;
  /** Money for a MW and a period at full output; undefined for one that has no output to sell. */
  readonly fullLoadPrice?: number;
  readonly isInitiallyOn: boolean;
  /** The fewest periods from one start to the next. */
  readonly cyclePeriods: number;
  /** The ways to branch on a period. Together they tell all its regions apart. */
  readonly branchings: Branching[];
  /** How many phases it has: kinds of period, such as the first of a run, that differ in what it can give. */
  readonly phases: number;
  /** For a resource with one phase, whose limits say little: amounts that account for all that it gives. */
  readonly flows: Flow[];
  /** Equal for resources that nothing tells apart; undefined where a MILP could not count them together. */
  readonly twinKey?: string;
  /** Whether a count of its twins can always be shared out again at the same cost. */
  readonly countsExactly: boolean;
  /** Absent where it cannot be cut into stages. */
  readonly staging?: Staging;
  respond(prices: Prices, cutoff?: number, allowed?: Allowed): Response;
  availableMw(t: number): number;
  /** The bits of `Allowed` that a schedule satisfies in a period. None where it is a relaxed one that lies between. */
  regionsAt(schedule: Schedule, t: number): number;
  phaseAt(schedule: Schedule, t: number): number;
  flowAt(schedule: Schedule, t: number, flow: number): number;
  phaseLimits(allowed: Allowed): PhaseLimits;
  /** Roughly the least and the most that a schedule's commitment can give to a row. */
  rangeIn(row: Row, schedule: Schedule): { least: number; most: number };
  /** Its commitment in an earlier plan, if that has it. */
  stateIn(plan: Partial<Plan>): ArrayLike<number> | undefined;
}

export interface Branching {
  /** The bits of `Allowed` on the upper side. */
  upper: number;
  /** Whether changing sides is a start, a stop or a change of mode, and not just another output. */
  isSwitch: boolean;
}

/** A resource that can be taken in any part, such as a market. The dual's master chooses the parts itself. */
export interface DivisibleResource extends Resource {
  readonly kind: 'divisible';
  readonly stacks: Stack[];
}

export type AnyResource = ScheduledResource | DivisibleResource;

/** A convex offer to some rows, which all get the same: `baseMw`, then each block at its price, the cheapest first. */
export interface Stack {
  rows: Row[];
  baseMw: number;
  baseCost: number;
  blocks: { mw: number; price: number }[];
}

/**
 * What the rest of the system pays one resource. `rows` holds the price of the first MW in each row. In the periodic
 * rows it falls by `penalty` with every MW, though not below a row's least price.
 */
export interface Prices {
  rows: Float64Array;
  penalty: number;
  /**
   * Paid to a scheduled resource for a period in a phase, at index `t * phases + phase`, and for a MW of a flow, at
   * index `periods * (phases + flow) + t`.
   */
  bonus?: Float64Array;
}

export interface Response {
  /** Without a penalty, never above the true least: the cutoff if nothing lies below that, and Infinity if there is no schedule at all. */
  value: number;
  /** Only where the value is below the cutoff. It may be overwritten by the next response of any resource. */
  schedule?: Schedule;
  /** In periods priced. */
  work: number;
}

/** A sum of rows of period t: some products, and perhaps the balance or the reserve, or minus the balance. */
export interface RowSum {
  t: number;
  main?: Row;
  sign: 1 | -1;
  products: Row[];
}

/** The cuts are valid only if no schedule passes these limits. */
export interface PhaseLimits {
  /** The most that it gives in a phase, which may be `IDLE`. */
  most(sum: RowSum, phase: number): number;
  /** Whether it may give more to the reserve than it can to the balance. */
  reachesBeyondOutput: boolean;
}

/** An amount in each period, from 0 to `widthMw`, with what a MW of it gives to that period's rows. */
export interface Flow {
  widthMw: number;
  gives: Map<RowFamily, number>;
}

export type ReadSolution<Read> = (values: Float64Array) => Read;

export interface MilpRequest {
  /** The first tangents may miss a curve by this share of its full-load cost, and be at most so many a period. */
  tolerance: number;
  mostTangents: number;
  /** How many twins the part stands for. Absent: 1. */
  count?: number;
  allowed?: Allowed;
}

/** A resource's terms in a MILP. Their cost never exceeds the true one, and tangents bring it nearer. */
export interface MilpPart {
  readonly isExact: boolean;
  readonly tangents: number;
  /** Adds to `supply` what it gives to each row. The answer reads a schedule for each twin. */
  addTo(model: LinearModel, supply: Terms[]): ReadSolution<Schedule[]>;
  /** Adds a tangent at each output that the others miss by more than `tolerance` in money. Gives how many are new. */
  addTangentsAt(schedule: Schedule, tolerance: number): number;
}
