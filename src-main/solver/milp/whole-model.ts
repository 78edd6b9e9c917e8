import { LinearModel, type Terms } from '../math/linear-model';
import type { Problem } from '../problem/problem';
import type { MilpPart, MilpRequest, ReadSolution } from '../problem/resource';
import { isAsked, type Row } from '../problem/rows';
import type { Allowed, Schedule } from '../problem/schedule';

export interface Narrowing {
  /** Scheduled resources to count together, which must be twins. Absent: each alone. */
  groups?: number[][];
  allowed?: Allowed[];
}

/** The whole problem as a MILP whose cost never exceeds the true one. It keeps its tangents from one build to the next. */
export class WholeModel {
  private readonly parts: { members: number[]; part: MilpPart }[];

  constructor(
    private readonly problem: Problem,
    firstTangents: Pick<MilpRequest, 'tolerance' | 'mostTangents'>,
    { groups, allowed }: Narrowing = {},
  ) {
    const alone = problem.resources.map((_, i) => [i]);
    this.parts = (groups ? [...groups, ...alone.slice(problem.scheduled.length)] : alone).map((members) => {
      const request = { ...firstTangents, count: members.length, allowed: allowed?.[members[0]] };
      return { members, part: problem.resources[members[0]].milpPart(request) };
    });
  }

  get isExact(): boolean {
    return this.parts.every(({ part }) => part.isExact);
  }

  get tangents(): number {
    return this.parts.reduce((count, { part }) => count + part.tangents, 0);
  }

  /** `extraTerms` adds to a row, which lets a caller make the rows elastic. */
  build(extraTerms?: (linear: LinearModel, row: Row) => Terms): {
    linear: LinearModel;
    read: ReadSolution<Schedule[]>;
  } {
    const linear = new LinearModel();
    const supply: Terms[] = this.problem.rows.all.map(() => []);
    const readers = this.parts.map(({ part }) => part.addTo(linear, supply));
    for (const row of this.problem.rows.all.filter(isAsked)) {
      const terms = [...supply[row.index], ...(extraTerms?.(linear, row) ?? [])];
      linear.addRow(row.need, terms, row.family.sense === 'equal' ? row.need : Infinity);
    }
    const read = (values: Float64Array) => {
      const schedules: Schedule[] = [];
      this.parts.forEach(({ members }, p) => readers[p](values).forEach((one, k) => (schedules[members[k]] = one)));
      return schedules;
    };
    return { linear, read };
  }

  /** Adds a tangent at each output of a plan that the others miss by more than `tolerance`. Gives how many are new. */
  addTangentsAt(plan: Schedule[], tolerance = 0): number {
    let added = 0;
    for (const { members, part } of this.parts)
      for (const i of members) added += part.addTangentsAt(plan[i], tolerance);
    return added;
  }
}
