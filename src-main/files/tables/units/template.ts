import Papa from 'papaparse';
import type { CsvDialect } from '../../../model/options/export-options';

export const TEMPLATE_FILE_NAME = 'Unit table.csv';

/** Two units priced by their heat and fuel, and one by a cost curve. */
const COLUMNS: [name: string, ...values: (string | number)[]][] = [
  ['Name', 'Coal 1', 'Gas 1', 'Diesel 1'],
  ['Min output (MW)', 60, 40, 2],
  ['Max output (MW)', 160, 180, 20],
  ['Fuel', 'Coal', 'Gas', ''],
  ['Fuel price (per GJ)', 2.5, 8, ''],
  ['CO2 (t/GJ)', 0.095, 0.056, ''],
  ['Incremental heat rate (GJ/MWh)', 8.9, 6.2, ''],
  ['No-load heat (GJ/h)', 180, 130, ''],
  ['Variable O&M (per MWh)', 3, 2, 0],
  ['Cost a (per MW2h)', '', '', 0.4],
  ['Cost b (per MWh)', '', '', 150],
  ['Cost c (per h)', '', '', 60],
  ['Hot start cost', 4000, 1500, 100],
  ['Warm start cost', 6500, 2200, 100],
  ['Warm after (h)', 8, 8, 8],
  ['Cold start cost', 9000, 3000, 100],
  ['Cold after (h)', 48, 48, 48],
  ['Stop cost', 500, 200, 0],
  ['Ramp up (MW/h)', 60, 240, 600],
  ['Ramp down (MW/h)', 60, 240, 600],
  ['Start limit (MW)', 80, 120, 20],
  ['Stop limit (MW)', 80, 120, 20],
  ['Min up (h)', 8, 3, 1],
  ['Min down (h)', 6, 2, 1],
];

/** A unit table to fill in, which Excel opens as it is. */
export function unitTemplate(dialect: CsvDialect = 'comma'): string {
  const write = (cell: string | number) =>
    dialect === 'semicolon' && typeof cell === 'number' ? String(cell).replace('.', ',') : cell;
  const rows = COLUMNS[0].map((_, row) => COLUMNS.map((column) => write(column[row])));
  return `\ufeff${Papa.unparse(rows, { delimiter: dialect === 'semicolon' ? ';' : ',' })}\r\n`;
}
