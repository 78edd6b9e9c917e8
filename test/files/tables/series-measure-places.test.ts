import { describe, expect, it } from 'vitest';
import { headed, outcome, rows } from './half-hours';
import { lines, range, series, workbook } from './tables';

describe('a measure outside the heading', () => {
  const body = rows(() => 8);

  it.each([
    ['a title', lines('単位:万kW', 'Time;Load', body), 80],
    ['a title of two measures', lines('Load in kW, prices in EUR/MWh', 'Time;Load', body), 0.008],
    ['a title with a multiplier', lines('Forecast (in 1000 MW)', 'Time;Load', body), 8000],
    ['a title about prices', lines('Market report (EUR/MWh)', 'Time;Load', body), 8],
    ['a title with a size', lines('Riverside works (450 MW)', 'Time;Load', body), 8],
    ['a title over a row of values', lines('All values in kW', '8\t8\t8\t8'), 0.008],
    ['a footnote', lines('Time;Load', body, 'All values in kW'), 0.008],
    ['a row of measures', lines('Time;Load', '-;万kW', body), 80],
    [
      'a column of measures',
      lines(
        'Time;Value;Unit',
        rows(() => '8;Tsd. kWh'),
      ),
      16,
    ],
    [
      'a column of generators',
      lines(
        'Time;Value;Unit',
        rows(() => '8;Alder 1'),
      ),
      8,
    ],
    [
      'the name of a long table',
      lines(
        'Time;Series;Value',
        rows(() => 'Load (GW);8'),
      ),
      8000,
    ],
    ['a title with only a multiplier', lines('Figures in thousands', 'Time;Load (kW)', body), 'ask unit'],
    ['a title with a factor', lines('Values x 1000', 'Time;Load', body), 'ask unit'],
    ['a title with an unknown measure', lines('Unit: furlongs', 'Time;Load', body), 'ask unit'],
    ['a title with a calendar week', lines('Bericht KW 12', 'Time;Load', body), 8],
    ['a title with a leftover', lines('Values in foo kW', 'Time;Load', body), 'ask unit'],
    ['a title that has two', lines('North in kW, South in MW', 'Time;Load', body), 'ask unit'],
    ['a title of prices over a zone', lines('Day-ahead (EUR/MWh)', 'Time;North', body), 'ask unit'],
    ['a title of percentages', lines('Output in % of capacity', 'Time;North', body), 'ask fullMw'],
    ['a row with an unknown measure', lines('Time;Load', '-;MVA', body), 'ask unit'],
    [
      'a column with an unknown measure',
      lines(
        'Time;Value;UOM',
        rows(() => '8;KWT'),
      ),
      'ask unit',
    ],
    ['cells of another quantity', headed('Load', '8 GJ'), 'ask unit'],
    ['cells of money', headed('Value', '€8'), 'ask unit'],
  ])('in %s', (_, file, expected) => expect(outcome(series(file))).toBe(expected));

  it("in a sheet's name", async () => {
    const file = await workbook({ 'Load kW': [['Hour', 'North'], ...range(24).map((hour) => [hour + 1, 8])] });
    expect(outcome(series(file))).toBe(0.008);
  });

  it('in a column that changes from row to row', () => {
    const file = lines(
      'Time;Load;Unit',
      rows((index) => (index < 2 ? '900;kW' : '1.1;MW')),
    );
    expect(series(file).series.values).toEqual([0.9, 0.9, 1.1, 1.1]);
  });

  it.each([
    ['cents beside the values', headed('Price', '8 ct'), 'ask unit'],
    ['cents a kWh beside the values', headed('Price', '8 ct/kWh'), 80],
    ['money beside the values, and the rest above', headed('Price per kWh', '€8'), 8000],
    ['money in the heading, and the rest in a title', lines('Prices in EUR/kWh', 'Time;Price (EUR)', body), 8000],
    ['cents in a title', lines('Prices in cents', 'Time;Price', body), 'ask unit'],
    [
      'a column headed MW beside the word LMP',
      lines(
        'Time;Type;MW',
        rows(() => 'LMP;8'),
      ),
      8,
    ],
    [
      'currency and measure in columns',
      lines(
        'Time;Price;Currency;Unit',
        rows(() => '8;EUR;MWh'),
      ),
      8,
    ],
  ])('of prices: %s', (_, file, expected) => expect(outcome(series(file, {}, 'prices'))).toBe(expected));
});
