import type { RowTable, Span } from './rows';
import type { ScheduledResource } from './resource';
import type { Schedule } from './schedule';

/** Both ends included. */
export type Range = [least: number, most: number];

/**
 * What a resource may carry across a seam between two stages of the horizon. A place is a whole number that stands for
 * its state and for how long it has been in it.
 */
export interface Carried {
  place: Range;
  mw: Range;
}

/** One end of a stage. `costByState` is paid on one side of the seam and refunded on the other, so it cancels in a plan. */
export interface StageEnd extends Carried {
  costByState: number[];
}

/** How a resource is cut into stages whose least costs add up to a bound. */
export interface Staging {
  /** The first place of each state, and then the number of places. */
  readonly firstPlace: number[];
  /**
   * With a head, the span's first period is the last of the stage before: it costs nothing, and holds what is carried in.
   * Every schedule of the whole must fit all its stages, with the same place and output on both sides of each seam.
   */
  stage(span: Span, rows: RowTable, head?: StageEnd, tail?: StageEnd): StagedResource;
  /** From 0 to 1: how hard a schedule, and others whose switches are within `nearPeriods` of its own, tie period t to the one before. */
  tieAt(schedule: Schedule, t: number, nearPeriods: number): number;
}

/** A schedule that does not fit its ends costs Infinity. */
export interface StagedResource extends ScheduledResource {
  /** What a schedule can hand to the next stage. */
  tailOf(schedule: Schedule): Carried;
}

export function anythingCarried({ firstPlace }: Staging): Carried {
  return { place: [0, firstPlace[firstPlace.length - 1] - 1], mw: [-Infinity, Infinity] };
}

export function common(first: Range, second: Range): Range {
  return [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
}

export function overlap(first: Range, second: Range): boolean {
  return Math.max(first[0], second[0]) <= Math.min(first[1], second[1]);
}
