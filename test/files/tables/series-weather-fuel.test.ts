import { describe, expect, it } from 'vitest';
import { lines, periods, range, series } from './tables';

const MMBTU = 1.05505585262;
const day = (heading, value, title = [], minutes = 60) =>
  lines(
    title,
    `Time;${heading}`,
    periods({ minutes, count: 1440 / minutes }, (start) => `${start.toFormat('yyyy-MM-dd HH:mm')};${value}`),
  );
const first = (preview) => preview.problem?.message ?? preview.series.values[0];
const near = (value) => expect.closeTo(value, 8);

describe('a temperature', () => {
  const read = (file, choices = {}) => series(file, choices, 'temperature');

  it.each([
    ['Temperature (°C)', '-3,5', -3.5],
    ['temperature_2m (°F)', 50, 10],
    ['T (°C)', 7, 7],
    ['Temp ℉', 14, -10],
    ['Lufttemperatur in Grad Celsius', 4, 4],
    ['Sıcaklık (ºC)', 21, 21],
    ['Temperature of air (oC)', 8, 8],
    ['temp_f', 86, 30],
    ['AirTemp degC', 12, 12],
    ['t2m [K]', 283.15, 10],
    ['Temperature (0.1 °C)', 55, 5.5],
    ['Temperature', '68 °F', 20],
    ['Temperature;Unit', '41;F', 5],
    ['Dew point (°C);Humidity (%);Wind (m/s);Air temperature (°C)', '1;80;4;9', 9],
    ['Temperature\n;K', 293.15, 20],
  ])('under %j is read in °C', (heading, value, celsius) => {
    expect(first(read(day(heading, value)))).toEqual(near(celsius));
  });

  it('takes its scale from a title', () => {
    expect(first(read(day('Site', 59, ['Forecast in degrees Fahrenheit'])))).toBe(15);
  });

  it.each([
    ['Temperature', 20],
    ['Temperature (degrees)', 20],
    ['Temperature of air', 20],
    ['Temperature (°)', 20],
    ['Temperature (°C x 10)', 20],
    ['Temperature (°C or °F)', 20],
    ['Temperature (°C)', 283],
    ['Temperature (°C)', -999],
    ['Load (MW)', 20],
  ])('under %j at %d is asked about', (heading, value) => {
    expect(read(day(heading, value)).problem).toMatchObject({
      choice: 'unit',
      answers: expect.arrayContaining([{ value: '°F', label: '°F' }]),
    });
  });

  it('is read in the scale given, unless no day has the result', () => {
    expect(['C', '°F', 'tenths of °C'].map((unit) => first(read(day('Temp', 50), { unit })))).toEqual([50, 10, 5]);
    expect(first(read(day('Temp', 50), { unit: 'K' }))).toContain('Line 2 has "50"');
  });

  it('is no demand', () => {
    expect(series(day('Temperature (°C)', 9))).toMatchObject({ seemsToHold: 'temperature', problem: {} });
  });
});

