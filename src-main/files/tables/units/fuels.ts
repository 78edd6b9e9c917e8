import type { Fuel } from '../../../model/case';
import { tidy } from '../numbers';
import { quote } from '../reading';
import type { Row } from '../sheets/sheet';
import { blankFor, Lack } from './lacks';
import { FUEL_MEASURE_OF } from './measures/heating-value';
import type { UnitSheet } from './unit-sheet';

/** The price of a GJ for a row: the table's, the user's, or else that of the plant's fuel of the same name. */
function fuelPriceOf(sheet: UnitSheet, row: Row): number {
  const fuel = sheet.fuel(row);
  const price = sheet.amount(row, 'fuelPrice') ?? sheet.plant.fuel(fuel)?.pricePerGj;
  if (price !== undefined) return price;
  const own = sheet.plant.fuels.filter(({ pricePerGj }) => pricePerGj !== undefined);
  throw new Lack(row.line, {
    topic: 'fuelPrice',
    describe: (lines) =>
      `The table gives no fuel price on ${lines}${own.length > 0 ? ', and the plant has no fuel of that name' : ''}.`,
    choice: 'fuelPrice',
    blanks: [blankFor('fuelPrice', fuel, fuel === 'Fuel' ? 'Fuel price' : `Price of ${fuel}`)],
    answers: own.map(({ name }) => ({ value: `${fuel}=${name}`, label: `${quote(fuel)} is the plant's ${name}` })),
  });
}

/** A fuel that is priced by mass or volume keeps that measure, so that tomorrow's price needs no heating value. */
function measureOfPrice(sheet: UnitSheet, row: Row, present?: Partial<Fuel>): Pick<Fuel, 'measure' | 'heatingValueGj'> {
  const { fuelAmount, value } = sheet.written(row, 'fuelPrice') ?? {};
  const measure = fuelAmount && FUEL_MEASURE_OF[fuelAmount.kind];
  if (!fuelAmount || !value || (present?.measure ?? measure) !== measure) return {};
  return { measure, heatingValueGj: tidy(sheet.heatingValue(row, 'fuelPrice', fuelAmount.kind)) };
}

/** A table prices fuel for each unit, and a plant for each fuel: one name at two prices makes two fuels. */
export class FuelList {
  /** A row that only starts on a fuel may leave its CO2 open for one that runs on it. */
  private readonly entries: { base: string; fuel: Fuel; row: Row; isCo2Open: boolean }[] = [];

  constructor(private readonly sheet: UnitSheet) {}

  get all(): Fuel[] {
    return this.entries.map(({ fuel }) => fuel);
  }

  /** A row that gave each fuel. */
  get rows(): Row[] {
    return this.entries.map(({ row }) => row);
  }

  /** The fuel that a row burns. What the table does not state of it stays as the plant has it. */
  nameFor(row: Row, gjPerMwh?: number): string {
    const { sheet, entries } = this;
    const present = sheet.plant.fuel(sheet.fuel(row));
    const written = present?.name ?? sheet.fuel(row);
    const base = written.toLowerCase();
    const pricePerGj = fuelPriceOf(sheet, row);
    const isCo2Open = !gjPerMwh && (sheet.written(row, 'co2')?.scale ?? 'overHeatRate') === 'overHeatRate';
    const statedCo2 = isCo2Open ? undefined : sheet.optional(row, 'co2', gjPerMwh);
    const co2 = statedCo2 ?? present?.co2TonnesPerGj;
    const priced = entries.filter((entry) => entry.base === base && entry.fuel.pricePerGj === pricePerGj);
    const known = priced.find((entry) => isCo2Open || entry.isCo2Open || entry.fuel.co2TonnesPerGj === co2);
    if (known?.isCo2Open && !isCo2Open) [known.fuel.co2TonnesPerGj, known.row, known.isCo2Open] = [co2, row, false];
    if (known) return known.fuel.name;

    const taken = new Set(entries.map(({ fuel }) => fuel.name.toLowerCase()));
    let name = written;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${written} (${number})`;
    if (name !== written)
      sheet.reading.note(`${quote(written)} has several prices or CO2 factors, so it became several fuels.`);
    if (present && !sheet.states(row, 'fuelPrice')) sheet.reading.note(`${quote(written)} has the plant's own price.`);
    const kept = { ...present, ...sheet.plant.fuel(name) };
    const co2TonnesPerGj = statedCo2 ?? kept.co2TonnesPerGj;
    const fuel = { ...kept, name, pricePerGj, co2TonnesPerGj, ...measureOfPrice(sheet, row, kept) };
    entries.push({ base, fuel, row, isCo2Open });
    return name;
  }
}
