import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { headed, outcome } from './half-hours';
import { hourly, lines, series } from './tables';

describe('a heading is understood whole', () => {
  it.each([
    ...[
      'Load',
      'Load (North)',
      'Load (CET/CEST)',
      'Zone 1 MW',
      'Unit 2 MW',
      'Load 2026 MW',
      'Zone C MW',
      'P_MW',
      'Load / MW',
    ].map((name) => [name, 8]),
    ...[
      'Load (ALL)',
      'Load (day-ahead)',
      'Load (A)',
      'SPP load',
      'Carga (MWmed)',
      'Load [MW(e)]',
      'Load (MW, 30 min avg)',
      'Load P50 (MW)',
      'Forecast 90% (MW)',
    ].map((name) => [name, 8]),
    ...[
      'Day-ahead Total Load Forecast [MW] - BZN|DE-LU',
      'Нагрузка, МВт',
      '负荷(兆瓦)',
      '千葉 MW',
      'Load (MWh/h)',
      'Load (1000 kW)',
    ].map((name) => [name, 8]),
    ...[
      "Load ('000 kW)",
      'Load (kW x 1000)',
      'Last in Tsd. kW',
      'Load (thousand kW)',
      '需要(千kW)',
      'Load (10³ kW)',
      'Moc [tys. kW]',
      'Yük (bin kW)',
    ].map((name) => [name, 8]),
    ...[
      '需要(万kW)',
      '当日実績（万ｋＷ）',
      '需要万kW',
      '负荷(万千瓦)',
      '수요(만kW)',
      'Load (10^4 kW)',
      'Load (10,000 kW)',
      'Load in 10 MW',
    ].map((name) => [name, 80]),
    ...[
      'Load (1000 MW)',
      'Load 1000 MW',
      'Load (1.000 MW)',
      'Load (thousands of MW)',
      'Load (Mio. kW)',
      '需要(100万kW)',
      'LoadGW',
    ].map((name) => [name, 8000]),
    ...[
      'Load (MWh)',
      'Demand (megawatthours)',
      'Load [MW·h]',
      'Load (MW-hr)',
      'Load (MWh/30 min)',
      'Load (MWh per half hour)',
      'тыс. кВт·ч',
      'ConsumptionMWh',
    ].map((name) => [name, 16]),
    ['loadkw', 0.008],
    ['Load kilo watts', 0.008],
    ['Load ten thousand kW', 80],
    ['Load hundreds of MW', 800],
    ['Load tenths of MW', 0.8],
    ['Last KW 12', 8],
    ['Feeder (11 kV) MW', 8],
    ['KWH/hh', 0.016],
    ['Load (W)', 0.000008],
    ['Load (0.1 MW)', 0.8],
    ['Park 150 MW (kW)', 0.008],
    ['電力量(万kWh)', 160],
    ['Load (lakh kWh)', 1600],
  ])('8 under "%s" is %d MW', (heading, mw) => expect(outcome(series(headed(heading)))).toBe(mw));

  it.each([
    ...[
      'Price',
      'Price (EUR)',
      'SpotPriceDKK',
      'LBMP ($/MWHr)',
      'Price/MWh',
      'Price per MWh',
      'Cena [zł/MWh]',
      'MCP (Rs/MWh)',
      'Preço (R$/MWh)',
    ].map((name) => [name, 8]),
    ...[
      'Price (NZ$/MWh)',
      'Цена, руб./МВт·ч',
      '电价(元/兆瓦时)',
      'Price (€/MW/h)',
      'Price (k€/GWh)',
      'Price (mills/kWh)',
      'Day-ahead Price [EUR/MWh]',
      'price_sek_mwh',
    ].map((name) => [name, 8]),
    ...[
      'Price (p/kWh)',
      'Unit rate p/kWh',
      'Pris (øre/kWh)',
      'Pris öre/kWh',
      'Hinta (snt/kWh)',
      'Prix (c€/kWh)',
      'Price (GBp/kWh)',
      'Price (¢/kWh)',
    ].map((name) => [name, 80]),
    ...[
      'price_cents_per_kwh',
      'Preis (ct/kWh inkl. 19% MwSt)',
      'Fiyat (kr/kWh)',
      'Price (paise/kWh)',
      'Price (EUR/100 kWh)',
      'Preis in €ct/kWh',
      'Price (EURc/kWh)',
    ].map((name) => [name, 80]),
    ...[
      '価格(円/kWh)',
      'SMP(원/kWh)',
      'Pris (kr/kWh)',
      'NOK_per_kWh',
      'Price (CHF/kWh)',
      'Price per kWh',
      'Price (k€/MWh)',
      'Price kEUR/MWh',
      'Preis (T€/MWh)',
    ].map((name) => [name, 8000]),
    ...['Preis (Tsd. EUR/MWh)', 'Price (thousand COP/MWh)', '価格(千円/MWh)', "Price ($'000/MWh)"].map((name) => [
      name,
      8000,
    ]),
    ['Price (ct/MWh)', 0.08],
  ])('8 under "%s" is %d a MWh', (heading, price) =>
    expect(outcome(series(headed(heading), {}, 'prices'))).toBe(price),
  );
});

