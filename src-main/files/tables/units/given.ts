import type { ChoiceName } from '../choices';
import { fold } from '../names';
import { quote, TableProblem } from '../reading';
import type { UnitChoices } from './choices';
import { labelOf, quantityOf, type Field } from './fields';
import { meaningNamed } from './headings';
import { parseMeasure, type Measure } from './measures/grammar';
import { conversionOf, QUANTITIES } from './measures/quantities';
import { parseAmount } from './measures/written';
import type { PresentPlant } from './present-plant';

/** A value that the user gave in place of a column. */
export interface Given {
  entry: string;
  choice: ChoiceName;
  field: Field;
  /** A unit, fuel or type, folded. Absent: every unit. */
  scope?: string;
  text: string;
  amount?: { value: number; measure: Measure };
  isUsed?: boolean;
}

/** At the last "=", since only the name before it can hold one. */
export function splitEntry(entry: string, choice: ChoiceName, example: string): [key: string, value: string] {
  const [, key, value] = /^(.+)=(.+)$/s.exec(entry) ?? [];
  if (!value?.trim()) throw new TableProblem(`${quote(entry)} must be written as in ${quote(example)}.`, { choice });
  return [key.trim(), value.trim()];
}

function amountOf({ entry, choice, field, text }: Given): Given['amount'] {
  const { value, measure: written } = parseAmount(text);
  const quantity = quantityOf(field);
  const { usual } = QUANTITIES[quantity];
  const isPlain = value === 0 || ['power', 'partLoad', 'time'].includes(quantity);
  const measure = written ?? parseMeasure(isPlain ? (usual[0] ?? '') : '');
  if (value !== undefined && conversionOf(measure, quantity)) return { value, measure };
  const key = entry.slice(0, entry.lastIndexOf('='));
  const lack = value === undefined ? 'is no number with a measure that Stoker knows' : 'needs a measure that fits';
  throw new TableProblem(`${labelOf(field)}: ${quote(text)} in ${quote(entry)} ${lack}.`, {
    choice,
    blanks: [{ key, label: labelOf(field), measures: usual }],
  });
}

/** The values of `set`, `fuelPrice` and `heatingValue`, with the one that prevails first. */
export function readGiven(choices: UnitChoices, plant: PresentPlant): Given[] {
  const set = (choices.set ?? []).map((entry): Given => {
    const [key, text] = splitEntry(entry, 'set', 'minMw=40%');
    const [, meaning = key, scope] = /^(.*?)@(.*)$/s.exec(key) ?? [];
    return { entry, choice: 'set', field: meaningNamed(meaning), scope: scope && fold(scope), text };
  });
  const ofFuels = (['fuelPrice', 'heatingValue'] as const).flatMap((choice) =>
    (choices[choice] ?? []).map((entry): Given => {
      const [fuel, text] = splitEntry(entry, choice, choice === 'fuelPrice' ? 'gas=30/MWh' : 'coal=25 GJ/t');
      const isOwnFuel = choice === 'fuelPrice' && plant.fuel(text) !== undefined;
      return { entry, choice, field: isOwnFuel ? 'fuel' : choice, scope: fold(fuel), text };
    }),
  );
  const latest = new Map([...set, ...ofFuels].map((given) => [`${given.field}@${given.scope}`, given]));
  return [...latest.values()]
    .map((given) => (quantityOf(given.field) === 'text' ? given : { ...given, amount: amountOf(given) }))
    .reverse()
    .sort((a, b) => Number(a.scope === undefined) - Number(b.scope === undefined));
}
