import { InputError } from '../../../model/basics/input-error';
import { LIMITS } from '../../../model/basics/limits';
import { formatNumber } from '../../../model/words';

const MEGABYTE = 2 ** 20;

/** Room for a year of five-minute rows in thirty columns, while a reading stays within 512 MB of heap. */
const TABLE_LIMITS = {
  fileBytes: LIMITS.fileBytes,
  unpackedBytes: LIMITS.xlsxUnpackedBytes,
  rows: 500_000,
  'rows of one series': 200_000,
  columns: 10_000,
  cells: 4_000_000,
};

export function requireWithin(limit: keyof typeof TABLE_LIMITS, amount: number): void {
  const most = TABLE_LIMITS[limit];
  if (amount <= most) return;
  const excess = limit.endsWith('Bytes')
    ? `${limit === 'fileBytes' ? 'is larger than' : 'unpacks to more than'} ${most / MEGABYTE} MB`
    : `has more than ${formatNumber(most)} ${limit}`;
  throw new InputError(`The file ${excess}, which is the limit for a table. Save only the part that you need.`);
}
