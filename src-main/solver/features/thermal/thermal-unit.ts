import type { Plan } from '../../../model/plan';
import { valueAt } from '../../math/curve';
import type { DispatchModel } from '../../problem/dispatch-model';
import type { Branching, MilpPart, MilpRequest, Prices, Response, ScheduledResource } from '../../problem/resource';
import { BALANCE, RESERVE, type Row, type RowTable, type Span } from '../../problem/rows';
import { FREE, MAY_BE_ON, type Allowed, type Column, type Schedule } from '../../problem/schedule';
import type { Carried, StageEnd, Staging } from '../../problem/seam';
import { writeHoldings } from '../products/holdings';
import { columnOf, reachableMw, regionsAt } from './column';
import { addToDispatch } from './dispatch-terms';
import { UnitMilpPart } from './milp/unit-part';
import { Places } from './open-ends';
import { outputRange } from './output-range';
import { Phases } from './phases';
import { UnitProgramme } from './programme/programme';
import { UnitPricing } from './programme/unit-pricing';
import { isConvex, type SolverUnit } from './solver-unit';
import { canBeStaged, tieAt, unitInStage } from './stage';
import { hasTransients, startCostIn } from './switches';
import { mostHeldMw, roomWhileOffMw } from './unit-products';
import { unitWithin } from './window';

/** All units of a thread share one programme's storage. */
const programme = new UnitProgramme();

/** A thermal unit as the methods see it. */
export class ThermalUnit implements ScheduledResource {
  readonly kind = 'scheduled';
  readonly leastMw = 0;
  readonly flows = [];
  readonly phases: number;
  readonly allowed: Allowed;
  readonly maxMw: number;
  readonly fullLoadPrice?: number;
  readonly isInitiallyOn: boolean;
  readonly cyclePeriods: number;
  readonly branchings: Branching[] = [{ upper: MAY_BE_ON, isSwitch: true }];
  private readonly ownPhases: Phases;
  /** Made for the first response, since many units of a stage are only asked what they hand over. */
  private pricing: UnitPricing | undefined = undefined;

  constructor(private readonly unit: SolverUnit) {
    const { modes, maxMw } = unit;
    this.ownPhases = new Phases(unit);
    this.phases = this.ownPhases.count;
    this.allowed = unit.allowed;
    this.maxMw = maxMw;
    const largest = modes.filter((mode) => mode.maxMw === maxMw);
    this.fullLoadPrice =
      maxMw > 0 ? Math.min(...largest.map(({ cost }) => valueAt(cost[0], maxMw))) / maxMw : undefined;
    this.isInitiallyOn = unit.before.state > 0;
    this.cyclePeriods = unit.minUp + unit.minDown;
    const bits = modes.flatMap(({ stretches }) =>
      [...new Set(stretches.map(({ bit }) => bit))].map((bit, k) => ({ bit, k })),
    );
    for (const { bit, k } of bits.slice(1)) this.branchings.push({ upper: FREE & -bit, isSwitch: k === 0 });
  }

  get costCeiling(): number {
    const { unit } = this;
    const switching =
      unit.stopCost + Math.max(0, ...unit.modes.flatMap(({ changes }) => changes.map(({ cost }) => cost)));
    const dearest = (end?: StageEnd) => Math.max(0, ...(end?.costByState ?? []));
    let ceiling = unit.before.carriedCost + dearest(unit.ends?.head) + dearest(unit.ends?.tail);
    for (let t = 0, inPeriod = 0; t < this.allowed.length; t++) {
      if (t === 0 || !costsAsBefore(unit, t)) inPeriod = dearestIn(unit, t);
      ceiling += inPeriod + switching;
    }
    return ceiling;
  }

  get twinKey(): string | undefined {
    if (this.unit.ends) return undefined;
    const { name: _, rows: __, modes, startFuel, crews, closedBefore: ___, ...own } = this.unit;
    const isPlain = modes.length === 1 && isConvex(modes[0]) && !hasTransients(this.unit) && crews.length === 0;
    if (!isPlain || own.before.isRunningUp || modes[0].name !== undefined) return undefined;
    if (own.holdings.length > 0 || own.maxStarts < Infinity || own.startTiers.some((tier) => tier.fuelGj > 0))
      return undefined;
    const { cost, heat, burn, ...limits } = modes[0];
    const curves = [cost, heat ?? []].map((byPeriod) =>
      byPeriod.map((curve, t) => (curve === byPeriod[t - 1] ? 0 : curve)),
    );
    const told = [own, limits, curves, burn.fuel, startFuel.fuel];
    return JSON.stringify(told, (_, value) => (ArrayBuffer.isView(value) ? String(value) : value));
  }

