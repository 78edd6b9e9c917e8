import { describe, expect, it } from 'vitest';
import { applySeries, describeEffects, otherClock, seriesName } from '../../src-renderer/imports/apply-series';
import { targetsIn } from '../../src-renderer/imports/series-targets';

describe('a series', () => {
  const day = () => ({
    name: 'Wednesday 14 January 2026',
    start: '2026-01-14T00:00:00+01:00',
    timeZone: 'Europe/Berlin',
    periodMinutes: 60,
    demandMw: [10, 20],
    reserve: { mw: [1, 2] },
  });
  function imported(label, series) {
    const scenario = day();
    const target = targetsIn(scenario).find((target) => target.label === label);
    const effects = describeEffects(scenario, target, series);
    applySeries(scenario, { target, series, name: 'Wind', clock: otherClock(scenario, series) });
    return { scenario, effects };
  }

  it('of demand brings its day, its period and its length', () => {
    const { scenario, effects } = imported('Demand', {
      periodMinutes: 30,
      start: '2026-07-01T00:00:00',
      values: [1, 2, 3, 4, 5],
    });
    expect(scenario).toMatchObject({
      name: 'Wednesday 1 July 2026',
      start: '2026-07-01T00:00:00+02:00',
      periodMinutes: 30,
      demandMw: [1, 2, 3, 4, 5],
      reserve: { mw: [1, 1, 2, 2, null] },
    });
    expect(effects).toHaveLength(2);
  });

  it('of another kind is fitted to the horizon, with a warning', () => {
    const long = imported('Buy and sell price', { periodMinutes: 60, values: [5, 6, 7] });
    expect(long.scenario).toEqual({ ...day(), market: { buy: { price: [5, 6] }, sell: { price: [5, 6] } } });
    expect(long.effects[0]).toContain('the last 1 value will not be used');
    expect(imported('New renewable', { periodMinutes: 60, values: [5] }).scenario.renewables).toEqual([
      { name: 'Wind', maxMw: [5, null] },
    ]);
  });

  it('is named without the measure that it was converted from', () => {
    expect(seriesName({ column: 'Wind (kW)', unit: 'kW' })).toBe('Wind');
  });

  it('that starts at the same instant moves nothing', () => {
    expect(
      otherClock(day(), { periodMinutes: 60, start: '2026-01-13T23:00:00+00:00', values: [] }, 'UTC'),
    ).toBeUndefined();
  });
});
