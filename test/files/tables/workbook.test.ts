import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { demand, mw, range, series, workbook } from './tables';

const at = (hour, day = 14) => new Date(Date.UTC(2026, 0, day, hour));
const day = (date = 14, from = 0) => [['Time', 'Load'], ...range(24).map((hour) => [at(hour, date), mw(hour + from)])];
const expected = { periodMinutes: 60, start: '2026-01-14T00:00:00', values: demand(24) };

describe('a workbook', () => {
  it.each([false, true])('gives its date cells, with the 1904 system %s', async (date1904) => {
    expect(series(await workbook({ Load: day() }, { date1904 })).series).toEqual(expected);
  });

  it('gives a merged date, time cells up to 24:00, formulas and rich text', async () => {
    const file = await workbook({
      Plan(sheet) {
        sheet.getCell('B2').value = 'Day-ahead plan';
        sheet.getRow(4).values = [null, 'Date', 'Time', { richText: [{ text: 'Load ' }, { text: '(kW)' }] }];
        for (const hour of range(24)) {
          sheet.getRow(5 + hour).values = [
            null,
            null,
            (hour + 1) / 24,
            { formula: 'X1*1000', result: mw(hour) * 1000 },
          ];
          sheet.getCell(5 + hour, 3).numFmt = '[h]:mm';
          sheet.getCell(5 + hour, 4).numFmt = '#,##0.0 "as of today";[Red]0';
        }
        sheet.mergeCells('B5:B28');
        sheet.getCell('B5').value = at(0);
      },
    });
    expect(series(file).series).toEqual(expected);
  });

  it('takes number cells as they are, whatever the decimal mark', async () => {
    expect(
      series(
        await workbook({
          Load: [
            ['Hour', 'MW'],
            [1, 1.234],
            [2, 2.345],
          ],
        }),
        { decimalMark: 'comma' },
      ).series.values,
    ).toEqual([1.234, 2.345]);
  });

  it.each([
    [{ error: '#DIV/0!' }, '#DIV/0!'],
    [{ formula: 'A1' }, 'no saved result'],
    [null, 'no value'],
  ])('names the line of the cell %j', async (cell, words) => {
    const rows = day();
    rows[5][1] = cell;
    expect(series(await workbook({ Load: rows })).problem.message).toMatch(new RegExp(`^Line 6 .*${words}`));
  });

  it('finds the one sheet with a series, or with the day, and otherwise asks', async () => {
    const notes = [['Read me'], ['Version', 3]];
    expect(series(await workbook({ Notes: notes, Load: day() })).series).toEqual(expected);
    const two = await workbook({ Wednesday: day(), Thursday: day(15, 24) });
    expect(series(two).problem).toMatchObject({
      choice: 'sheet',
      answers: [{ value: 'Wednesday' }, { value: 'Thursday' }],
    });
    expect(series(two, { sheet: 'wed' }).series).toEqual(expected);
    expect(series(two, { day: '2026-01-15' }).series.values).toEqual(demand(24, 24));
  });

  it('reads prefixed tags, inline text and ISO date cells, as some programs write them', () => {
    const rows = range(24).map(
      (hour) =>
        `<x:row><x:c t="d"><x:v>${at(hour).toISOString().slice(0, 19)}</x:v></x:c><x:c><x:v>${mw(hour)}</x:v></x:c></x:row>`,
    );
    const file = zipSync({
      'xl/workbook.xml': strToU8('<x:workbook><x:sheets><x:sheet name="A" r:id="one"/></x:sheets></x:workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<Relationships><Relationship Id="one" Target="/xl/a.xml"/></Relationships>',
      ),
      'xl/a.xml': strToU8(
        `<x:worksheet><x:row><x:c r="B1" t="inlineStr"><x:is><x:t>Load</x:t></x:is></x:c></x:row>${rows.join('')}</x:worksheet>`,
      ),
    });
    expect(series(file)).toMatchObject({ series: expected, used: { column: 'Load' } });
  });
});
