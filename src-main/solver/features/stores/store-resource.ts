import type { Plan } from '../../../model/plan';
import { tidy } from '../../math/vectors';
import type { DispatchModel } from '../../problem/dispatch-model';
import type { Flow, MilpPart, PhaseLimits, Prices, Response, ScheduledResource } from '../../problem/resource';
import { BALANCE, RESERVE, type RowTable, type Span } from '../../problem/rows';
import { IDLE, type Allowed, type Column, type Schedule } from '../../problem/schedule';
import { writeHoldings } from '../products/holdings';
import { addToDispatch, addToMilp } from './terms';
import { StoreResponder } from './response';
import { CHARGING, DISCHARGING, EITHER, levelsOf, NO_FLOW_MW, overlapOf, type SolverStore } from './solver-store';

/**
 * A store as the methods see it. Its response may charge and discharge at once, which only pays where energy is worth
 * less than nothing. The tree then branches on the side.
 */
export class Store implements ScheduledResource {
  readonly kind = 'scheduled';
  readonly allowed: Allowed;
  readonly leastMw: number;
  readonly maxMw: number;
  readonly costCeiling: number;
  readonly isInitiallyOn = true;
  readonly cyclePeriods = 1;
  readonly branchings = [{ upper: DISCHARGING, isSwitch: false }];
  readonly phases = 1;
  /** Charging, discharging, then each holding. */
  readonly flows: Flow[];
  readonly countsExactly = false;
  private readonly responders = new WeakMap<Allowed, StoreResponder>();

  constructor(private readonly store: SolverStore) {
    this.allowed = new Int32Array(store.periods).fill(EITHER);
    this.leastMw = -store.chargeMw;
    this.maxMw = store.dischargeMw;
    const output = (rate: number) => new Map([BALANCE, RESERVE].map((family) => [family, rate]));
    this.flows = [
      { widthMw: store.chargeMw, gives: output(-1) },
      { widthMw: store.dischargeMw, gives: output(1) },
      ...store.holdings.map(({ family, maxMw }) => ({
        widthMw: Math.min(maxMw, store.chargeMw + store.dischargeMw),
        gives: new Map([[family, 1]]),
      })),
    ];
    this.costCeiling = store.periods * store.dischargeMw * store.costPerMw;
  }

  respond(prices: Prices, cutoff = Infinity, allowed = this.allowed): Response {
    const responder = this.responders.get(allowed) ?? new StoreResponder(this.store, allowed);
    this.responders.set(allowed, responder);
    return responder.respond(prices, cutoff);
  }

  columnOf(schedule: Schedule): Column {
    const { rows, periods, holdings, costPerMw } = this.store;
    const { mw, extra } = schedule;
    const overlapMw = overlapOf(this.store, schedule);
    const supply = new Float64Array(rows.count);
    let cost = 0;
    for (let t = 0; t < periods; t++) {
      cost += costPerMw * (Math.max(0, mw[t]) + (overlapMw?.[t] ?? 0));
      for (const row of rows.demandRows(t)) supply[row.index] = mw[t];
    }
    if (extra)
      holdings.forEach(({ family }, k) =>
        rows.part(family, supply).set(extra.subarray(k * periods, (k + 1) * periods)),
      );
    return { state: new Uint8Array(periods).fill(EITHER), mw: mw.slice(), extra, cost, supply };
  }

  addToDispatch(model: DispatchModel, schedule: Schedule) {
    return addToDispatch(this.store, model, schedule);
  }

  milpPart(): MilpPart {
    return {
      isExact: true,
      tangents: 0,
      addTangentsAt: () => 0,
      addTo: (model, supply) => addToMilp(this.store, model, supply),
    };
  }

  within({ from, to }: Span, { state, mw }: Schedule, rows: RowTable) {
    const { store } = this;
    const levelsMwh = levelsOf(store, mw).map((level) => Math.min(store.capacityMwh, Math.max(store.minMwh, level)));
    const startMwh = from > 0 ? levelsMwh[from - 1] : store.startMwh;
    const endMwh = to < store.periods ? levelsMwh[to - 1] : store.endMwh;
    return {
      resource: new Store({ ...store, rows, periods: to - from, startMwh, endMwh }),
      schedule: { state: state.slice(from, to), mw: mw.slice(from, to) },
    };
  }

  availableMw(): number {
    return this.maxMw;
  }

  regionsAt(schedule: Schedule, t: number): number {
    const { mw, extra } = schedule;
    if (extra && extra[extra.length - mw.length + t] > NO_FLOW_MW) return 0;
    return (mw[t] < NO_FLOW_MW ? CHARGING : 0) | (mw[t] > -NO_FLOW_MW ? DISCHARGING : 0);
  }

  phaseAt(): number {
    return 0;
  }

  flowAt({ mw, extra }: Schedule, t: number, flow: number): number {
    if (flow > 1) return extra?.[(flow - 2) * mw.length + t] ?? 0;
    return Math.max(0, flow === 0 ? -mw[t] : mw[t]) + (extra?.[extra.length - mw.length + t] ?? 0);
  }

  phaseLimits(): PhaseLimits {
    const { chargeMw, dischargeMw } = this.store;
    return {
      most: ({ main, sign }, phase) =>
        phase === IDLE ? 0 : !main ? chargeMw + dischargeMw : sign > 0 ? dischargeMw : chargeMw,
      reachesBeyondOutput: false,
    };
  }

  rangeIn() {
    return { least: this.leastMw, most: this.maxMw };
  }

  stateIn(): undefined {
    return undefined;
  }

  writeTo(plan: Plan, { mw, extra }: Schedule): void {
    const { name, holdings, periods } = this.store;
    (plan.stores ??= []).push({ name, mw: [...mw], levelMwh: [...levelsOf(this.store, mw).map(tidy)] });
    writeHoldings(plan, name, holdings, periods, extra);
  }
}
