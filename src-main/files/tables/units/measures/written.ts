import { parseTypedNumber } from '../../../../model/words/parse-number';
import { isNumeric } from '../../numbers';
import type { Cell } from '../../sheets/sheet';
import { isMeasure, parseMeasure, type Measure } from './grammar';

const LONGEST_CELL = 80;
const AROUND_DIGITS = /^([-−]?)([^\d(.,+−-]*)(\(?[+−-]?[.,]?\d(?:[\d.,'’]|\s(?=\d{3}))*(?:e[+-]?\d+)?\)?)(.*)$/i;

export const isBlank = (cell: Cell): boolean => /^(|[-–—]|n\/?a|nan|none|null)$/i.test(String(cell));

/** `€45.5/MWh`, `2%` and `36:30` as their digits and their measure. Other text is left whole, and is no number. */
export function splitWritten(cell: Cell): { digits: Cell; measure?: Measure } {
  if (typeof cell === 'number' || cell.length > LONGEST_CELL || /^[\d.,-]*$/.test(cell)) return { digits: cell };
  const [, hours, minutes, seconds = 0] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(cell) ?? [];
  if (hours)
    return { digits: Number(hours) + Number(minutes) / 60 + Number(seconds) / 3600, measure: parseMeasure('h') };
  const [, sign, before, digits, after] = AROUND_DIGITS.exec(cell.normalize('NFKC')) ?? [];
  if (digits === undefined) return { digits: cell };
  const measure = parseMeasure(`${before} ${after}`);
  // Only money and the Turkish %40 stand before their number: `G1` and `H2` are names.
  const mayLead = before.trim() === '' || before.trim() === '%' || parseMeasure(before).currency !== undefined;
  return mayLead && isMeasure(measure) ? { digits: sign + digits, measure } : { digits: cell };
}

/** What a user gave by a flag or in a blank, as `25 GJ/t`. */
export function parseAmount(text: string): { value?: number; measure?: Measure } {
  const { digits, measure } = splitWritten(text.trim());
  return { value: typeof digits === 'number' ? digits : parseTypedNumber(digits, '.'), measure };
}

export const isAmount = (cell: Cell): boolean => isNumeric(splitWritten(cell).digits);
