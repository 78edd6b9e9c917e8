import type { DispatchModel } from './dispatch-model';
import type { DivisibleResource, MilpPart, Prices, ReadSolution, Response, Stack, WriteToPlan } from './resource';
import { earnedIn } from './row-earnings';
import type { RowTable, Span } from './rows';
import type { Column, Schedule } from './schedule';

const NO_STATE = new Uint8Array(0);

/** A divisible resource, whose stacks say all there is to say. Its feature adds only how a plan names what is taken. */
export class StackedResource implements DivisibleResource {
  readonly kind = 'divisible';

  constructor(
    private readonly rows: RowTable,
    readonly stacks: Stack[],
    readonly writeTo: WriteToPlan = () => {},
  ) {}

  get costCeiling(): number {
    const dearest = ({ baseCost, blocks }: Stack) =>
      blocks.reduce((sum, block) => sum + Math.abs(block.price) * block.mw, Math.abs(baseCost));
    return this.stacks.reduce((sum, stack) => sum + dearest(stack), 0);
  }

  respond(prices: Prices, cutoff = Infinity): Response {
    const mw = Float64Array.from(this.stacks, (stack) => bestTaken(stack, prices));
    const value = this.stacks.reduce((sum, stack, s) => sum + costOf(stack, mw[s]) - earnings(stack, mw[s], prices), 0);
    return value < cutoff ? { value, schedule: taking(mw), work: 0 } : { value: cutoff, work: 0 };
  }

  columnOf({ mw }: Schedule): Column {
    const supply = new Float64Array(this.rows.count);
    let cost = 0;
    this.stacks.forEach((stack, s) => {
      cost += costOf(stack, mw[s]);
      for (const row of stack.rows) supply[row.index] += mw[s];
    });
    return { ...taking(mw.slice()), cost, supply };
  }

  addToDispatch(model: DispatchModel): ReadSolution<Schedule> {
    const variables = this.stacks.map(({ rows, baseMw, blocks }) => {
      for (const row of rows) model.give(row, baseMw);
      return blocks.map(({ mw, price }) => {
        const variable = model.addVariable(mw, price);
        for (const row of rows) model.enter(row, 1);
        return variable;
      });
    });
    return (values) => this.read(variables, values);
  }

  milpPart(): MilpPart {
    const addTo: MilpPart['addTo'] = (model, supply) => {
      const variables = this.stacks.map(({ rows, baseMw, baseCost, blocks }) => {
        model.offset += baseCost;
        const base = model.addColumn(baseMw, baseMw);
        const columns = blocks.map((block) => model.addColumn(0, block.mw, block.price));
        for (const row of rows) for (const column of [base, ...columns]) supply[row.index].push([column, 1]);
        return columns;
      });
      return (values) => [this.read(variables, values)];
    };
    return { isExact: true, tangents: 0, addTo, addTangentsAt: () => 0 };
  }

  within(window: Span, { mw }: Schedule, rows: RowTable) {
    const rowWithin = new Map(this.rows.touching(window).map((row, k) => [row, rows.all[k]]));
    const kept = this.stacks.flatMap((stack, s) => {
      const inside = stack.rows.flatMap((row) => rowWithin.get(row) ?? []);
      return inside.length > 0 ? [{ stack: { ...stack, rows: inside }, mw: mw[s] }] : [];
    });
    const stacks = kept.map(({ stack }) => stack);
    return { resource: new StackedResource(rows, stacks), schedule: taking(Float64Array.from(kept, (one) => one.mw)) };
  }

  private read(variables: number[][], values: Float64Array): Schedule {
    return taking(
      Float64Array.from(this.stacks, (stack, s) => variables[s].reduce((mw, j) => mw + values[j], stack.baseMw)),
    );
  }
}

/** The schedule that takes so much of each stack. */
export function taking(mw: Float64Array): Schedule {
  return { state: NO_STATE, mw };
}

/** How much of each block is in use, the cheapest filling first. */
export function blocksTaken({ baseMw, blocks }: Stack, mw: number): number[] {
  let leftMw = mw - baseMw;
  return blocks.map((block) => {
    const takenMw = Math.max(0, Math.min(block.mw, leftMw));
    leftMw -= block.mw;
    return takenMw;
  });
}

function costOf(stack: Stack, mw: number): number {
  return blocksTaken(stack, mw).reduce((cost, takenMw, k) => cost + stack.blocks[k].price * takenMw, stack.baseCost);
}

function earnings({ rows }: Stack, mw: number, { rows: prices, penalty }: Prices): number {
  return rows.reduce((sum, { index, family }) => sum + earnedIn(family, prices[index], penalty, mw), 0);
}

function bestTaken(stack: Stack, prices: Prices): number {
  let mw = stack.baseMw;
  for (const block of stack.blocks) {
    const endMw = breakEvenMw(stack, block.price, prices);
    if (endMw < mw + block.mw) return Math.max(mw, endMw);
    mw += block.mw;
  }
  return mw;
}

/** Where what the rows pay for one more MW has fallen to `cost`. An inequality drops out as its price reaches zero. */
function breakEvenMw({ rows }: Stack, cost: number, { rows: prices, penalty }: Prices): number {
  let margin = -cost;
  let falling = 0;
  const fading: number[] = [];
  for (const { index, family } of rows) {
    const falls = family.isPeriodic && penalty > 0;
    if (falls && family.sense === 'at-least') fading.push(prices[index]);
    else margin += prices[index];
    if (falls && family.sense === 'equal') falling++;
  }
  let mw = falling > 0 ? margin / (falling * penalty) : margin > 0 ? Infinity : -Infinity;
  for (const price of fading.sort((a, b) => b - a)) mw = Math.max(mw, (margin += price) / (++falling * penalty));
  return mw;
}
