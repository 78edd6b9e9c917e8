import { periodHours, seriesAt, type Scenario, type Unit, type UnitWindow } from '../../../model/case';
import { bendsOf, breakpointsOf, onBreakpoints, straightPartAt, weightedSum, type UnitCurve } from '../../math/curve';
import { CAPS, type RowTable } from '../../problem/rows';
import { REGION_BITS } from '../../problem/schedule';
import { wholePeriods } from '../../problem/whole-periods';
import { termsOf, type Burn, type ModeChange, type SolverMode, type Stretch } from './solver-unit';

export interface ModeSetting {
  scenario: Scenario;
  rows: RowTable;
  windows: UnitWindow[];
  /** Of a GJ in each period, with its CO2. */
  pricesOf: (fuel?: string) => Float64Array;
}

type Mode = Omit<NonNullable<Unit['modes']>[number], 'name'> & { name?: string };

type MwRange = Pick<Stretch, 'fromMw' | 'toMw'>;

/** Limits this near each other differ only by rounding, which must not keep a unit from the output that they share. */
const HAIR_MW = 1e-9;

export function burnOf({ rows, pricesOf }: ModeSetting, fuel: string | undefined): Burn {
  const caps = termsOf(rows, CAPS, fuel);
  return { fuel: caps.length > 0 ? fuel : undefined, pricePerGj: pricesOf(fuel), caps };
}

export function prepareModes(unit: Unit, setting: ModeSetting): SolverMode[] {
  const { scenario, windows } = setting;
  const { minMw, maxMw, cost, fuel, heat } = unit;
  const modes: Mode[] = unit.modes ?? [{ minMw, maxMw, cost, fuel, heat }];
  const maxFactors = ambientFactors(unit, scenario, 'maxFactor');
  const heatFactors = ambientFactors(unit, scenario, 'heatFactor');
  const bitsAMode = Math.floor(REGION_BITS / modes.length);
  let firstBit = 2;
  return modes.map((mode, index) => {
    const burn = burnOf(setting, mode.heat && mode.fuel);
    const curves = curvesByPeriod(mode, burn, heatFactors, periodHours(scenario));
    const bends = bendsOf([...new Set([...curves.cost, ...(curves.heat ?? [])])]);
    const stretches = stretchesOf(mode, unit.forbiddenMw ?? [], bends).map((stretch, k) => ({
      ...stretch,
      bit: firstBit << Math.min(k, bitsAMode - 1),
    }));
    firstBit <<= Math.min(stretches.length, bitsAMode);
    return {
      name: mode.name,
      minMw: mode.minMw,
      maxMw: mode.maxMw,
      ...limitsByPeriod(mode, stretches, maxFactors, windows),
      ...curves,
      burn,
      stretches,
      bits: stretches.reduce((bits, { bit }) => bits | bit, 0),
      minPeriods: Math.max(1, wholePeriods(mode.minHours ?? 0, periodHours(scenario))),
      canStart: mode.canStart ?? true,
      canStop: mode.canStop ?? true,
      changes: changesFrom(unit, modes, index),
    };
  });
}

function ambientFactors({ ambient }: Unit, scenario: Scenario, key: 'maxFactor' | 'heatFactor'): Float64Array {
  const { ambientCelsius, demandMw } = scenario;
  const factors = new Float64Array(demandMw.length).fill(1);
  if (!ambient?.length || ambientCelsius === undefined) return factors;
  const line = { square: 0, mw: ambient.map((row) => row.celsius), value: ambient.map((row) => row[key] ?? 1) };
  const within = (celsius: number) => Math.min(Math.max(celsius, line.mw[0]), line.mw[line.mw.length - 1]);
  return factors.map((_, t) => straightPartAt(line, within(seriesAt(ambientCelsius, t))));
}

