import type { Fuel, Unit } from '../../../model/case';
import { curveAt } from '../../../model/features/thermal/curve';
import { quote, TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import { readCostCurve, readHeatCurve } from './curves';
import type { Field } from './fields';
import { co2TonnesPerGj, hours, megawatts, money, pricePerGj, rampMwPerHour } from './measures';
import { readStartCosts } from './start-costs';
import type { UnitSheet } from './unit-sheet';

/** A table prices fuel for each unit, and a plant for each fuel: one name at two prices makes two fuels. */
export class FuelList {
  private readonly byTerms = new Map<string, Fuel>();

  get all(): Fuel[] {
    return [...this.byTerms.values()];
  }

  nameFor(fuel: Fuel): string {
    const terms = JSON.stringify([fuel.name.toLowerCase(), fuel.pricePerGj, fuel.co2TonnesPerGj]);
    const known = this.byTerms.get(terms);
    if (known) return known.name;
    const taken = new Set(this.all.map(({ name }) => name));
    let { name } = fuel;
    for (let number = 2; taken.has(name); number++) name = `${fuel.name} (${number})`;
    this.byTerms.set(terms, { ...fuel, name });
    return name;
  }
}

function readRunningCosts(
  sheet: UnitSheet,
  row: Row,
  limits: Pick<Unit, 'minMw' | 'maxMw'>,
  costTerms: Field[],
  fuels: FuelList,
): Pick<Unit, 'cost' | 'fuel' | 'heat'> {
  const cost = readCostCurve(sheet, row, limits, costTerms);
  const hasFullCost = sheet.number(row, 'costB') !== undefined || cost?.kind === 'points';
  if (hasFullCost && !sheet.has('fuelPrice')) return { cost };
  const heat = readHeatCurve(sheet, row, limits);
  if (!heat && (hasFullCost || (cost && sheet.number(row, 'fuelPrice') === undefined && !sheet.has('costB'))))
    return { cost };
  if (!heat || !sheet.has('fuelPrice')) {
    const rate = (['heatRate', 'efficiency', 'costB'] as const).find((field) => sheet.has(field));
    if (!heat && rate) sheet.required(row, rate, 'A unit needs a cost, or a heat rate and a fuel price.');
    const lack = heat
      ? 'a heat rate but no fuel price'
      : 'no running cost: it needs a cost a MWh, the terms a, b and c, or a heat rate and a fuel price';
    throw new TableProblem(`The unit on line ${row.line} has ${lack}.`, { line: row.line, choice: 'map' });
  }
  if (hasFullCost)
    sheet.reading.note(
      'Some units have both a cost and a heat rate. They pay both, so the cost should leave out fuel.',
      'map',
    );
  const written = sheet.text(row, 'fuel') || 'Fuel';
  const fuel = fuels.nameFor({
    name: written,
    pricePerGj: pricePerGj(sheet, row, sheet.required(row, 'fuelPrice')),
    co2TonnesPerGj: co2TonnesPerGj(sheet, row, curveAt(heat, limits.maxMw) / limits.maxMw),
  });
  if (fuel.toLowerCase() !== written.toLowerCase())
    sheet.reading.note(`${quote(written)} has several prices or CO2 factors, so it became several fuels.`);
  return { cost, fuel, heat };
}

export function readUnit(sheet: UnitSheet, row: Row, name: string, costTerms: Field[], fuels: FuelList): Unit {
  const maxMw = megawatts(sheet, row, 'maxMw', sheet.required(row, 'maxMw')) ?? NaN;
  const minMw = megawatts(sheet, row, 'minMw', sheet.required(row, 'minMw'), maxMw) ?? NaN;
  const ramp = (field: Field) => rampMwPerHour(sheet, row, sheet.has(field) ? field : 'ramp', maxMw);
  return {
    name,
    minMw,
    maxMw,
    ...readRunningCosts(sheet, row, { minMw, maxMw }, costTerms, fuels),
    startCosts: readStartCosts(sheet, row),
    stopCost: money(sheet, row, 'stopCost', sheet.optional(row, 'stopCost')),
    rampUpMwPerHour: ramp('rampUp'),
    rampDownMwPerHour: ramp('rampDown'),
    startLimitMw: megawatts(sheet, row, 'startLimitMw', sheet.optional(row, 'startLimitMw'), maxMw),
    stopLimitMw: megawatts(sheet, row, 'stopLimitMw', sheet.optional(row, 'stopLimitMw'), maxMw),
    minUpHours: hours(sheet, row, 'minUpHours', sheet.optional(row, 'minUpHours')),
    minDownHours: hours(sheet, row, 'minDownHours', sheet.optional(row, 'minDownHours')),
  };
}
