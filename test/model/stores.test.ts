import { describe, expect, it } from 'vitest';
import { sliceCase } from '../../src-main/model/case/horizon';
import { compareInputs } from '../../src-main/model/compare/compare-inputs';
import { explainPlan } from '../../src-main/model/explain';
import { storeLevelsAfter } from '../../src-main/model/features/stores/levels';
import { findWarnings } from '../../src-main/model/warnings';
import { battery, caseOf, checked, faultsOf, schedules } from './market-case';

const stored = (store = {}, level = {}, scenario = {}) =>
  caseOf(
    { stores: [{ ...battery, ...store }] },
    { demandMw: [80, 80], storeLevels: [{ store: 'Battery', startMwh: 20, endMwh: 0, ...level }], ...scenario },
  );
const planOf = (mw: number[], levelMwh?: number[]) => ({
  units: schedules({ Steam: mw.map((output) => 80 - output) }),
  stores: [{ name: 'Battery', mw, levelMwh }],
});

describe('a store', () => {
  // prettier-ignore
  it.each([
    [{ dischargeMw: 10 }, {}, [10.00009, 0], [10.001, 0], 'Period 1: Battery discharges at 10.001 MW, but its limit is 10 MW.'],
    [{ chargeMw: 10 }, {}, [0, -10], [0, -10.001], 'Period 2: Battery charges at 10.001 MW, but its limit is 10 MW.'],
    // 20 + 0.8 × 25 = 40
    [{ chargeEfficiency: 0.8 }, {}, [-20, -5.001], [-20, -5.01], 'Period 2: Battery rises to 40.008 MWh, above its capacity of 40 MWh.'],
    // 20 − 12 / 0.8 = 5
    [{ dischargeEfficiency: 0.8, minMwh: 5 }, {}, [6, 6], [6, 6.4], 'Period 2: Battery falls to 4.5 MWh, below its minimum level of 5 MWh.'],
    [{}, { endMwh: undefined }, [10, -10], [10, -9], 'Period 2: Battery ends with 19 MWh, but must end with at least 20 MWh.'],
    [{}, { endMwh: 30 }, [-15, 0], [-9, 0], 'Period 2: Battery ends with 29 MWh, but must end with at least 30 MWh.'],
  ])('of %j and %j passes at %j and is caught at %j', (store, level, keeping, breaking, message) => {
    expect(checked(stored(store, level), planOf(keeping)).messages).toEqual([]);
    expect(checked(stored(store, level), planOf(breaking)).messages).toEqual([message]);
  });

  it('loses its share by the hour, and a level that the plan states must agree', () => {
    // 0.81 an hour is 0.9 a half hour: 20 → 18 → 16.2 + 7.6 / 2.
    const lossy = stored({ lossPerHour: 0.19 }, { endMwh: 20 }, { periodMinutes: 30 });
    expect(checked(lossy, planOf([0, -7.6], [18.0009, 20])).messages).toEqual([]);
    expect(checked(lossy, planOf([0, -7.6], [20, 23.8])).messages).toEqual([
      'Period 1: Battery is said to hold 20 MWh, but its outputs leave it with 18 MWh.',
    ]);
    expect(checked(lossy, { units: planOf([0, 0]).units }).rules).toEqual(['store-end']);
  });

  it('starts at its minimum where it is given no level', () => {
    const unlisted = stored({ minMwh: 5 }, {}, { storeLevels: undefined });
    expect(checked(unlisted, planOf([-3, 3], [8, 5])).rules).toEqual([]);
    expect(checked(unlisted, planOf([1, -1])).rules).toEqual(['store-level']);
  });

  it('counts in the balance but not toward the reserve, and is paid for on discharge', () => {
    const worn = stored({ costPerMwh: 4 }, {}, { periodMinutes: 30 });
    expect(checked(worn, planOf([10, -20])).cost).toBe(0.5 * (170 * 10 + 10 * 4));
    expect(explainPlan(worn, planOf([10, -20])).costByKind.stores).toBe(20);
    expect(checked(worn, { ...planOf([10, 0]), units: planOf([0, 0]).units }).rules).toEqual(['balance']);
    expect(checked(stored({}, {}, { reserve: { mw: 21 } }), planOf([1, 0])).rules).toEqual(['reserve']);
  });

  it('is refused with its name and field', () => {
    const stores = [
      { ...battery, name: 'Steam', minMwh: 41 },
      { ...battery, chargeEfficiency: 93, dischargeEfficiency: 0, lossPerHour: 1, minMwh: 5 },
    ];
    const storeLevels = [
      { store: 'Battery', startMwh: 4, endMwh: 41 },
      { store: 'Batery', startMwh: 4 },
    ];
    expect(faultsOf(caseOf({ stores }, { storeLevels }))).toMatchInlineSnapshot(`
      [
        "Store "Battery": the charging efficiency (chargeEfficiency) is 93, but the limit is 1.",
        "Store "Battery": the discharging efficiency (dischargeEfficiency) is 0, but must be above 0.",
        "Store "Battery": the standing loss (lossPerHour) is 1, but must be below 1.",
        "Store "Steam": the name is also that of a unit.",
        "Store "Steam": the minimum level (minMwh) is 41 MWh, above the capacity (capacityMwh) of 40 MWh.",
        "Level of "Batery": the store "Batery" is not among the plant's stores; the nearest is "Battery".",
        "Level of "Battery": the level at the start (startMwh) is 4 MWh, below the store's minimum level of 5 MWh.",
        "Level of "Battery": the least level at the end (endMwh) is 41 MWh, above the store's capacity of 40 MWh.",
      ]
    `);
  });

  it('is warned of where a percentage was typed for a fraction, or it has no level', () => {
    const warnings = findWarnings(stored({ lossPerHour: 0.1 }, {}, { storeLevels: undefined }));
    expect(warnings.map(({ message }) => message)).toMatchInlineSnapshot(`
      [
        "Store "Battery": the standing loss (lossPerHour) of 0.1 loses 10% of the level every hour.",
        "Store "Battery" is given no level, so it starts the day empty.",
      ]
    `);
    expect(findWarnings(stored())).toEqual([]);
  });

  it('need not reach its end level in a horizon that is cut short, and keeps it in the rest', () => {
    const whole = stored({}, { endMwh: undefined });
    expect(checked(sliceCase(whole, 1, 1), planOf([15])).rules).toEqual([]);
    expect(sliceCase(whole, 2, 2).scenario.storeLevels).toEqual([{ store: 'Battery', startMwh: 20, endMwh: 20 }]);
    expect(sliceCase(whole, 1, 2)).toEqual(whole);
  });

  it('hands on its level after any period, and the level to end with', () => {
    const whole = stored({ chargeEfficiency: 0.9 }, { endMwh: undefined });
    const after = (mw, periods) => storeLevelsAfter({ ...whole, plan: planOf(mw) }, periods);
    expect(after([9, -10], 0)).toEqual([{ store: 'Battery', startMwh: 20 }]);
    expect(after([9, -10], 1)).toEqual([{ store: 'Battery', startMwh: 11, endMwh: 20 }]);
    expect(after([9, -10], 2)).toEqual([{ store: 'Battery', startMwh: 20 }]);
    expect(after([20.0005, -20], 1)[0].startMwh).toBe(0);
  });

  it('is compared by its fields', () => {
    expect(compareInputs(stored(), stored({ chargeMw: 25 }, { startMwh: 5 }))).toEqual([
      { label: 'Battery: charging limit (MW)', before: '20', after: '25' },
      { label: 'Battery: level at the start (MWh)', before: '20', after: '5' },
    ]);
  });
});
