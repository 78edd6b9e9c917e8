import type { CasePath } from '../../basics/fault';
import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { formatMw, formatNumber, quote } from '../../words';
import type { Step, Unit } from './schema';

/** A unit's steps, start fuel, forbidden ranges and ambient table. Paths begin within the unit. */
export function validateOperation(unit: Partly<Unit>, report: Report): void {
  checkSteps(unit.runDown, unit, ['runDown'], report);
  for (const [index, { runUp, fuelGj }] of entriesOf(unit.startCosts)) {
    checkSteps(runUp, unit, ['startCosts', index, 'runUp'], report);
    if (fuelGj && (unit.startFuel ?? unit.fuel) === undefined) {
      report(['startCosts', index, 'fuelGj'], 'needs a fuel to burn; give the unit a start fuel (startFuel)');
    }
  }
  checkForbiddenRanges(unit, report);
  for (const [index, { celsius = NaN }] of entriesOf(unit.ambient)) {
    const before = unit.ambient?.[index - 1]?.celsius ?? NaN;
    if (celsius <= before)
      report(['ambient', index, 'celsius'], `must be above the ${formatNumber(before)} °C of the row before`);
  }
}

function checkSteps(
  steps: Partly<Step[]> | undefined,
  { minMw = NaN }: Partly<Unit>,
  path: CasePath,
  report: Report,
): void {
  for (const [index, { mw = NaN }] of entriesOf(steps)) {
    if (mw > minMw)
      report(
        [...path, index, 'mw'],
        `is ${formatMw(mw)}, above the unit's minimum output (minMw) of ${formatMw(minMw)}`,
      );
  }
}

function checkForbiddenRanges(unit: Partly<Unit>, report: Report): void {
  const ranges = entriesOf(unit.forbiddenMw).map(([index, { from = NaN, to = NaN }]) => ({ index, from, to }));
  for (const { index, from, to } of ranges) {
    if (to <= from)
      report(['forbiddenMw', index, 'to'], `is ${formatMw(to)}, but must be above the lower end of ${formatMw(from)}`);
  }
  const isForbidden = (mw: number) => ranges.some(({ from, to }) => from < mw && mw < to);
  for (const [, { name = '', minMw = NaN, maxMw = NaN }] of entriesOf(unit.modes ?? [unit])) {
    // The lowest output that is allowed is the minimum, or the upper end of a range.
    const candidates = [minMw, ...ranges.map(({ to }) => to).filter((to) => to > minMw && to <= maxMw)];
    if (!(minMw <= maxMw) || !candidates.every(isForbidden)) continue;
    const whom = unit.modes ? `mode ${quote(name)}` : 'the unit';
    report(['forbiddenMw'], `leaves ${whom} no output from ${formatNumber(minMw, 4)} to ${formatMw(maxMw)}`);
  }
}