describe('a heading is asked about', () => {
  it.each([
    ...[
      'Load (foo kW)',
      'Load in foo kW',
      'Load, foo kW',
      'Load (dkW)',
      'Load daMW',
      'Load ?kW',
      'Load k',
      'Load (MVA)',
      'Load GJ',
      'Load (MW/min)',
      'Load (MW/h)',
      'Load (kW/1000)',
      'Load (thousands)',
    ],
    ...[
      'Load (kW) x1000',
      'Load (x 100)',
      'Load (100 MW)',
      'Load (250 kW)',
      'Load (MWth)',
      'Energy met (MU)',
      'Load kWh/m²',
      'Load (kW) [MW]',
      'Energy',
      'load_w',
    ],
    ...['Price', 'Value (EUR/MWh)', 'Temperature', 'Speed (m/s)', '需要(十万kW)', 'Load (furlongs)'],
  ])('as demand: "%s"', (heading) => {
    expect(outcome(series(headed(heading)))).toBe('ask unit');
    expect(outcome(series(headed(heading), { unit: '100 kW' }))).toBe(0.8);
  });

  it.each([
    ...[
      'Price (foo/kWh)',
      'Price foo/kWh',
      'Preis (Rp./kWh)',
      'Price (p/therm)',
      'Price ($/MMBtu)',
      'Price (EUR/MW)',
      'Price (ct)',
      'Price (k€)',
      'Price in pence',
    ],
    ...[
      'Price (EUR/MWh x 100)',
      'Price (m€/kWh)',
      'Price (kWh)',
      'Price (%)',
      'Load (MW)',
      'Load',
      'Preis (EUR/t)',
      '电价(分/kWh)',
      'Price (agorot)',
      'ราคา (บาท/หน่วย)',
    ],
  ])('as prices: "%s"', (heading) => {
    expect(outcome(series(headed(heading), {}, 'prices'))).toBe('ask unit');
    expect(outcome(series(headed(heading), { unit: 'ct/kWh' }, 'prices'))).toBe(80);
  });

  it('with the part that was not understood', () => {
    expect(series(headed('Load (foo kW)')).problem.message).toContain('does not understand its "foo"');
  });

  it('wherever an unknown word stands in the measure', async () => {
    const word = fc.stringMatching(/^q[jz][a-v]{1,5}$/);
    const parts = fc.constantFrom(['kW'], ['1000', 'MWh'], ['万', 'kW'], ['MWh', '/', 'h']);
    await fc.assert(
      fc.property(word, parts, fc.nat(3), (unknown, known, place) => {
        const measure = [...known.slice(0, place), unknown, ...known.slice(place)].join(' ');
        return outcome(series(headed(`Load (${measure})`))) === 'ask unit';
      }),
      { seed: 1 },
    );
  });

  it('where the measure that the user gave is not understood, or is of another quantity', () => {
    for (const unit of ['furlongs', '/MWh', '']) expect(outcome(series(headed('Load'), { unit }))).toBe('ask unit');
  });
});

describe('shares', () => {
  it.each([
    ['Wind (%)', '40', 20],
    ['Wind', '40%', 20],
    ['Solar, percent of capacity', '40', 20],
    ['Wind capacity factor (%)', '40', 20],
    ['Wind (p.u.)', '0.4', 20],
    ['capacity_factor', '0.4', 20],
  ])('under "%s" need a size', (heading, cell, mw) => {
    expect(outcome(series(headed(heading, cell), {}, 'renewables'))).toBe('ask fullMw');
    expect(outcome(series(headed(heading, cell), { fullMw: 50 }, 'renewables'))).toBe(mw);
  });

  it('are suspected where values without a measure stay between 0 and 1', () => {
    const file = (heading) =>
      lines(
        heading,
        hourly((hour) => (hour + 1) / 25),
      );
    expect(outcome(series(file('electricity')))).toBe('ask unit');
    expect(outcome(series(file('electricity'), { unit: 'share', fullMw: 50 }))).toBe(2);
    expect(outcome(series(file('electricity (MW)')))).toBe(0.04);
  });

  it("are not a plant's size", () => {
    expect(outcome(series(headed('Wind (1000 MW)'), {}, 'renewables'))).toBe('ask unit');
  });
});
