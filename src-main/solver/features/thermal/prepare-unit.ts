import { periodHours, type InitialState, type Unit } from '../../../model/case';
import { STARTS } from '../../problem/rows';
import { MAY_BE_OFF, MAY_BE_ON, type Allowed } from '../../problem/schedule';
import { wholePeriods } from '../../problem/whole-periods';
import { holdingsOf } from '../products/holdings';
import { burnOf, prepareModes, type ModeSetting } from './prepare-modes';
import { NO_START, offBefore, termsOf, type SolverMode, type SolverUnit, type StartTier } from './solver-unit';
import { countClosed, runUpFits, tierAfter } from './switches';
import { responseLimitsOf } from './unit-products';

/** What the scenario says of one unit. */
export interface UnitSetting extends ModeSetting {
  initial?: InitialState;
  maxStarts?: number;
}

type Step = NonNullable<Unit['runDown']>[number];

export function prepareUnit(unit: Unit, setting: UnitSetting): SolverUnit {
  const { scenario, rows, maxStarts = Infinity } = setting;
  const hours = periodHours(scenario);
  const minUp = Math.max(1, wholePeriods(unit.minUpHours ?? 0, hours));
  const minDown = Math.max(1, wholePeriods(unit.minDownHours ?? 0, hours));
  const runDownMw = meansByPeriod(unit.runDown ?? [], hours);
  const startTiers = (unit.startCosts?.length ? unit.startCosts : [{ afterHours: 0, cost: 0 }]).map((tier, k) => {
    const after = k === 0 ? 0 : wholePeriods(tier.afterHours, hours);
    const runUpMw = meansByPeriod([...(tier.runUp ?? [])].reverse(), hours).reverse();
    const leastOff = Math.max(after, minDown, runDownMw.length + runUpMw.length);
    return { after, leastOff, cost: tier.cost, fuelGj: tier.fuelGj ?? 0, runUpMw };
  });
  const modes = prepareModes(unit, setting);
  const allowed = allowedByWindows(unit, modes, setting);
  const { before, closedBefore } = carryIn(unit, setting, modes, startTiers, allowed);
  const holdings = holdingsOf(scenario, rows, unit.name);
  const wideRampMw = Math.max(unit.maxMw, before.mw ?? 0) + 1;
  const rampMw = (rate = Infinity) => Math.min(rate * hours, wideRampMw);
  return {
    name: unit.name,
    rows,
    minMw: unit.minMw,
    maxMw: unit.maxMw,
    modes,
    allowed,
    rampUpMw: rampMw(unit.rampUpMwPerHour),
    rampDownMw: rampMw(unit.rampDownMwPerHour),
    startLimitMw: Math.min(unit.startLimitMw ?? Infinity, unit.maxMw),
    stopLimitMw: Math.min(unit.stopLimitMw ?? Infinity, unit.maxMw),
    minUp,
    minDown,
    startTiers,
    startFuel: burnOf(setting, startTiers.some((tier) => tier.fuelGj > 0) ? (unit.startFuel ?? unit.fuel) : undefined),
    crews: termsOf(rows, STARTS, unit.name),
    stopCost: unit.stopCost ?? 0,
    runDownMw,
    closedBefore,
    maxStarts: maxStarts < Math.ceil(allowed.length / (minUp + minDown)) ? maxStarts : Infinity,
    before,
    ends: undefined,
    holdings,
    responseLimits: responseLimitsOf(unit, holdings),
    readyAfter: Math.max(runDownMw.length, wholePeriods(unit.minDownHours ?? 0, hours)),
    reserveIsRamped: scenario.reserve?.rule === 'ramp',
  };
}

/** The mean output in each period that the steps touch, from `doneHours` into them. */
function meansByPeriod(steps: Step[], periodHours: number, doneHours = 0): number[] {
  const totalHours = steps.reduce((sum, step) => sum + step.hours, 0);
  return Array.from({ length: wholePeriods(totalHours - doneHours, periodHours) }, (_, t) => {
    let mwh = 0;
    let fromHours = -doneHours - t * periodHours;
    for (const { hours, mw } of steps) {
      mwh += mw * Math.max(0, Math.min(fromHours + hours, periodHours) - Math.max(fromHours, 0));
      fromHours += hours;
    }
    // Rounded, so that the periods of one step are equal.
    return Number((mwh / periodHours).toFixed(9));
  });
}

