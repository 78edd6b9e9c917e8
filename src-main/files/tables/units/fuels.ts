import type { Fuel } from '../../../model/case';
import { quote } from '../reading';
import type { Row } from '../sheets/sheet';
import { blankFor, Lack } from './lacks';
import type { UnitSheet } from './unit-sheet';

/** The price of a GJ for a row: the table's, the user's, or else that of the plant's fuel of the same name. */
export function fuelPriceOf(sheet: UnitSheet, row: Row): number {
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

/** A table prices fuel for each unit, and a plant for each fuel: one name at two prices makes two fuels. */
export class FuelList {
  private readonly byTerms = new Map<string, Fuel>();
  private readonly names = new Set<string>();
  /** A row that gave each fuel. */
  readonly rows: Row[] = [];

  constructor(private readonly sheet: UnitSheet) {}

  get all(): Fuel[] {
    return [...this.byTerms.values()];
  }

  /** The fuel that a row burns. What the table does not state of it stays as the plant has it. */
  nameFor(row: Row, gjPerMwh: number): string {
    const { sheet } = this;
    const present = sheet.plant.fuel(sheet.fuel(row));
    const base = present?.name ?? sheet.fuel(row);
    const pricePerGj = fuelPriceOf(sheet, row);
    const statedCo2 = sheet.optional(row, 'co2', gjPerMwh);
    const terms = JSON.stringify([base.toLowerCase(), pricePerGj, statedCo2 ?? present?.co2TonnesPerGj]);
    const known = this.byTerms.get(terms);
    if (known) return known.name;
    let name = base;
    for (let number = 2; this.names.has(name.toLowerCase()); number++) name = `${base} (${number})`;
    if (name !== base)
      sheet.reading.note(`${quote(base)} has several prices or CO2 factors, so it became several fuels.`);
    if (present && !sheet.states(row, 'fuelPrice')) sheet.reading.note(`${quote(base)} has the plant's own price.`);
    const kept = { ...present, ...sheet.plant.fuel(name) };
    this.byTerms.set(terms, { ...kept, name, pricePerGj, co2TonnesPerGj: statedCo2 ?? kept.co2TonnesPerGj });
    this.names.add(name.toLowerCase());
    this.rows.push(row);
    return name;
  }
}
