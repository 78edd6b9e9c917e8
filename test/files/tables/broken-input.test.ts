import { constants, deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { unitTemplate } from '../../../src-main/files/tables/units/template';
import { LIMITS } from '../../../src-main/model/basics/limits';
import { validatePlant } from '../../../src-main/model/validation';
import { demand, lines, periods, range, series, units, workbook } from './tables';

const SAMPLES = [
  lines(
    'Time (CET),Zone,Load [MWh]',
    periods(
      { from: '2026-10-25', zone: 'Europe/Berlin', count: 25 },
      (start, power, end) => `${start.toFormat('dd/MM/yyyy HH:mm')} - ${end.toFormat('HH:mm')},N,${power}`,
    ),
  ),
  lines(
    'Plan for 14.01.2026',
    `Date;${range(24)
      .map((hour) => hour + 1)
      .join(';')}`,
    `14.01.2026;${demand(24).join(';')}`,
  ),
  lines(
    'Date,Hour,Interval,MW',
    range(16).map((index) => `2026-03-29,${(index >> 2) + 1},${(index % 4) + 1},5`),
  ),
  lines(demand(24)),
  unitTemplate(),
];
const SCRAPS = [
  '',
  '\n',
  '"',
  ',',
  ';',
  '\t',
  ' ',
  '-',
  ':',
  '0',
  '9999',
  '1e308',
  '24:00',
  '+14:00',
  'NaN',
  '\0',
  '__proto__',
  '<',
  '>',
];
const edits = fc.array(
  fc.record({ at: fc.nat(), cut: fc.oneof(fc.nat(3), fc.nat(400)), put: fc.constantFrom(...SCRAPS) }),
  { maxLength: 6 },
);
const choices = fc.record(
  {
    day: fc.constantFrom('2026-10-25', '2026-01-14'),
    timeZone: fc.constantFrom('Europe/Berlin', 'Nowhere'),
    headerRow: fc.nat(3),
    periodMinutes: fc.constantFrom(7, 60),
    stamps: fc.constant('end'),
  },
  { requiredKeys: [] },
);

const edited = (text, changes) =>
  changes.reduce(
    (rest, { at, cut, put }) =>
      rest.slice(0, at % (rest.length + 1)) + put + rest.slice((at % (rest.length + 1)) + cut),
    text,
  );

/** Either a sound result or a message fit to show, and never an exception. */
function expectSound(file, chosen = {}) {
  const [read, table] = [series(file, chosen), units(file, { headerRow: chosen.headerRow })];
  for (const { problem } of [read, table])
    expect(problem?.message ?? '').not.toMatch(/undefined|\[object|Invalid|Infinity|line NaN/);
  if (!read.problem) {
    expect(read.series.values.length).toBeGreaterThan(0);
    expect([read.series.periodMinutes, ...read.series.values].every(Number.isFinite)).toBe(true);
  }
  if (!table.problem) expect(validatePlant(table.plant).ok).toBe(true);
}

describe('broken input', () => {
  it('as random bytes', async () => {
    await fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => expectSound(bytes)),
      { seed: 1 },
    );
  });

  it('as damaged text', async () => {
    const property = fc.property(fc.constantFrom(...SAMPLES), edits, choices, (text, changes, chosen) =>
      expectSound(edited(text, changes), chosen),
    );
    await fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('as a damaged workbook', async () => {
    const book = await workbook({
      Load: [['Time', 'MW'], ...range(6).map((hour) => [new Date(Date.UTC(2026, 0, 14, hour)), 5])],
    });
    const parts = unzipSync(book);
    const read = ['xl/workbook.xml', 'xl/styles.xml', 'xl/sharedStrings.xml', 'xl/worksheets/sheet1.xml'];
    const property = fc.property(edits, fc.constantFrom(...read), (changes, name) => {
      expectSound(Buffer.from(edited(Buffer.from(book).toString('latin1'), changes), 'latin1'));
      expectSound(zipSync({ ...parts, [name]: strToU8(edited(strFromU8(parts[name]), changes)) }, { level: 0 }));
    });
    await fc.assert(property, { seed: 3 });
  });

  it.each([
    ['', 'is empty'],
    ['Time,Load\n', 'no rows of numbers'],
    ['{"format": "stoker-case"}', 'no table'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'old XLS'],
    [zipSync({ 'load.csv': strToU8('1') }), 'no XLSX workbook'],
  ])('names what it is: %#', (file, words) => expect(series(file).problem.message).toContain(words));
});

describe('limits', () => {
  it.each([
    ['larger than 64 MB', () => new Uint8Array(LIMITS.fileBytes + 1)],
    ['500,000 rows', () => '1\n'.repeat(500_001)],
    ['200,000 rows of one series', () => '1\n'.repeat(200_001)],
    ['4,000,000 cells', () => `${'1,'.repeat(100)}\n`.repeat(40_001)],
    ['10,000 columns', () => '1;'.repeat(10_001)],
    ['a scenario can have 9000', () => lines(demand(9_001))],
  ])('refuse a file with "%s"', (words, make) => expect(series(make()).problem.message).toContain(words));

  it('refuse a small workbook that unpacks to too much', () => {
    // A deflate stream may be cut at a flush and repeated, which spares packing all of it.
    const chunks = [];
    const part = new ZipDeflate('xl/worksheets/sheet1.xml');
    new Zip((_, chunk) => chunks.push(chunk)).add(part);
    const block = deflateRawSync(new Uint8Array(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    part.push(new Uint8Array(0), true);
    const file = Buffer.concat([chunks[0], ...Array(4_000).fill(block)]);
    expect(series(file).problem.message).toContain('unpacks to more than 200 MB');
  });

  it('refuse more units than a plant can have', () => {
    const file = lines(
      'Name,Min,Max,b',
      range(LIMITS.units + 1).map((index) => `G${index},1,2,3`),
    );
    expect(units(file).problem.message).toContain('a plant can have 5,000');
  });
});