describe('a fuel price', () => {
  const read = (file, choices = {}, fuel = undefined, horizon = {}) =>
    series(file, choices, 'fuel-prices', fuel && { periodMinutes: 60, periods: 24, fuel, ...horizon });

  it.each([
    ['Gas price (EUR/GJ)', 9, 9],
    ['TTF (€/MWh)', 36, 10],
    ['Price (EUR/MWh_th)', 36, 10],
    ['Gaspreis (ct/kWh)', '3,6', 10],
    ['Henry Hub Natural Gas Spot Price Dollars per MMBtu', 4, 4 / MMBTU],
    ['Henry Hub (Dollars per Million Btu)', 4, 4 / MMBTU],
    ['NBP (p/therm)', 80, 8 / MMBTU],
    ['NBP p/th', 80, 8 / MMBTU],
    ['Price', '80 p/therm', 8 / MMBTU],
    ['price_usd_mmbtu', 4, 4 / MMBTU],
    ['Price;Unit', '36;EUR/MWh', 10],
    ['Power price (EUR/MWh);Gas price (EUR/MWh)', '90;36', 10],
    ['Volume (MWh);Price (EUR/MWh)', '900;36', 10],
  ])('under %j is read for a GJ', (heading, value, price) => {
    expect(first(read(day(heading, value)))).toEqual(near(price));
  });

  it('takes its measure from a title', () => {
    expect(first(read(day('Close', 4, ['Spot prices, USD/MMBtu'])))).toEqual(near(4 / MMBTU));
  });

  it.each(['Gas price', 'Price (EUR)', 'Price (EUR/cord)', 'Burn (GJ)', 'Price (EUR/GJ/h)'])(
    'under %j is asked about',
    (heading) => expect(read(day(heading, 9)).problem).toMatchObject({ choice: 'unit' }),
  );

  it("by mass or volume goes through a heating value: the user's, or else the plant's", () => {
    const [coal, gas] = [day('Coal (USD/t)', 100), day('Fiyat (TL/1000 Sm³)', 7600)];
    const fuel = { name: 'Coal', measure: 't', heatingValueGj: 25 };
    expect(read(coal).problem).toMatchObject({ choice: 'heatingValue', blanks: [{ key: 'fuel' }] });
    expect(first(read(coal, {}, fuel))).toBe(4);
    expect(first(read(coal, { heatingValue: ['Coal=20 GJ/t'] }, fuel))).toBe(5);
    expect(first(read(gas, { heatingValue: ['38 MJ/Sm3'] }))).toBe(200);
    expect(read(gas, {}, fuel).problem.choice).toBe('heatingValue');
    expect(first(read(gas, { heatingValue: ['25 GJ/t'] }))).toContain('"25 GJ/t" is none');
  });

  it("a MWh holds the heat that the plant's fuel gives it", () => {
    const fuel = { name: 'Gas', measure: 'MWh', heatingValueGj: 3.2 };
    expect(first(read(day('Price (EUR/MWh)', 32), {}, fuel))).toBe(10);
  });

  it('is neither demand nor a price of power', () => {
    expect(series(day('Gas price (EUR/MWh)', 9)).seemsToHold).toBe('fuel-prices');
    expect(series(day('Price (EUR/GJ)', 9), {}, 'prices').problem.message).toContain('fuel prices');
  });

  const DAILY = lines('Gas day,Price (EUR/GJ)', '2026-03-27,7', '2026-03-28,8', '2026-03-29,9', '2026-03-30,10');
  const held = (...runs) => runs.flatMap(([count, value]) => range(count).map(() => value));
  const BERLIN = { timeZone: 'Europe/Berlin' };

  it('of a day fills the hours that the day has', () => {
    expect(read(DAILY, BERLIN).series.values).toEqual(held([24, 7], [24, 8], [23, 9], [24, 10]));
    expect(read(DAILY, { day: '2026-03-28', periodMinutes: 15 }).series.values).toEqual(held([96, 8]));
  });

  it('of a day follows the offsets of its file', () => {
    const file = lines('Gas day,Price (EUR/GJ)', '2026-03-28T06:00+01:00,8', '2026-03-29T06:00+02:00,9');
    expect(read(file).series.values).toEqual(held([23, 8], [24, 9]));
  });

  it('of a gas day begins with it', () => {
    const gas = { name: 'Gas', gasDayStart: '06:00' };
    expect(read(DAILY, BERLIN, gas, { day: '2026-03-29', periods: 23 }).series).toEqual({
      periodMinutes: 60,
      start: '2026-03-29T00:00:00+01:00',
      values: held([5, 8], [18, 9]),
    });
    expect(read(DAILY, BERLIN, gas, { day: '2026-03-27', time: '06:00' }).series).toMatchObject({
      start: '2026-03-27T06:00:00+01:00',
      values: held([24, 7]),
    });
    expect(read(DAILY, BERLIN, gas, { day: '2026-03-27' }).problem).toMatchObject({
      choice: 'dayStart',
      answers: [{ value: '00:00' }],
    });
    const stamped = DAILY.replace(/-\d\d(?=,)/g, '$& 06:00');
    expect(read(stamped, { ...BERLIN, day: '2026-03-29' }).series.values).toEqual(held([5, 8], [18, 9]));
  });
});

it('reads a price a MW by the hour, and asks where a row is a longer block', () => {
  expect(first(series(day('FCR price (EUR/MW)', 12), {}, 'prices'))).toBe(12);
  expect(first(series(day('Price (GBP/MW/h)', 12, [], 240), {}, 'prices'))).toBe(12);
  const blocks = day('FCR price (EUR/MW)', 12, [], 240);
  expect(series(blocks, {}, 'prices').problem.choice).toBe('unit');
  expect(first(series(blocks, { unit: '/MW' }, 'prices'))).toBe(3);
});

it('reads the very hours of a scenario that begins at 06:00', () => {
  const file = lines(
    'Time,Load (MW)',
    periods({ count: 48 }, (start, _, __, index) => `${start.toFormat('yyyy-MM-dd HH:mm')},${100 + index}`),
  );
  const horizon = { day: '2026-01-14', time: '06:00', periods: 24, periodMinutes: 60 };
  expect(series(file, {}, 'demand', horizon).series.values).toEqual(range(24).map((hour) => 106 + hour));
});

describe('the words of a heading', () => {
  it.each([
    ['demand', 'Load (north)', 100],
    ['demand', 'Demand (MW sent out)', 100],
    ['demand', 'Load (MW, Bavaria)', 100],
    ['demand', 'Demand (incl. losses)', 100],
    ['demand', 'Yük (tahmin)', 100],
    ['demand', 'Load at 20°C', 100],
    ['demand', 'Carga en kilovatios', 0.1],
    ['demand', 'Load (KWs)', 0.1],
    ['demand', 'Load, kVt', 0.1],
    ['prices', 'Price (EUR/MWh, day-ahead)', 100],
    ['prices', 'Price (EUR/MWh, DE-LU)', 100],
    ['prices', 'Price (sell)', 100],
  ])('%s under %j is %d', (kind, heading, value) => expect(first(series(day(heading, 100), {}, kind))).toBe(value));

  it.each([
    ['demand', 'Load /10'],
    ['demand', 'Load per 1000'],
    ['demand', 'Load (Zehner)'],
    ['demand', 'Load dozens'],
    ['demand', 'Load (MW, Thousands)', 100_000],
    ['prices', 'Price (Rs/unit)', 100_000],
    ['prices', 'Price ($/unit)'],
  ])('%s under %j is not taken as it stands', (kind, heading, value = undefined) => {
    expect(series(day(heading, 100), {}, kind).series?.values[0]).toBe(value);
  });
});
