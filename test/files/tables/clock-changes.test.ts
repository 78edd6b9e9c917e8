import { describe, expect, it } from 'vitest';
import { demand, lines, mw, periods, range, series, two } from './tables';

const zone = 'Europe/Berlin';
const local = (time) => time.toFormat('dd.MM.yyyy HH:mm');

/** Each shape writes a period from its start, value, end, and number within its day. */
const SHAPES = {
  'local starts': ['Time,Load', (start, power) => `${local(start)},${power}`],
  'local intervals': ['Time,Load', (start, power, end) => `${local(start)} - ${local(end)},${power}`],
  'ends on the clock in force': ['Hour ending,Load', (_, power, end) => `${local(end)},${power}`],
  'ends on the clock that ran': [
    'Hour ending,Load',
    (start, power) => `${start.toISODate()} ${two(start.hour + 1)}:00,${power}`,
  ],
  offsets: ['Time,Load', (start, power) => `${start.toISO()},${power}`],
  marks: ['Time,Load', (start, power) => `${local(start)} (${start.isInDST ? 'CEST' : 'CET'}),${power}`],
  'hours counted through': [
    'Date,Hour,Load',
    (start, power) => `${start.toISODate()},${start.diff(start.startOf('day'), 'hours').hours + 1},${power}`,
  ],
  'hours by the clock': ['Date,Hour,Load', (start, power) => `${start.toISODate()},${start.hour + 1},${power}`],
};

describe.each([
  ['2026-03-28', '2026-03-29', 23, '+01:00'],
  ['2026-10-24', '2026-10-25', 25, '+02:00'],
])('from %s, the day %s of %d hours', (from, day, hours, offset) => {
  describe.each(Object.entries(SHAPES))('in %s', (_, [header, write]) => {
    const rows = periods({ from, zone, count: 48 + hours }, write);

    it('reads in its zone, either way up', () => {
      for (const file of [lines(header, rows), lines(header, [...rows].reverse())]) {
        const preview = series(file, { day, timeZone: zone });
        expect(preview.problem).toBeUndefined();
        expect(preview.series).toEqual({
          periodMinutes: 60,
          start: `${day}T00:00:00${offset}`,
          values: demand(hours, 24),
        });
      }
    });

    it('reads with no zone given, alone or with the days around it', () => {
      expect(series(lines(header, rows), { day }).series?.values).toEqual(demand(hours, 24));
      expect(series(lines(header, rows)).series?.values).toEqual(demand(48 + hours));
    });
  });

  it('reads in quarter hours and in settlement periods', () => {
    const quarters = periods({ from: day, zone, minutes: 15, count: hours * 4 }, SHAPES['local intervals'][1]);
    expect(series(lines('Time (CET/CEST),MW', quarters), { day }).series.values).toEqual(demand(hours * 4));
    const numbered = range(hours * 2).map((index) => `${day},${index + 1},${mw(index)}`);
    expect(series(lines('Date,SP,MW', numbered), { day, timeZone: 'Europe/London' }).series).toMatchObject({
      periodMinutes: 30,
      values: demand(hours * 2),
    });
  });

  it('reads from a bare column, but not from one of 24 values', () => {
    expect(series(lines(demand(hours)), { day, timeZone: zone }).series.values).toEqual(demand(hours));
    expect(series(lines(demand(24)), { day, timeZone: zone }).problem.message).toContain(
      `has ${hours} in Europe/Berlin`,
    );
  });

  it('names the zone of the file as the cure for 24 hours of standard time', () => {
    const file = lines('Date,Hour,MW', periods({ from, count: 72 }, SHAPES['hours by the clock'][1]));
    expect(series(file, { day, timeZone: zone }).problem.choice).toBe('fileTimeZone');
    expect(series(file, { day, timeZone: zone, fileTimeZone: 'UTC+1' }).series.values).toEqual(
      demand(hours, hours === 23 ? 24 : 23),
    );
  });
});

it('names the empty rows of the hour that does not exist', () => {
  const rows = range(24).map((hour) => `29.03.2026 ${two(hour)}:00,${hour === 2 ? '' : 5}`);
  const preview = series(lines('Time,MW', rows), { timeZone: zone });
  expect(preview.series.values).toHaveLength(23);
  expect(preview.leftOut).toMatchObject([{ lines: 'line 4' }]);
});

it.each([
  ['Hour Ending,MW', (hour, again) => `11/01/2026 ${two(hour)}:00${again ? ' DST' : ''}`],
  ['Date,HourEnding,DSTFlag,MW', (hour, again) => `11/01/2026,${two(hour)}:00,${again ? 'Y' : 'N'}`],
  ['Date,HE,MW', (hour, again) => `11/01/2026,${two(hour)}${again ? 'X' : ''}`],
])('takes the marked hour as the later one, wherever its row stands: %s', (header, write) => {
  const rows = range(24).map((index) => `${write(index + 1, false)},${mw(index < 2 ? index : index + 1)}`);
  const file = lines(header, `${write(2, true)},${mw(2)}`, rows);
  expect(series(file, { day: '2026-11-01', timeZone: 'America/Chicago' }).series.values).toEqual(demand(25));
});

it('reads hours 3A and 3B across the columns', () => {
  const header = ['Date', 'H1', 'H2', 'H3A', 'H3B', ...range(21).map((hour) => `H${hour + 4}`)].join(';');
  const ordinary = [...demand(3), '', ...demand(21, 3)];
  const file = lines(header, `24.10.2026;${ordinary.join(';')}`, `25.10.2026;${demand(25, 24).join(';')}`);
  expect(series(file, { timeZone: zone }).series.values).toEqual(demand(49));
});

it('says so where only a shuffled order tells the repeated hours apart', () => {
  const rows = periods({ from: '2026-10-25', zone, count: 25 }, SHAPES['local starts'][1]);
  const { notes } = series(lines('Time,MW', rows.slice(9), rows.slice(0, 9)), { timeZone: zone });
  expect(notes[0].message).toContain('not marked on lines 20–21');
});

it('keeps two equal values of the repeated hour', () => {
  const file = lines(
    'Time,MW',
    periods({ from: '2026-10-25', zone, count: 25 }, (start) => `${local(start)},80`),
  );
  expect(series(file).series.values).toHaveLength(25);
});
