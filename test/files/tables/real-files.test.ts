import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../src-main/model/basics/sum';
import { series, units } from './tables';

const FOLDER = '../shared/imports';
const file = (name) => readFileSync(`${FOLDER}/${name}.csv`);

describe.skipIf(!existsSync(FOLDER))(`public exports in ${FOLDER}`, () => {
  it.each([
    ['epias_load_forecast', { day: '2025-01-02' }, 24, 60, 969_678],
    [
      'entsoe_new_hourly_autumn_dst',
      { column: 'forecast', day: '2025-10-26', timeZone: 'Europe/Berlin' },
      25,
      60,
      87_641.98,
    ],
    [
      'entsoe_old_15min_spring_dst',
      { column: 'forecast', day: '2022-03-27', timeZone: 'Europe/Berlin' },
      92,
      15,
      4_640_426,
    ],
    ['entsoe_old_utc_step_change', { column: 'forecast', day: '2024-12-29', timeZone: 'UTC' }, 24, 60, 1_473_800],
    [
      'ercot_native_load_autumn_dst',
      { column: 'ERCOT', day: '2021-11-07', timeZone: 'America/Chicago' },
      25,
      60,
      909_239.73,
    ],
  ])('%s', (name, choices, count, periodMinutes, total) => {
    for (const timeZone of [choices.timeZone, undefined]) {
      const preview = series(file(name), { ...choices, timeZone });
      expect(preview.problem).toBeUndefined();
      expect(preview.series).toMatchObject({ periodMinutes, start: expect.stringContaining(`${choices.day}T00:00`) });
      expect(preview.series.values).toHaveLength(count);
      expect(sum(preview.series.values)).toBeCloseTo(total, 4);
    }
  });

  it('says where the step changes and where the values end', () => {
    const changing = file('entsoe_old_utc_step_change');
    expect(series(changing, { column: 'forecast' }).problem.message).toContain('60 to 15 minutes at line 50');
    expect(series(changing, { column: 'actual', day: '2024-12-31' }).problem.message).toContain('Line 142 has "N/A"');
  });

  it('rts_gmlc_gen', () => {
    const { plant, leftOut } = units(file('rts_gmlc_gen'));
    expect(plant.units).toHaveLength(73);
    expect(sum(plant.units.map((unit) => unit.maxMw))).toBe(8076);
    expect(plant.units[0]).toMatchObject({
      rampUpMwPerHour: 180,
      heat: { points: [{ mw: 8 }, { mw: 12 }, { mw: 16 }, { mw: 20 }] },
    });
    expect(plant.units.some((unit) => unit.minUpHours === 2.2)).toBe(true);
    expect(leftOut.map(({ reason }) => reason).join()).toMatch(/SYNC_COND.*HYDRO.*PV.*WIND.*STORAGE/);
  });
});