/** Where the low end lies above the high one, the mode cannot run. */
function limitsByPeriod({ minMw, maxMw }: Mode, stretches: MwRange[], maxFactors: Float64Array, windows: UnitWindow[]) {
  const lowMw = new Float64Array(maxFactors.length).fill(minMw);
  const highMw = new Float64Array(maxFactors.length).fill(maxMw);
  // Rounded, so that a plan at this limit shows no stray last digit.
  for (let t = 0; t < highMw.length; t++)
    if (maxFactors[t] !== 1) highMw[t] = Number((maxFactors[t] * maxMw).toPrecision(14));
  for (const { kind, from, to, mw = maxMw } of windows) {
    for (let t = from - 1; t < to; t++) {
      if (kind === 'derate' || kind === 'fixed') highMw[t] = Math.min(highMw[t], mw);
      if (kind === 'fixed') lowMw[t] = Math.max(lowMw[t], mw);
    }
  }
  for (let t = 0; t < highMw.length; t++) {
    if (lowMw[t] === minMw && highMw[t] === maxMw) continue;
    for (const { fromMw, toMw } of stretches) {
      if (isAHairAbove(lowMw[t], toMw)) lowMw[t] = toMw;
      if (isAHairAbove(fromMw, highMw[t])) highMw[t] = fromMw;
    }
    if (isAHairAbove(lowMw[t], highMw[t])) highMw[t] = lowMw[t];
  }
  return { lowMw, highMw };
}

function isAHairAbove(mw: number, otherMw: number): boolean {
  return mw > otherMw && mw <= otherMw + HAIR_MW;
}

/** A period shares the curves of the one before where nothing has changed. */
function curvesByPeriod(mode: Mode, { pricePerGj, caps }: Burn, heatFactors: Float64Array, hours: number) {
  const breakpoints = breakpointsOf([mode.cost, mode.heat], mode.minMw, mode.maxMw);
  const running = onBreakpoints(mode.cost, breakpoints);
  const heatPerHour = onBreakpoints(mode.heat, breakpoints);
  const cost: UnitCurve[] = [];
  const heat: UnitCurve[] = [];
  for (let t = 0; t < heatFactors.length; t++) {
    const factor = heatFactors[t];
    const isAsBefore = t > 0 && factor === heatFactors[t - 1] && pricePerGj[t] === pricePerGj[t - 1];
    cost.push(isAsBefore ? cost[t - 1] : weightedSum(running, hours, heatPerHour, hours * factor * pricePerGj[t]));
    if (caps.length > 0) heat.push(isAsBefore ? heat[t - 1] : weightedSum(running, 0, heatPerHour, hours * factor));
  }
  return { cost, heat: caps.length > 0 ? heat : undefined };
}

/** A mode's range less the forbidden ones, cut at each bend. A forbidden range's own ends stay, if only as points. */
function stretchesOf({ minMw, maxMw }: Mode, forbidden: { from: number; to: number }[], bendsMw: number[]) {
  let stretches = [{ fromMw: minMw, toMw: maxMw }];
  for (const { from, to } of [...forbidden, ...bendsMw.map((mw) => ({ from: mw, to: mw }))]) {
    stretches = stretches.flatMap((stretch) => {
      if (to <= stretch.fromMw || from >= stretch.toMw) return stretch;
      const parts = [
        { ...stretch, toMw: isAHairAbove(stretch.fromMw, from) ? stretch.fromMw : from },
        { ...stretch, fromMw: isAHairAbove(to, stretch.toMw) ? stretch.toMw : to },
      ];
      return parts.filter(({ fromMw, toMw }) => fromMw <= toMw);
    });
  }
  return stretches;
}

function changesFrom({ transitions }: Unit, modes: Mode[], from: number): ModeChange[] {
  return modes.flatMap(({ name }, to) => {
    const listed = transitions?.find((change) => change.from === modes[from].name && change.to === name);
    return to !== from && (listed || !transitions) ? { to, cost: listed?.cost ?? 0, jumpMw: listed?.jumpMw ?? 0 } : [];
  });
}
