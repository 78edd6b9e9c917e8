import { expect, it } from 'vitest';
import { lines, periods, range, series, two } from './tables';

// Each has the layout of a public export, with invented names and numbers: the first value as written is 12.5.
const written = (index) => String(12.5 + index);
const comma = (index) => written(index).replace('.', ',');
const each = (minutes, write, zone = 'UTC') =>
  periods({ minutes, count: 1440 / minutes, zone }, (start, _, end, index) => write(start, index, end));

it.each([
  [
    'a Japanese exchange',
    lines(
      '受渡日,時刻コード,売り入札量(kWh),約定総量(kWh),システムプライス(円/kWh)',
      each(30, (_, i) => `2026/01/14,${i + 1},21000000,18000000,${written(i)}`),
    ),
    'prices',
    {},
    30,
    1000,
  ],
  [
    'a Japanese grid, with averages',
    lines(
      '単位[MW平均],,,供給力',
      'DATE,TIME,エリア需要,原子力',
      each(30, (t, i) => `2026/1/14,${t.toFormat('H:mm')},${written(i)},0`),
    ),
    'demand',
    { column: '需要' },
    30,
    1,
  ],
  [
    'a Korean exchange',
    lines(
      '단위: 원/kWh',
      `구분,${range(24).map((hour) => `${hour + 1}h`)},최대,최소`,
      `2026-01-14,${range(24).map(written)},35.5,12.5`,
    ),
    'prices',
    {},
    60,
    1000,
  ],
  [
    'a Chinese province',
    lines(
      '日期,时刻,统调负荷(万千瓦)',
      each(15, (t, i) => `2026年1月14日,${t.toFormat('HH:mm')},${written(i)}`),
    ),
    'demand',
    {},
    15,
    10,
  ],
  [
    'a British tariff',
    lines(
      'Period from,Period to,Import price (p/kWh inc VAT)',
      each(30, (t, i, end) => `${t.toISO()},${end.toISO()},${written(i)}`),
    ),
    'prices',
    {},
    30,
    10,
  ],
  [
    'a German regulator',
    lines(
      'Datum von;Datum bis;Netzlast [MWh] Originalauflösungen',
      each(15, (t, i, end) => `${t.toFormat('dd.MM.yyyy HH:mm')};${end.toFormat('dd.MM.yyyy HH:mm')};${comma(i)}`),
    ),
    'demand',
    {},
    15,
    4,
  ],
  [
    'a German grid, with a column of measures',
    lines(
      'Datum;von;Zeitzone von;bis;Zeitzone bis;Einheit;Wind',
      each(15, (t, i, end) => `14.01.2026;${t.toFormat('HH:mm')};CET;${end.toFormat('HH:mm')};CET;kW;${comma(i)}`),
    ),
    'renewables',
    {},
    15,
    0.001,
  ],
  [
    'a German institute, with a row of measures',
    lines(
      'Datum (MEZ),Last,Day Ahead Auktion (DE-LU)',
      ',Leistung (GW),"Preis (EUR/MWh, EUR/tCO2)"',
      each(60, (t, i) => `${t.toISO()},${written(i)},80.1`),
    ),
    'demand',
    {},
    60,
    1000,
  ],
  [
    'a Danish data service',
    lines(
      'HourUTC;HourDK;PriceArea;SpotPriceDKK;SpotPriceEUR',
      each(
        60,
        (t, i) => `${t.toUTC().toFormat('yyyy-MM-dd HH:mm')};${t.toFormat('yyyy-MM-dd HH:mm')};DK9;${comma(i)};1,5`,
        'Europe/Copenhagen',
      ),
    ),
    'prices',
    { column: 'DKK' },
    60,
    1,
  ],
  [
    'a Norwegian supplier',
    lines(
      'Dato;Time;NO9 (øre/kWh inkl. mva)',
      each(60, (t, i) => `14.01.2026;${two(i)}-${two(i + 1)};${comma(i)}`),
    ),
    'prices',
    {},
    60,
    10,
  ],
  [
    'an Indian exchange',
    lines(
      'Date,Hour,Time Block,Purchase Bid (MW),MCV (MW),MCP (Rs/MWh) *',
      each(
        15,
        (t, i, end) =>
          `14-01-2026,${t.hour + 1},${t.toFormat('HH:mm')} - ${end.toFormat('HH:mm')},9000.5,7000.5,${written(i)}`,
      ),
    ),
    'prices',
    {},
    15,
    1,
  ],
  [
    'an American agency',
    lines(
      'period,respondent,type-name,value,value-units',
      each(60, (t, i) => `${t.toFormat("yyyy-MM-dd'T'HH")},XYZ,Demand,${written(i)},kilowatthours`),
    ),
    'demand',
    {},
    60,
    0.001,
  ],
  [
    'a Brazilian operator',
    lines(
      'id_subsistema;nom_subsistema;din_instante;val_cargaenergiahomwmed',
      each(60, (t, i) => `N;NORTE;${t.toFormat('yyyy-MM-dd HH:mm:ss')};${written(i)}`),
    ),
    'demand',
    {},
    60,
    1,
  ],
  [
    'a Polish operator',
    lines(
      'Data;Godzina;Zapotrzebowanie [tys. MWh]',
      each(60, (_, i) => `20260114;${i + 1};${comma(i)}`),
    ),
    'demand',
    {},
    60,
    1000,
  ],
  [
    'an Iberian market, with prices and energy in rows',
    lines(
      'Mercado;Fecha Emisión :13/01/2026 - 13:10;;14/01/2026;Precio del mercado diario (Cent/kWh);;',
      `;${range(24)
        .map((hour) => hour + 1)
        .join(';')};`,
      `Precio marginal en el sistema norte (Cent/kWh);${range(24).map(comma).join(';')};`,
      `Energía total del mercado (MWh);${range(24)
        .map(() => '20.100,5')
        .join(';')};`,
    ),
    'prices',
    {},
    60,
    10,
  ],
  [
    'a simulation of wind',
    lines(
      '# Wind (Point API) - 52.1 4.3 - Version: 1.3',
      '# Units: time in UTC electricity in kW',
      'time,electricity',
      each(60, (t, i) => `${t.toFormat('yyyy-MM-dd HH:mm')},${written(i)}`),
    ),
    'renewables',
    {},
    60,
    0.001,
  ],
  [
    'a Belgian grid, with a load factor',
    lines(
      'Datetime;Resolution code;Region;Day-ahead forecast;Load factor (%)',
      each(15, (t, i) => `${t.toISO()};PT15M;North;400.5;${written(i)}`),
    ),
    'renewables',
    { column: 'factor', fullMw: 200 },
    15,
    2,
  ],
])('reads the layout of %s', (_, file, kind, choices, periodMinutes, factor) => {
  const preview = series(file, choices, kind);
  expect(preview.problem?.message).toBeUndefined();
  expect(preview.series).toEqual({
    periodMinutes,
    start: expect.stringMatching(/^2026-01-14T00:00/),
    values: range(1440 / periodMinutes).map((index) => expect.closeTo((12.5 + index) * factor, 9)),
  });
});
