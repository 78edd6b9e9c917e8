import { ProgrammeBuilder } from '../math/programme-builder';
import { isAsked, RESERVE, type Row, type RowTable } from './rows';

/** A row may be missed by this much, at a high price, so that one met only at the very limit keeps an interior. */
const SLACK_MW = 2e-5;
/** In typical prices: above any that a plant meets, and low enough to keep the equations well conditioned. */
export const SLACK_PRICE = 1e4;
/** Ranks within a block of periods. The links between its periods lie between the first two. */
const WITHIN_RANK = -0.5;
const ROWS_RANK = 30;
const LINKS_OUT_RANK = 31;

/** In place of a link that could never bind. Entering it does nothing. */
export const NO_LINK = -1;

/** What a row lacks; negative where an equation has too much. */
export interface Miss {
  row: Row;
  amount: number;
}

/** The convex programme that is left once the commitment is fixed. Each resource adds its variables and its own links. */
export class DispatchModel {
  readonly builder = new ProgrammeBuilder();
  /** The variables that could meet more of a periodic row's need. In columns, since a large case has tens of thousands. */
  readonly suppliers = { variables: [] as number[], rows: [] as number[], rates: [] as number[] };
  private readonly blockPeriods: number;
  /** The most that the variables can add to each row, and take from it. */
  private readonly mostAdded: Float64Array;
  private readonly mostTaken: Float64Array;
  private variable = -1;

  /** The builder's first rows are the table's. */
  constructor(
    private readonly rows: RowTable,
    private readonly priceScale: number,
    linkedResources: number,
  ) {
    this.mostAdded = new Float64Array(rows.count);
    this.mostTaken = new Float64Array(rows.count);
    this.blockPeriods = 2 ** Math.ceil(Math.log2(Math.max(4, linkedResources / 2)));
    for (const row of rows.all) {
      this.builder.addRow(
        isAsked(row) ? row.need : 0,
        row.family.isPeriodic ? this.rank(row.from, ROWS_RANK) : Infinity,
      );
    }
  }

  /** Nested dissection in time: a block's inner links by halving, then its rows, then the links out of it. */
  private rank(t: number, level: number): number {
    return Math.floor(t / this.blockPeriods) * (LINKS_OUT_RANK + 1) + level;
  }

  /** An equation of one resource that ties period t to the one before, such as a ramp. */
  addLink(t: number, target: number): number {
    const level = t % this.blockPeriods === 0 ? LINKS_OUT_RANK : 31 - Math.clz32(t & -t);
    return this.builder.addRow(target, this.rank(t, level));
  }

  /** An equation of one resource within period t. */
  addLinkWithin(t: number, target: number): number {
    return this.builder.addRow(target, this.rank(t, WITHIN_RANK));
  }

  /** Counts what the commitment gives to a row whatever the dispatch. */
  give(row: Row, amount: number): void {
    if (isAsked(row)) this.builder.target[row.index] -= amount;
  }

  /** A variable from 0 to `width` that costs `cost`·x + `square`·x². */
  addVariable(width: number, cost = 0, square = 0): number {
    return (this.variable = this.builder.addVariable(width, cost / this.priceScale, square / this.priceScale));
  }

  /** The variable added last gives `rate`·x + `square`·x² to a row. The square must not be positive. */
  enter(row: Row, rate: number, square = 0): void {
    if (!isAsked(row)) return;
    const width = this.builder.width[this.variable];
    this.builder.enter(row.index, rate, square);
    this.mostAdded[row.index] += width * Math.max(0, rate);
    this.mostTaken[row.index] += width * (Math.max(0, -rate) - square * width);
    if (row.family.isPeriodic && row.family !== RESERVE) this.addSupplier(this.variable, row, rate);
  }

  private addSupplier(variable: number, { index }: Row, rate: number): void {
    this.suppliers.variables.push(variable);
    this.suppliers.rows.push(index);
    this.suppliers.rates.push(rate);
  }

  enterLink(link: number, rate: number): void {
    this.builder.enter(link, rate);
  }

  /** To be called once all resources are in. */
  addSlacks(): void {
    const { builder } = this;
    for (const row of this.rows.all) {
      const { index, family } = row;
      builder.addVariable(SLACK_MW, SLACK_PRICE);
      builder.enter(index, 1);
      if (family.sense === 'equal') builder.addVariable(SLACK_MW, SLACK_PRICE);
      else {
        const mostSpare = this.mostAdded[index] + this.mostTaken[index] + Math.abs(builder.target[index]) + 1;
        this.addSupplier(builder.addVariable(mostSpare, 0), row, -1);
      }
      builder.enter(index, -1);
    }
  }

  /** The rows that fail even on their own, of those that another commitment of one resource could mend. */
  plainMisses(): Miss[] {
    const misses: Miss[] = [];
    for (const row of this.rows.all) {
      if (!row.family.isPeriodic && !row.family.isCount) continue;
      const target = this.builder.target[row.index];
      const lacking = target - this.mostAdded[row.index];
      const excess = -target - this.mostTaken[row.index];
      if (lacking > SLACK_MW) misses.push({ row, amount: lacking });
      else if (excess > SLACK_MW && row.family.sense === 'equal') misses.push({ row, amount: -excess });
    }
    return misses;
  }

  /** Whether the dispatch can change anything in a row. */
  canMove(row: Row): boolean {
    return this.mostAdded[row.index] + this.mostTaken[row.index] > 0;
  }
}
