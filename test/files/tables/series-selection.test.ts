import { describe, expect, it } from 'vitest';
import { demand, expectDay, hourly, lines, mw, periods, range, series } from './tables';

describe('a day is cut from a longer file', () => {
  const day = { day: '2026-01-15' };

  it('in settlement periods', () => {
    const file = lines(
      'SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND,TSD',
      periods(
        { minutes: 30, count: 144 },
        (start, power, _, index) => `${start.toFormat('dd-LLL-yyyy').toUpperCase()},${(index % 48) + 1},${power},1`,
      ),
    );
    expect(series(file, { ...day, column: 'nd' }).series).toMatchObject({ periodMinutes: 30, values: demand(48, 48) });
  });

  it('in hours and their quarters', () => {
    const file = lines(
      'DeliveryDate,DeliveryHour,DeliveryInterval,Load',
      periods(
        { minutes: 15, count: 192 },
        (start, power) => `${start.toISODate()},${start.hour + 1},${start.minute / 15 + 1},${power}`,
      ),
    );
    expect(series(file, day).series).toMatchObject({ periodMinutes: 15, values: demand(96, 96) });
  });

  it('with the days across the columns', () => {
    const file = lines(
      'Hour;14.01.2026;15.01.2026',
      hourly((hour, power) => `${hour + 1};${power};${mw(hour + 24)}`),
    );
    expect(series(file, day).series.values).toEqual(demand(24, 24));
    expect(series(file).series.values).toEqual(demand(48));
  });

  it("in the plant's zone, from UTC", () => {
    const file = lines(
      'startTime;endTime;Consumption',
      periods({ count: 72 }, (start, power, end) => `${start.toISO()};${end.toISO()};${power}`),
    );
    expect(series(file, { ...day, timeZone: 'Europe/Helsinki' }).series).toEqual({
      periodMinutes: 60,
      start: '2026-01-15T00:00:00+02:00',
      values: demand(24, 22),
    });
  });

  it("by the market's own day, where the stamps are UTC", () => {
    const rows = periods(
      { zone: 'America/Los_Angeles', count: 72 },
      (start, power, end) =>
        `${start.toUTC().toISO()},${end.toUTC().toISO()},${start.toISODate()},${start.hour + 1},0,${power},1`,
    );
    const file = lines('INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,OPR_INTERVAL,MW,GROUP', rows.reverse());
    expect(series(file, day).series.values).toEqual(demand(24, 24));
  });

  it('among records that are marked by their kind', () => {
    const rows = periods(
      { count: 48 },
      (_, power, end) => `D,SUM,4,"${end.toFormat('yyyy/MM/dd HH:mm:ss')}",1,41.5,${power}`,
    );
    const file = lines(
      'C,REPORT,2026/01/16,04:00:00',
      'I,SUM,4,SETTLEMENTDATE,RUNNO,PRICE,DEMAND',
      rows,
      'C,"END OF REPORT",51',
    );
    expect(series(file, { ...day, column: 'demand' }).series.values).toEqual(demand(24, 24));
  });

  it('from Unix times', () => {
    const file = lines(
      'ts,load',
      periods({ count: 48 }, (start, power) => `${start.toMillis()},${power}`),
    );
    expect(series(file, day).series.values).toEqual(demand(24, 24));
  });

  it('where only every second row has a value', () => {
    const file = lines(
      'Date;Heures;Consommation',
      periods(
        { minutes: 15, count: 192 },
        (start, power, _, index) => `${start.toFormat('yyyy-MM-dd;HH:mm')};${index % 2 ? '' : power}`,
      ),
    );
    const preview = series(file, day);
    expect(preview.series).toMatchObject({
      periodMinutes: 30,
      values: demand(96, 96).filter((_, index) => index % 2 === 0),
    });
    expect(preview.leftOut[1].lines).toMatch(/^lines 99, 101/);
  });

  it('for several days', () => {
    const file = lines(
      'Time,Load',
      periods({ count: 120 }, (start, power) => `${start.toISO()},${power}`),
    );
    const preview = series(file, { ...day, days: 2 });
    expect(preview.series.values).toEqual(demand(48, 24));
    expect(preview.leftOut).toEqual([{ lines: 'lines 2–25, 74–121', reason: 'other days' }]);
  });
});

describe('a long table', () => {
  const file = lines(
    'Time Stamp,Name,PTID,Load',
    periods({}, (start, power) =>
      [
        ['NORTH', 61, 5],
        ['N.Y.C.', 62, power],
      ].map((rest) => `${start.toFormat('MM/dd/yyyy HH:mm')},${rest}`),
    ),
  );

  it('asks for the series', () => {
    expect(series(file).problem).toMatchObject({
      choice: 'where',
      answers: [{ value: 'Name=NORTH' }, { value: 'Name=N.Y.C.' }],
    });
  });

  it.each([{ where: ['name=n.y.c.'] }, { where: ['62'] }, { column: 'n.y' }])('is narrowed by %j', (choices) => {
    expectDay(series(file, choices), '2026-01-14T00:00:00');
  });

  it('may have its hours across and two columns that tell series apart', () => {
    const rows = ['A,LMP', 'A,MCC', 'B,LMP', 'B,MCC'].map((names, index) => `${names},${demand(24, index)}`);
    const wide = lines(
      'Prices',
      '01/14/2026',
      '',
      ',,All Hours-Ending are Eastern Standard Time (EST)',
      `Node,Value,${hourly((hour) => `HE ${hour + 1}`)}`,
      rows,
    );
    expect(series(wide, { where: ['B'] }, 'prices').problem.choice).toBe('where');
    expect(series(wide, { where: ['B', 'LMP'] }, 'prices').series).toEqual({
      periodMinutes: 60,
      start: '2026-01-14T00:00:00-05:00',
      values: demand(24, 2),
    });
  });
});

describe('units and resampling', () => {
  const quarters = (header, value) =>
    lines(
      `Time,${header}`,
      periods({ minutes: 15, count: 8 }, (start, _, __, index) => `${start.toISO()},${value(index)}`),
    );

  it.each([
    ['Load (MWh)', 'demand', 40],
    ['Load [kWh]', 'demand', 0.04],
    ['Load (MWh/h)', 'demand', 10],
    ['Wind GW', 'renewables', 10_000],
    ['Price (EUR/MWh)', 'prices', 10],
    ['price_eur_mwh', 'prices', 10],
    ['Preis ct/kWh', 'prices', 100],
    ['Price ($/kWh)', 'prices', 10_000],
  ])('reads 10 a quarter hour under "%s" as %s of %d', (header, kind, value) => {
    expect(
      series(
        quarters(header, () => 10),
        {},
        kind,
      ).series.values,
    ).toEqual(Array(8).fill(value));
  });

  it('keeps the energy, and says what it did', () => {
    const preview = series(
      quarters('MW', (index) => index),
      { periodMinutes: 60 },
    );
    expect(preview.series.values).toEqual([1.5, 5.5]);
    expect(preview.notes[0].message).toContain('Resampled from 15 to 60 minutes');
    expect(series(lines(demand(24)), { periodMinutes: 30 }).series.values.slice(0, 3)).toEqual([mw(0), mw(0), mw(1)]);
  });

  it('takes the column of the kind asked for where the others are plainly something else', () => {
    const file = lines(
      'Hour,Demand,Price,Wind',
      range(3).map((hour) => `${hour + 1},100,-5,20`),
    );
    expect(['demand', 'prices', 'renewables'].map((kind) => series(file, {}, kind).series.values[0])).toEqual([
      100, -5, 20,
    ]);
  });
});