  /** A ramp that binds may keep a count from being shared out. */
  get countsExactly(): boolean {
    const { rampUpMw, rampDownMw, minMw, maxMw } = this.unit;
    return Math.min(rampUpMw, rampDownMw) >= maxMw - minMw;
  }

  get staging(): Staging | undefined {
    const { unit } = this;
    if (!canBeStaged(unit)) return undefined;
    const places = new Places(unit);
    return {
      firstPlace: places.first,
      stage: (span, rows, head, tail) => new ThermalUnit(unitInStage(unit, places, span, rows, head, tail)),
      tieAt: (schedule, t, nearPeriods) => tieAt(unit, schedule, t, nearPeriods),
    };
  }

  tailOf(schedule: Schedule): Carried {
    if (!this.unit.ends) throw new Error('Only a unit within a stage has a tail.');
    return this.unit.ends.tailOf(this.unit, schedule);
  }

  respond(prices: Prices, cutoff = Infinity, allowed = this.allowed): Response {
    return programme.solve((this.pricing ??= new UnitPricing(this.unit, this.ownPhases)), prices, allowed, cutoff);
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
      resource: new ThermalUnit(unitWithin(this.unit, schedule, window, rows)),
      schedule: { state: schedule.state.slice(from, to), mw: schedule.mw.slice(from, to) },
    };
  }

  availableMw(t: number): number {
    const { modes } = this.unit;
    let mostMw = 0;
    for (let m = 0; m < modes.length; m++)
      if (this.allowed[t] & modes[m].bits) mostMw = Math.max(mostMw, modes[m].highMw[t]);
    return mostMw;
  }

  regionsAt(schedule: Schedule, t: number): number {
    return regionsAt(this.unit, schedule, t);
  }

  phaseAt(schedule: Schedule, t: number): number {
    return this.ownPhases.at(schedule, t);
  }

  flowAt(): number {
    return 0;
  }

  phaseLimits(allowed: Allowed) {
    return this.ownPhases.limits(allowed);
  }

  rangeIn({ family, from: t }: Row, schedule: Schedule) {
    const { unit } = this;
    if (family !== BALANCE && family !== RESERVE) {
      const k = unit.holdings.findIndex((holding) => holding.family === family);
      if (k < 0) return { least: 0, most: 0 };
      return {
        least: 0,
        most: schedule.state[t] ? mostHeldMw(unit, k) : Math.min(unit.holdings[k].offMw, roomWhileOffMw(unit, t)),
      };
    }
    if (!schedule.state[t] && !hasTransients(unit)) return { least: 0, most: 0 };
    if (schedule.state[t] && family === RESERVE && !unit.reserveIsRamped) {
      const mw = reachableMw(unit, schedule.state, schedule.mw, t);
      return { least: mw, most: mw };
    }
    const range = outputRange(unit, schedule);
    return { least: range?.lowMw[t] ?? 0, most: range?.highMw[t] ?? 0 };
  }

  stateIn(plan: Partial<Plan>) {
    return plan.units?.find(({ name }) => name === this.unit.name)?.on;
  }

  writeTo(plan: Plan, { state, mw, extra }: Schedule): void {
    const { name, modes, holdings } = this.unit;
    writeHoldings(plan, name, holdings, state.length, extra);
    plan.units.push({
      name,
      on: [...state].map((mode) => (mode ? 1 : 0)),
      mw: [...mw],
      ...(modes[0].name !== undefined && { mode: Array.from(state, (mode) => modes[mode - 1]?.name ?? null) }),
    });
  }
}

function costsAsBefore({ modes, startFuel }: SolverUnit, t: number): boolean {
  for (let m = 0; m < modes.length; m++) if (modes[m].cost[t] !== modes[m].cost[t - 1]) return false;
  return startFuel.pricePerGj[t] === startFuel.pricePerGj[t - 1];
}

/** The most that running and starting can cost in a period. */
function dearestIn(unit: SolverUnit, t: number): number {
  let running = 0;
  let starting = 0;
  for (const { cost } of unit.modes) for (const mw of cost[t].mw) running = Math.max(running, valueAt(cost[t], mw));
  for (let k = 0; k < unit.startTiers.length; k++) starting = Math.max(starting, startCostIn(unit, k, t));
  return running + starting;
}
