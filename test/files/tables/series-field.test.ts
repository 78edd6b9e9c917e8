import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { offeredEncodings } from '../../../src-main/files/encodings';
import { seriesChoicesSchema } from '../../../src-main/files/tables/choices';
import { demand, hourly, lines, periods, range, series } from './tables';

const field = (name) => readFileSync(`test/files/tables/field/${name}`);
const answersOf = ({ problem }) => problem.answers.map(({ value }) => value);

describe('the day in a title', () => {
  const file = field('two-dates-in-title.txt');
  const titled = (title) =>
    lines(
      title,
      'Hour;Load',
      hourly((hour, power) => `${hour + 1};${power}`),
    );

  it('is the day of delivery, and no other day passes for it', () => {
    const values = range(24).map((hour) => 40.5 + hour);
    for (const day of ['2026-03-03', undefined])
      expect(series(file, { day }, 'prices').series).toEqual({
        periodMinutes: 60,
        start: '2026-03-03T00:00:00',
        values,
      });
    for (const day of ['2026-03-02', '2026-02-03', '2026-03-04'])
      expect(series(file, { day }, 'prices').problem.message).toBe(`The table is headed 2026-03-03, not ${day}.`);
  });

  it.each([
    'Mercado;Fecha Emisión :04/03/2026 - 13:10;;05/03/2026;Demanda',
    'Published 4 March 2026 for 5 March 2026',
    'Generation and load, 2026-03-05',
    'Delivery day 05.03.2026, erstellt am 04.03.2026',
    'Report for Thursday, March 5, 2026 (printed 2026-03-04 14:00)',
    'Forecast 2026-03-05 00:00 - 24:00',
    '2026年3月5日の予想',
  ])('is found in "%s"', (title) => {
    expect(series(titled(title)).series.start).toBe('2026-03-05T00:00:00');
    for (const day of ['2026-03-04', '2026-05-03']) expect(series(titled(title), { day }).problem.choice).toBe('day');
  });

  it('is not the day on which the file was made', () => {
    expect(series(titled('Created;2026-03-04'), { day: '2026-03-05' }).series.values).toEqual(demand(24));
  });

  it("is asked for where it is unclear and cannot be the scenario's", () => {
    const horizon = { day: '2026-03-06', periodMinutes: 60, periods: 24 };
    expect(answersOf(series(titled('Forecast 05/03/2026'), {}, 'demand', horizon))).toEqual([
      '2026-03-05',
      '2026-05-03',
    ]);
  });

  it('holds for a single row of values too', () => {
    expect(series(lines('Load on 2026-03-05', demand(24).join('\t')), { day: '2026-03-06' }).problem.choice).toBe(
      'day',
    );
  });
});

describe('a file that ignores summer time', () => {
  const file = field('standard-time-all-year.csv');
  const timeZone = 'America/Toronto';

  it('is asked for its zone, and then moved by an hour', () => {
    const asked = series(file, { day: '2026-03-10', timeZone });
    expect(asked.problem).toMatchObject({ choice: 'fileTimeZone', line: 26 });
    expect(series(file, { day: '2026-03-10', timeZone, fileTimeZone: answersOf(asked)[0] }).series).toEqual({
      periodMinutes: 60,
      start: '2026-03-10T00:00:00-04:00',
      values: [1224, ...range(23).map((hour) => 1301 + hour)],
    });
  });

  it('is read without a question on a day of winter time', () => {
    expect(series(file, { day: '2026-03-07', timeZone }).series.values[0]).toBe(1001);
  });

  it.each([
    ['Europe/Berlin', '2026-10-22', '2026-10-23', 'UTC+01:00'],
    ['Australia/Sydney', '2026-10-03', '2026-10-06', 'UTC+10:00'],
    ['Europe/London', '2026-03-28', '2026-03-30', 'UTC'],
  ])('is noticed in %s, in clock times', (timeZone, from, day, zone) => {
    const written = (zone) =>
      lines(
        'Time,Load',
        periods({ from, zone, count: 120 }, (start, power) => `${start.toFormat('yyyy-MM-dd HH:mm')},${power}`),
      );
    expect(answersOf(series(written('UTC'), { day, timeZone }))[0]).toBe(zone);
    expect(series(written(timeZone), { day, timeZone }).problem).toBeUndefined();
  });
});

it('reads 万kW as tens of MW', () => {
  expect(series(field('ten-thousand-kw.csv')).series.values).toEqual(range(24).map((hour) => 20_000 + 100 * hour));
});

describe('an encoding', () => {
  const file = field('shift-jis-prices.csv');

  it('is asked for where the headings are garbled, with a sample of each', () => {
    const { problem } = series(file, {}, 'prices');
    expect(problem.choice).toBe('encoding');
    expect(problem.answers[0]).toMatchObject({ value: 'shift_jis', label: expect.stringContaining('日付') });
  });

  it.each(['shift_jis', 'Shift-JIS', 'sjis'])('can be given as %s', (encoding) => {
    const choices = seriesChoicesSchema.parse({ encoding, column: '北' });
    expect(series(file, choices, 'prices').series).toMatchObject({
      periodMinutes: 30,
      values: range(48).map((period) => 10_100 + 100 * period),
    });
  });

  it('of one byte a letter hides no measure', () => {
    const cyrillic = Buffer.from(lines('\xd7\xe0\xf1;\xea\xc2\xf2', '1;5000', '2;6000', '3;7000'), 'latin1');
    expect(answersOf(series(cyrillic))).toContain('windows-1251');
    expect(series(cyrillic, { encoding: 'windows-1251' }).series.values).toEqual([5, 6, 7]);
  });

  it('is not asked for over accented Latin words', () => {
    const turkish = Buffer.from(lines('Saat;D\xfc\xfe\xfc\xfe \x93\xf6l\xe7\xfc\x94', '1;5', '2;6', '3;7'), 'latin1');
    expect(series(turkish).series.values).toEqual([5, 6, 7]);
  });

  it('that is offered can be chosen, and one that is unknown lists them', () => {
    expect(offeredEncodings().length).toBeGreaterThanOrEqual(37);
    for (const { value } of offeredEncodings().filter(({ value }) => !value.startsWith('utf-16')))
      expect(series(lines(demand(24)), { encoding: value }).series.values).toEqual(demand(24));
    expect(seriesChoicesSchema.safeParse({ encoding: 'klingon' }).error.message).toContain('shift_jis');
  });
});

describe('prices in three currencies', () => {
  const file = field('prices-in-three-currencies.csv');
  const day = '2026-12-21';
  const inPlantOf = (currency, choices = {}) =>
    series(file, choices, 'prices', { day, periodMinutes: 60, periods: 24, currency });

  it('are offered as prices, and are demand only after a plain question', () => {
    for (const column of [undefined, 'TL']) {
      const preview = series(file, { day, column });
      expect(preview).toMatchObject({ seemsToHold: 'prices', problem: { choice: 'unit', answers: [{ value: 'MW' }] } });
      expect(preview.problem.message).toContain('seems to hold prices, not demand');
      expect(preview.series).toBeUndefined();
    }
    expect(series(file, { day, column: 'TL', unit: 'MW' }).series.values[0]).toBe(2450);
  });

  it("are read in the plant's currency, and with a warning in another", () => {
    expect(['TRY', '€', 'USD'].map((currency) => inPlantOf(currency).series.values[0])).toEqual([2450, 49, 54.44]);
    expect(inPlantOf(undefined).problem.choice).toBe('column');
    expect(inPlantOf('TL', { column: 'USD' }).notes[0].message).toContain('in USD, but');
  });
});