function allowedByWindows({ minMw }: Unit, modes: SolverMode[], { scenario, windows }: UnitSetting): Allowed {
  const allowed = new Int32Array(scenario.demandMw.length).fill(MAY_BE_OFF);
  for (const { stretches, lowMw, highMw } of modes) {
    for (const { fromMw, toMw, bit } of stretches) {
      for (let t = 0; t < allowed.length; t++)
        if (Math.max(lowMw[t], fromMw) <= Math.min(highMw[t], toMw)) allowed[t] |= bit;
    }
  }
  for (const { kind, from, to, mw = minMw } of windows) {
    if (kind !== 'derate') hold(allowed, from - 1, to, kind === 'off' ? MAY_BE_OFF : MAY_BE_ON);
    else if (mw < minMw) hold(allowed, from - 1, to, MAY_BE_OFF);
  }
  return allowed;
}

export function hold(allowed: Allowed, from: number, to: number, bits: number): void {
  for (let t = Math.max(0, from); t < Math.min(to, allowed.length); t++) allowed[t] &= bits;
}

/** Narrows `allowed` to what the initial state leaves open. */
function carryIn(unit: Unit, setting: UnitSetting, modes: SolverMode[], tiers: StartTier[], allowed: Allowed) {
  const { scenario, windows, initial = { unit: unit.name, on: false, hours: Infinity } } = setting;
  const periods = allowed.length;
  const hours = periodHours(scenario);
  const left = (time = 0, doneHours: number) => wholePeriods(time - doneHours, hours);
  const isClosed = new Uint8Array(periods);
  for (const { kind, from, to } of windows) if (kind === 'off') isClosed.fill(1, from - 1, to);
  const trips = isClosed[0] === 1;
  const firstTier = new Int8Array(periods).fill(NO_START);
  const before = offBefore(firstTier);

  if (initial.on && !trips) {
    const index = Math.max(
      0,
      modes.findIndex(({ name }) => name === initial.mode),
    );
    const mayStop = modes[index].canStop && (initial.mw ?? 0) <= (unit.stopLimitMw ?? unit.maxMw) + 1e-9;
    hold(allowed, 0, Math.max(left(unit.minUpHours, initial.hours), mayStop ? 0 : 1), MAY_BE_ON);
    hold(allowed, 0, left(unit.modes?.[index].minHours, initial.modeHours ?? initial.hours), modes[index].bits);
    return { before: { ...before, state: index + 1, mw: initial.mw }, closedBefore: countClosed(isClosed) };
  }

  const hoursOff = initial.on ? 0 : initial.hours;
  if (initial.on) before.carriedCost = unit.stopCost ?? 0;
  before.readyAt = left(unit.minDownHours, hoursOff);
  hold(allowed, 0, before.readyAt, MAY_BE_OFF);
  const carry = (profileMw: number[], from: number) => {
    for (let t = Math.max(0, from); t < Math.min(from + profileMw.length, periods); t++) {
      (before.carriedMw ??= new Float64Array(periods))[t] = profileMw[t - from];
      allowed[t] &= isClosed[t] ? 0 : MAY_BE_OFF;
      isClosed[t] = 1;
    }
  };
  if (initial.runningDown && !trips) carry(meansByPeriod(unit.runDown ?? [], hours, hoursOff), 0);
  const firstTiers = tiers.map((_, k) => ({ after: left(unit.startCosts?.[k]?.afterHours, hoursOff) }));
  if (initial.onInHours !== undefined) {
    const start = Math.round(initial.onInHours / hours);
    const tier = tierAfter(firstTiers, start);
    carry(tiers[tier].runUpMw, start - tiers[tier].runUpMw.length);
    hold(allowed, 0, start, MAY_BE_OFF);
    hold(allowed, start, start + 1, MAY_BE_ON);
    // A start that comes too soon is barred even where it lies beyond the horizon.
    if (start < before.readyAt) allowed[Math.min(start, periods - 1)] = 0;
    firstTier.fill(tier, start, start + 1);
    return { before: { ...before, isRunningUp: true }, closedBefore: countClosed(isClosed) };
  }
  const closedBefore = countClosed(isClosed);
  for (let t = 0; t < periods; t++) {
    const tier = tierAfter(firstTiers, t);
    if (runUpFits(closedBefore, tiers[tier], t)) firstTier[t] = tier;
  }
  return { before, closedBefore };
}
