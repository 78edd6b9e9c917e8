import type { Plan } from '../../../model/plan';
import type { DispatchModel } from '../../problem/dispatch-model';
import type { MilpPart, MilpRequest, Prices, Response, ScheduledResource } from '../../problem/resource';
import { RESERVE, type Row, type RowTable, type Span } from '../../problem/rows';
import { FREE, MAY_BE_ON, type Allowed, type Column, type Schedule } from '../../problem/schedule';
import { columnOf, regionsAt } from './column';
import { valueAt } from './curve';
import { addToDispatch } from './dispatch-terms';
import { UnitMilpPart } from './milp/unit-part';
import { outputRange } from './output-range';
import { phaseAt, phaseLimits, PHASES } from './phases';
import { UnitProgramme } from './programme/programme';
import { bitOfStretch, STRETCH_BITS, type SolverUnit } from './solver-unit';
import { unitWithin } from './window';

/** All units of a thread share one programme's storage. */
const programme = new UnitProgramme();

/** A thermal unit as the methods see it. */
export class ThermalUnit implements ScheduledResource {
  readonly kind = 'scheduled';
  readonly leastMw = 0;
  readonly phases = PHASES;
  readonly allowed: Allowed;
  readonly maxMw: number;
  readonly fullLoadPrice?: number;
  readonly isInitiallyOn: boolean;
  readonly cyclePeriods: number;
  readonly branchings = [MAY_BE_ON];

  constructor(
    private readonly name: string,
    private readonly unit: SolverUnit,
  ) {
    this.allowed = unit.allowed;
    this.maxMw = unit.maxMw;
    this.fullLoadPrice = unit.maxMw > 0 ? valueAt(unit.cost, unit.maxMw) / unit.maxMw : undefined;
    this.isInitiallyOn = unit.initiallyOn;
    this.cyclePeriods = unit.minUp + unit.minDown;
    for (let stretch = 1; stretch < Math.min(unit.convexStretches.length, STRETCH_BITS); stretch++) {
      this.branchings.push(FREE & -bitOfStretch(stretch));
    }
  }

  get costCeiling(): number {
    const { cost, stopCost, startTiers, allowed } = this.unit;
    const running = Math.max(0, ...cost.mw.map((mw) => valueAt(cost, mw)));
    return allowed.length * (running + stopCost + startTiers[startTiers.length - 1].cost);
  }

  get twinKey(): string | undefined {
    const { rows: _, fuel: __, caps, ...own } = this.unit;
    if (own.convexStretches.length > 1 || own.maxStarts < Infinity) return undefined;
    const told = [own, caps.map(({ row, perGj }) => [row.index, perGj])];
    return JSON.stringify(told, (_, value) => (ArrayBuffer.isView(value) ? String(value) : value));
  }

  /** A ramp that binds may keep a count from being shared out. */
  get countsExactly(): boolean {
    const { rampUpMw, rampDownMw, minMw, maxMw } = this.unit;
    return Math.min(rampUpMw, rampDownMw) >= maxMw - minMw;
  }

  respond(prices: Prices, cutoff = Infinity, allowed = this.allowed): Response {
    return programme.solve(this.unit, prices, allowed, cutoff);
  }

  columnOf(schedule: Schedule): Column {
    return columnOf(this.unit, schedule);
  }

  addToDispatch(model: DispatchModel, schedule: Schedule) {
    return addToDispatch(this.unit, model, schedule);
  }

  milpPart(request: MilpRequest): MilpPart {
    return new UnitMilpPart(this.unit, request);
  }

  within(window: Span, schedule: Schedule, rows: RowTable) {
    const { from, to } = window;
    return {
      resource: new ThermalUnit(this.name, unitWithin(this.unit, schedule, window, rows)),
      schedule: { state: schedule.state.slice(from, to), mw: schedule.mw.slice(from, to) },
    };
  }

  availableMw(t: number): number {
    return this.allowed[t] & MAY_BE_ON ? this.unit.highMw[t] : 0;
  }

  regionsAt(schedule: Schedule, t: number): number {
    return regionsAt(this.unit, schedule, t);
  }

  phaseAt({ state }: Schedule, t: number): number {
    return phaseAt(this.unit, state, t);
  }

  phaseLimits(allowed: Allowed) {
    return phaseLimits(this.unit, allowed);
  }

  rangeIn({ family, from: t }: Row, schedule: Schedule) {
    const { unit } = this;
    if (!schedule.state[t]) return { least: 0, most: 0 };
    if (family === RESERVE && !unit.reserveIsRamped) return { least: unit.highMw[t], most: unit.highMw[t] };
    const range = outputRange(unit, schedule);
    return { least: range?.lowMw[t] ?? 0, most: range?.highMw[t] ?? 0 };
  }

  stateIn(plan: Partial<Plan>) {
    return plan.units?.find(({ name }) => name === this.name)?.on;
  }

  writeTo(plan: Plan, { state, mw }: Schedule): void {
    plan.units.push({ name: this.name, on: Array.from(state, (mode) => (mode ? 1 : 0)), mw: Array.from(mw) });
  }
}
