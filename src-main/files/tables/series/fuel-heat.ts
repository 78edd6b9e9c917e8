import { gjPerMeasure, MEASURES, type FuelMeasure } from '../../../model/features/fuel/measures';
import { formatNumber } from '../../../model/words';
import type { Horizon } from '../choices';
import { quote, TableProblem, type Reading } from '../reading';
import { heatingMeasuresFor, heatingValueIn } from '../units/measures/heating-value';
import { parseAmount } from '../units/measures/written';

/** The GJ in one of what a fuel is priced by: as the user gave it, as the plant's fuel has it, or by its definition. */
export function gjInOne(measure: FuelMeasure, fuel: Horizon['fuel'], reading: Reading): number {
  const { label, gj } = MEASURES[measure];
  const told = (value: number, source: string) => {
    reading.note(`One ${label} holds ${formatNumber(value, 6)} GJ, by ${source}.`);
    return value;
  };
  const ofPlant = () =>
    fuel?.measure === measure && fuel.heatingValueGj
      ? told(gjPerMeasure(fuel), `the plant's heating value of ${fuel.name}`)
      : undefined;
  if (gj !== undefined) return ofPlant() ?? gj;

  const kind = measure === 't' ? 'mass' : 'volume';
  const given = reading.choices.heatingValue?.at(-1)?.replace(/^.*=/s, '');
  const value = given === undefined ? ofPlant() : heatingValueIn(parseAmount(given), kind);
  if (value !== undefined) return given === undefined ? value : told(value, 'the heating value given');
  const name = fuel?.name ?? 'fuel';
  const fault = given === undefined ? '' : ` ${quote(given)} is none.`;
  throw new TableProblem(`The price is by ${kind}, so the fuel's heating value is needed in the same terms.${fault}`, {
    choice: 'heatingValue',
    blanks: [{ key: name, label: `Heating value of ${name}`, measures: heatingMeasuresFor(kind) }],
  });
}
