import type { Case, InitialState, Unit, UnitWindow } from '../../../model/case';
import type { RowTable } from '../../problem/rows';
import { FREE, MAY_BE_OFF, MAY_BE_ON } from '../../problem/schedule';
import { breakpointsOf, convexStretchesOf, onBreakpoints, weightedSum } from './curve';
import { capTermsOf, type SolverUnit } from './solver-unit';

/** What the scenario says of one unit. */
export interface UnitSetting {
  initial?: InitialState;
  windows: UnitWindow[];
  maxStarts?: number;
  /** Fuel and CO2 together. */
  pricePerGj: number;
}

const HOURS_SLACK = 1e-9;

export function prepareUnit(unit: Unit, setting: UnitSetting, scenario: Case['scenario'], rows: RowTable): SolverUnit {
  const periods = scenario.demandMw.length;
  const hours = scenario.periodMinutes / 60;
  const inPeriods = (time = 0) => Math.max(0, Math.ceil(time / hours - HOURS_SLACK));
  const { initial } = setting;
  const initiallyOn = initial?.on ?? false;
  const initialMw = initiallyOn ? initial?.mw : undefined;
  const wideRampMw = Math.max(unit.maxMw, initialMw ?? 0) + 1;
  const rampMw = (rate = Infinity) => Math.min(rate * hours, wideRampMw);

  const limits = limitsByPeriod(unit, setting.windows, periods);
  const trips = setting.windows.some((window) => window.kind === 'off' && window.from === 1);
  let carried = initial ? inPeriods(((initiallyOn ? unit.minUpHours : unit.minDownHours) ?? 0) - initial.hours) : 0;
  if ((initialMw ?? 0) > (unit.stopLimitMw ?? unit.maxMw) + 1e-9) carried = Math.max(carried, 1);
  if (initiallyOn && trips) carried = 0;
  for (let t = 0; t < Math.min(carried, periods); t++) limits.allowed[t] &= initiallyOn ? MAY_BE_ON : MAY_BE_OFF;

  const tiers = unit.startCosts?.length ? unit.startCosts : [{ afterHours: 0, cost: 0 }];
  const hoursOff = initial?.hours ?? Infinity;
  const firstStartCost = new Float64Array(periods).fill(tiers[0].cost);
  for (const tier of tiers) firstStartCost.fill(tier.cost, inPeriods(tier.afterHours - hoursOff));

  const minUp = Math.max(1, inPeriods(unit.minUpHours));
  const minDown = Math.max(1, inPeriods(unit.minDownHours));
  const { maxStarts = Infinity } = setting;
  const caps = unit.heat ? capTermsOf(rows, unit.fuel) : [];
  return {
    rows,
    minMw: unit.minMw,
    maxMw: unit.maxMw,
    ...limits,
    ...curvesPerPeriod(unit, setting, hours, caps.length > 0),
    fuel: caps.length > 0 ? unit.fuel : undefined,
    caps,
    rampUpMw: rampMw(unit.rampUpMwPerHour),
    rampDownMw: rampMw(unit.rampDownMwPerHour),
    startLimitMw: Math.min(unit.startLimitMw ?? Infinity, unit.maxMw),
    stopLimitMw: Math.min(unit.stopLimitMw ?? Infinity, unit.maxMw),
    minUp,
    minDown,
    startTiers: tiers.map((tier, k) => ({ after: k === 0 ? 0 : inPeriods(tier.afterHours), cost: tier.cost })),
    firstStartCost,
    stopCost: unit.stopCost ?? 0,
    maxStarts: maxStarts < Math.ceil(periods / (minUp + minDown)) ? maxStarts : Infinity,
    initiallyOn,
    initialMw,
    reserveIsRamped: scenario.reserve?.rule === 'ramp',
  };
}

function limitsByPeriod(unit: Unit, windows: UnitWindow[], periods: number) {
  const lowMw = new Float64Array(periods).fill(unit.minMw);
  const highMw = new Float64Array(periods).fill(unit.maxMw);
  const allowed = new Int32Array(periods).fill(FREE);
  for (const { kind, from, to, mw = unit.maxMw } of windows) {
    for (let t = from - 1; t < to; t++) {
      if (kind === 'off') allowed[t] &= MAY_BE_OFF;
      if (kind === 'on' || kind === 'fixed') allowed[t] &= MAY_BE_ON;
      if (kind === 'derate' || kind === 'fixed') highMw[t] = Math.min(highMw[t], mw);
      if (kind === 'fixed') lowMw[t] = Math.max(lowMw[t], mw);
    }
  }
  for (let t = 0; t < periods; t++) {
    if (lowMw[t] <= highMw[t]) continue;
    allowed[t] &= MAY_BE_OFF;
    lowMw[t] = highMw[t] = unit.minMw;
  }
  return { lowMw, highMw, allowed };
}

function curvesPerPeriod(unit: Unit, setting: UnitSetting, hours: number, isCapped: boolean) {
  const breakpoints = breakpointsOf([unit.cost, unit.heat], unit.minMw, unit.maxMw);
  const running = onBreakpoints(unit.cost, breakpoints);
  const heatPerHour = onBreakpoints(unit.heat, breakpoints);
  const cost = weightedSum(running, hours, heatPerHour, hours * setting.pricePerGj);
  const heat = isCapped ? weightedSum(running, 0, heatPerHour, hours) : undefined;
  return { cost, heat, convexStretches: convexStretchesOf(heat ? [cost, heat] : [cost]) };
}
