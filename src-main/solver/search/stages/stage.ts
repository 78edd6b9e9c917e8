import { Problem } from '../../problem/problem';
import type { Stack } from '../../problem/resource';
import { BALANCE, type Row, type RowTable, type Span } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import type { Carried, StagedResource, Staging } from '../../problem/seam';
import { StackedResource, taking } from '../../problem/stacked-resource';

/** Where a stage ends and the next begins. */
export interface Seam {
  /** The first period of the later stage. */
  period: number;
  /** For each scheduled resource, what the earlier stage pays the later for handing it over in each state. */
  costByState: number[][];
}

/** For each scheduled resource, what it may carry in and out. Empty at an end of the horizon. */
export interface Ends {
  head: Carried[];
  tail: Carried[];
}

/** Undefined unless every scheduled resource can be cut into stages. */
export function stagingsOf({ scheduled }: Problem): Staging[] | undefined {
  const stagings = scheduled.flatMap(({ staging }) => staging ?? []);
  return stagings.length === scheduled.length ? stagings : undefined;
}

/** The periods between two seams, as a problem of their own. It also holds the period before them, with no rows or costs. */
export class Stage {
  readonly span: Span;
  /** The first period that is its own. */
  readonly ownFrom: number;
  private readonly rows: RowTable;
  private readonly wholeRows: Row[];
  private readonly supply: StackedResource;

  constructor(
    private readonly whole: Problem,
    readonly stagings: Staging[],
    private readonly before?: Seam,
    private readonly after?: Seam,
  ) {
    this.ownFrom = before?.period ?? 0;
    this.span = { from: Math.max(0, this.ownFrom - 1), to: after?.period ?? whole.periods };
    this.wholeRows = whole.rows.touching(this.span);
    const rows = (this.rows = whole.rows.within(this.span));
    const own = new Map<Row, Row>();
    this.wholeRows.forEach((row, k) => {
      if (this.owns(row)) own.set(row, rows.all[k]);
      else if (row.family !== BALANCE) rows.lessen(rows.all[k], Infinity);
    });
    const stacks = whole.stacks.flatMap(({ rows: given, baseMw, baseCost, blocks }): Stack[] => {
      const { from } = given[0];
      const isOwn = from >= this.ownFrom && from < this.span.to;
      return isOwn ? [{ rows: given.flatMap((row) => own.get(row) ?? []), baseMw, baseCost, blocks }] : [];
    });
    if (before) stacks.push(this.anyOutput(rows.at(BALANCE, 0)));
    this.supply = new StackedResource(rows, stacks);
  }

  static between(whole: Problem, stagings: Staging[], seams: Seam[]): Stage[] {
    return Array.from({ length: seams.length + 1 }, (_, k) => new Stage(whole, stagings, seams[k - 1], seams[k]));
  }

  resource(i: number, head: Carried | undefined, tail: Carried | undefined): StagedResource {
    const { before, after } = this;
    return this.resourcePaying(
      i,
      head,
      before?.costByState[i].map((cost) => -cost),
      tail,
      after?.costByState[i],
    );
  }

  resourcePaying(
    i: number,
    head?: Carried,
    headCosts?: number[],
    tail?: Carried,
    tailCosts?: number[],
  ): StagedResource {
    const endOf = (carried?: Carried, costByState?: number[]) => carried && costByState && { ...carried, costByState };
    return this.stagings[i].stage(this.span, this.rows, endOf(head, headCosts), endOf(tail, tailCosts));
  }

  maxMwOf(i: number): number {
    return this.whole.scheduled[i].maxMw;
  }

  problemOf(scheduled: Problem['scheduled']): Problem {
    const { span, whole } = this;
    return new Problem(
      span.to - span.from,
      whole.periodHours,
      this.rows,
      [...scheduled, this.supply],
      whole.priceScale,
    );
  }

  pricesFrom(wholePrices: Float64Array): Float64Array {
    return Float64Array.from(this.wholeRows, (row) => (this.owns(row) ? wholePrices[row.index] : 0));
  }

  /** A plan's commitment, for a dispatch of the stage. */
  partOf(plan: Schedule[]): Schedule[] {
    const { from, to } = this.span;
    const parts = this.stagings.map((_, i) => ({
      state: plan[i].state.slice(from, to),
      mw: plan[i].mw.slice(from, to),
    }));
    return [...parts, taking(new Float64Array(this.supply.stacks.length))];
  }

  /** A row that reaches into another stage is left out of both, which can only lower their costs. */
  private owns({ from, to }: Row): boolean {
    return from >= this.ownFrom && to <= this.span.to;
  }

  /** An equation cannot be left out, so it gets a free offer that meets it whatever runs. */
  private anyOutput(balance: Row): Stack {
    const reachMw = this.whole.scheduled.reduce((mw, { leastMw, maxMw }) => mw + maxMw - leastMw, 1);
    return { rows: [balance], baseMw: balance.need - reachMw, baseCost: 0, blocks: [{ mw: 2 * reachMw, price: 0 }] };
  }
}
