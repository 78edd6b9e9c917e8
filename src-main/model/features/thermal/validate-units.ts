import type { CasePath } from '../../basics/fault';
import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { formatMw, formatNumber } from '../../words';
import { inShownMark } from '../../words/shown-mark';
import { curveAt } from './curve';
import type { Curve, ThermalPlant, Unit } from './schema';
import { validateModes } from './validate-modes';
import { validateOperation } from './validate-operation';

/** Curves computed by other programs miss their unit's limits by a rounding error. */
const CURVE_END_SLACK_MW = 1e-9;

export function validateUnits(plant: Partly<ThermalPlant>, report: Report): void {
  for (const [index, unit] of entriesOf(plant.units)) {
    const reportOnUnit: Report = (path, text) => report(['plant', 'units', index, ...path], text);
    checkLimits(unit, reportOnUnit);
    if (!unit.modes) checkCurves(unit, 'unit', reportOnUnit);
    for (const [at, mode] of entriesOf(unit.modes)) {
      const reportOnMode: Report = (path, text) => reportOnUnit(['modes', at, ...path], text);
      checkLimits(mode, reportOnMode);
      checkCurves(mode, 'mode', reportOnMode);
    }
    validateModes(unit, reportOnUnit);
    checkStartCosts(unit, reportOnUnit);
    validateOperation(unit, reportOnUnit);
  }
}

function checkLimits(unit: Partly<Unit>, report: Report): void {
  const { minMw = NaN } = unit;
  for (const key of ['maxMw', 'startLimitMw', 'stopLimitMw'] as const) {
    const mw = unit[key] ?? NaN;
    if (mw < minMw) report([key], `is ${formatMw(mw)}, below the minimum output (minMw) of ${formatMw(minMw)}`);
  }
}

function checkCurves(unit: Partly<Unit>, noun: 'unit' | 'mode', report: Report): void {
  if (!unit.cost && !unit.heat) report(['cost'], 'is missing; give a cost curve, or a fuel and a heat curve');
  if (unit.heat && unit.fuel === undefined) report(['fuel'], 'is missing; a heat curve needs a fuel to price it');
  for (const key of ['cost', 'heat'] as const) {
    const curve = unit[key];
    if (curve?.kind === 'points') checkPoints(curve, unit, noun, [key], report);
  }
  if (unit.heat) checkHeatIsPositive(unit.heat, unit, report);
}

function checkPoints(
  { points = [] }: Partly<Curve & { kind: 'points' }>,
  unit: Partly<Unit>,
  noun: string,
  path: CasePath,
  report: Report,
): void {
  const outputs = Array.from(points, (point) => point?.mw ?? NaN);
  const unsorted = [...outputs.keys()].filter((index) => outputs[index] <= outputs[index - 1]);
  for (const index of unsorted) {
    report([...path, 'points', index, 'mw'], `must be above the ${formatMw(outputs[index - 1])} of the point before`);
  }
  const { minMw = NaN, maxMw = NaN } = unit;
  const [first, last] = [outputs[0], outputs[outputs.length - 1]];
  if (unsorted.length > 0 || Number.isNaN(first + last + minMw + maxMw)) return;
  if (first > minMw + CURVE_END_SLACK_MW || last < maxMw - CURVE_END_SLACK_MW) {
    const span = (from: number, to: number) => `${formatNumber(from, 9)} to ${formatMw(to, 9)}`;
    report(path, `runs from ${span(first, last)}, but must span the ${noun}'s range of ${span(minMw, maxMw)}`);
  }
}

function checkHeatIsPositive(heat: Partly<Curve>, { minMw = NaN, maxMw = NaN }: Partly<Unit>, report: Report): void {
  if (heat.kind === 'points') {
    for (const [index, { perHour = NaN }] of entriesOf(heat.points)) {
      if (perHour < 0)
        report(['heat', 'points', index, 'perHour'], `is ${inShownMark(String(perHour))}, but must not be negative`);
    }
  } else if (heat.kind === 'quadratic') {
    const { a = NaN, b = NaN, c = NaN } = heat;
    const lowestAtMw = Math.min(Math.max(b === 0 ? 0 : -b / (2 * a), minMw), maxMw);
    const gj = curveAt({ kind: 'quadratic', a, b, c }, lowestAtMw);
    if (gj < -1e-9)
      report(['heat'], `gives ${formatNumber(gj)} GJ an hour at ${formatMw(lowestAtMw)}, but must not be negative`);
  }
}

function checkStartCosts({ startCosts = [] }: Partly<Unit>, report: Report): void {
  for (const [index, { afterHours = NaN, cost = NaN }] of entriesOf(startCosts)) {
    const { afterHours: hoursBefore = NaN, cost: costBefore = NaN } = startCosts[index - 1] ?? {};
    if (afterHours <= hoursBefore) {
      report(
        ['startCosts', index, 'afterHours'],
        `must be above the ${formatNumber(hoursBefore)} h of the tier before`,
      );
    }
    if (cost < costBefore) {
      report(
        ['startCosts', index, 'cost'],
        `is below the ${formatNumber(costBefore)} of the tier before, but startCosts must rise from hot to cold`,
      );
    }
  }
}
