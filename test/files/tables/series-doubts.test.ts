import { describe, expect, it } from 'vitest';
import { demand, lines, mw, periods, range, series } from './tables';

const rows = (options = {}, format = 'yyyy-MM-dd HH:mm') =>
  periods(options, (start, power) => `${start.toFormat(format)},${power}`);
const withLine = (line, text, body = rows()) =>
  lines(
    'Time,Load',
    body.map((row, index) => (index + 2 === line ? text : row)).filter((row) => row !== undefined),
  );

describe('a question is asked, and its answer settles it', () => {
  it('on day or month first', () => {
    const file = lines('Time,Load', rows({ from: '2026-02-03' }, 'dd/MM/yyyy HH:mm'));
    expect(series(file).problem).toMatchObject({ choice: 'dateOrder', line: 2 });
    expect(series(file, { dateOrder: 'month-first' }).series.start).toMatch(/^2026-03-02/);
    expect(series(file, { day: '2026-02-03' }).used.dateOrder).toBe('day-first');
  });

  it('on the decimal mark', () => {
    const file = lines('Hour;Load', '1;32.297', '2;30.678');
    expect(series(file).problem).toMatchObject({ choice: 'decimalMark', line: 2 });
    expect(series(file, { decimalMark: 'comma' }).series.values).toEqual([32297, 30678]);
  });

  it('on the column', () => {
    const file = lines('Hour,Load,Load forecast,Actual load', '1,1,2,3', '2,1,2,3');
    expect(series(file).problem.answers).toHaveLength(3);
    expect(['LOAD', 'foreCAST', 'act'].map((column) => series(file, { column }).series.values[0])).toEqual([1, 2, 3]);
    expect(series(file, { column: 'oad' }).problem.message).toContain('Several columns match "oad"');
    expect(series(file, { column: 'wind' }).problem.message).toContain('No column is named "wind"');
  });

  it('on the length of 48 bare values', () => {
    expect(series(lines(demand(48))).problem.choice).toBe('stepMinutes');
    expect(series(lines(demand(48)), { stepMinutes: 60 }).series.periodMinutes).toBe(60);
    expect(series(lines(demand(48)), { day: '2026-01-14' }).series.periodMinutes).toBe(30);
  });

  it('on the length of 48 steps, which need not be hours', () => {
    expect(
      series(
        lines(
          'Time step,MW',
          range(48).map((step) => `${step + 1},5`),
        ),
      ).problem.choice,
    ).toBe('stepMinutes');
  });

  it('on times from 00:00 to 24:00', () => {
    const file = lines(range(25).map((hour) => `${hour}:00,${mw(hour)}`));
    expect(series(file).problem.choice).toBe('stamps');
    expect(series(file, { stamps: 'end' })).toMatchObject({
      series: { values: demand(24, 1) },
      leftOut: [{ lines: 'line 1' }],
    });
  });

  it('on a step that changes', () => {
    const file = lines('Time,Load', rows(), rows({ from: '2026-01-15', minutes: 15, count: 96 }));
    expect(series(file).problem).toMatchObject({ choice: 'periodMinutes', line: 26 });
    expect(series(file, { periodMinutes: 60 }).series.values).toHaveLength(48);
    expect(series(file, { day: '2026-01-14' }).series.values).toEqual(demand(24));
  });
});

describe('nothing is asked where the file settles it', () => {
  it.each([
    ['days that follow on', 'Time', 'MM/dd/yyyy HH:mm', 48],
    ['dots', 'Time', 'dd.MM.yyyy HH:mm', 24],
    ['the header', 'Time (mm/dd/yyyy)', 'MM/dd/yyyy HH:mm', 24],
  ])('the order of a date, by %s', (_, header, format, count) => {
    expect(series(lines(`${header},Load`, rows({ from: '2026-02-03', count }, format))).series.start).toMatch(
      /^2026-02-03/,
    );
  });

  it('the decimal mark, by another column or by values that cross a thousand', () => {
    expect(series(lines('Hour;Load;Price', '1;32.297;41,5', '2;30.678;40')).series.values).toEqual([32297, 30678]);
    expect(series(lines('Hour;Load', '1;987', '2;1.002')).series.values).toEqual([987, 1002]);
  });
});

describe('a fault names its line', () => {
  it.each([
    [2, '2026-01-14 00:00,', 'Line 2 has no value'],
    [2, '2026-01-14 00:00,N/A', 'Line 2 has "N/A"'],
    [2, '2026-01-14 00:00,about 5', 'Line 2 has "about 5"'],
    [25, '2026-01-14 23:00', 'Line 25 has no value'],
    [9, '2026-01-14 07:00,#DIV/0!', 'Line 9 has "#DIV/0!"'],
    [9, '2026-01-14 07:00,1,249.5', 'Line 9 has 3 cells'],
    [9, '2026-01-14 07:00,"1249,5"', 'Numbers are read with a decimal point'],
    [9, '2026-01-14 07:00,"12', 'Line 9 has a quotation mark'],
    [9, '2026-01-14 06:00,5', 'Lines 8 and 9 both'],
    [9, undefined, '60 minutes are missing between line 8'],
    [2, '2026-01-41 00:00,5', 'Line 2 has a value, but'],
    [25, '2026-01-14 2x:00,5', 'Line 25 has a value, but'],
    [25, ',5', 'Line 25 has a value, but its time is missing'],
  ])('line %d as %s', (line, text, message) => {
    expect(series(withLine(line, text)).problem?.message).toContain(message);
  });

  it.each([
    [0, 'N/A', 'Line 1 has "N/A"'],
    [0, '12O0', 'Line 1 has "12O0"'],
    [0, '', 'Line 1 has no value'],
    [0, 'about 1200.5', 'Line 1 has "about 1200.5"'],
    [7, '', 'Line 8 is empty'],
    [7, 'off', 'Line 8 has "off"'],
    [23, '#REF!', 'Line 24 has "#REF!"'],
  ])('value %d of a bare column as "%s"', (place, text, message) => {
    expect(
      series(lines(demand(24).map((power, index) => (index === place ? text : power)))).problem?.message,
    ).toContain(message);
  });

  it('a day that is absent, or only partly there', () => {
    expect(series(withLine(25, undefined), { day: '2026-01-14' }).problem.message).toContain('only part of 2026-01-14');
    expect(series(withLine(), { day: '2026-01-15' }).problem.message).toContain('It holds 2026-01-14');
  });

  it('but a bad value on another day does no harm', () => {
    expect(
      series(withLine(40, '2026-01-15 14:00,N/A', rows({ count: 48 })), { day: '2026-01-14' }).series.values,
    ).toEqual(demand(24));
  });
});

it('names every line that it leaves out', () => {
  const preview = series(lines('Forecast', 'Time,Load', rows(), rows()[3], 'Total,9'));
  expect(preview.leftOut.map((entry) => entry.lines)).toEqual(['line 1', 'line 28', 'line 27']);
});

describe("the scenario's horizon", () => {
  const file = lines('Time,Load', rows({ count: 72 }));
  const horizon = { day: '2026-01-15', periodMinutes: 120, periods: 12 };

  it('gives the day and the period', () => {
    expect(series(file, {}, 'demand', horizon).series.values).toEqual(range(12).map((index) => mw(24.5 + 2 * index)));
  });

  it('gives way to a file of one other day, and asks where there are several', () => {
    expect(series(withLine(), {}, 'demand', horizon).series.start).toMatch(/^2026-01-14/);
    expect(series(file, {}, 'demand', { ...horizon, day: '2026-05-01' }).problem.choice).toBe('day');
  });
});
