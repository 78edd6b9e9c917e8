import { describe, expect, it } from 'vitest';
import { plantFromDraft, toPlantDraft } from '../../src-main/model/case/draft';
import { findCell, readCell } from '../../src-renderer/editing/sheet';
import { asPoints, sampleCurves } from '../../src-renderer/plants/curve-samples';
import { fuelSheet } from '../../src-renderer/plants/fuel-sheet';
import { pointSheet } from '../../src-renderer/plants/point-sheet';
import { GJ_PER_MWH } from '../../src-main/model/basics/heat-units';
import { duplicateUnits, unitSheet } from '../../src-renderer/plants/unit-sheet';
import { paste } from '../editing/paste';

const units = unitSheet('EUR', []);
const plantOf = (...list) => toPlantDraft({ name: 'P', units: list });

describe('the unit table', () => {
  it('grows to hold a paste, whose decimal mark the whole block settles', () => {
    const plant = plantOf();
    const report = paste(plant, units, 0, 'Unit', 'A\t8\t1.200\t0,515\t10,86\t149,900\t60\r\n007\t1\t2\r\n');
    expect(report.refused).toEqual([]);
    expect(plantFromDraft(plant).units).toEqual([
      {
        name: 'A',
        minMw: 8,
        maxMw: 1200,
        cost: { kind: 'quadratic', a: 0.515, b: 10.86, c: 149.9 },
        startCosts: [{ afterHours: 0, cost: 60 }],
      },
      { name: '007', minMw: 1, maxMw: 2 },
    ]);
  });

  it('keeps as text a number that either mark could read', () => {
    const plant = plantOf();
    paste(plant, units, 0, 'Max', '1,500');
    expect(plant.units[0].maxMw).toBe('1,500');
  });

  it('makes no unit of a blank line or a total, and drops what cannot be seen', () => {
    const plant = plantOf();
    const { totals } = paste(plant, units, 0, 'Unit', 'A\u0000\t1\t2\n\t\t\n  \nB\t3\u200b\t4\nTotal\t4\t6\n');
    expect(totals).toEqual(['Total']);
    expect(plant.units.map(({ name, minMw }) => [name, minMw])).toEqual([
      ['A', 1],
      ['B', 3],
    ]);
  });

  it('leaves a table under a title, and the text of a CSV file, to the importer', () => {
    const isForeign = (...texts) => units.isForeignTable({ row: 0, column: 0, texts });
    expect(isForeign(['Our fleet'], [''], ['Unit', 'Min', 'Max'], ['A', '1', '2'])).toBe(true);
    expect(isForeign(['Unit;Min;Max;b'], ['A;1;2;30'])).toBe(true);
    expect(isForeign(['North, 1'], ['North, 2'])).toBe(false);
  });

  it('keeps text that is no number, and never takes an empty cell for zero', () => {
    const plant = plantOf();
    paste(plant, units, 0, 'Min', 'ten\t\t\t12');
    expect(plant.units[0]).toMatchObject({ minMw: 'ten', maxMw: null, cost: { a: null, b: 12, c: null } });
    paste(plant, units, 0, 'Cost b', '');
    expect(plant.units[0].cost).toBeUndefined();
  });

  it('leaves a point curve and start tiers whole, and names what it left out', () => {
    const cost = { kind: 'points', points: [{ mw: 1, perHour: 5 }] };
    const startCosts = [0, 8].map((afterHours) => ({ afterHours, cost: 9 }));
    const plant = plantOf({ name: 'A', minMw: 1, maxMw: 1, cost, startCosts });
    const before = structuredClone(plant);
    expect(paste(plant, units, 0, 'Cost c', '3\t4').refused).toEqual(['3', '4']);
    expect(plant).toEqual(before);
    expect(paste(plant, units, 0, 'Stop cost', '1\t2').refused).toEqual(['2']);
  });

  it('keeps each unit with its name when the table comes back sorted, renamed in part and longer', () => {
    const plant = plantOf({ name: 'A', stopCost: 1 }, { name: 'B', stopCost: 2 }, { name: 'C', stopCost: 3 });
    const [a, b, c] = plant.units.map(({ key }) => key);
    paste(plant, units, 0, 'Unit', 'C\t30\nB2\t20\nNew\t5\nA\t10');
    expect(plant.units).toMatchObject([
      { name: 'C', key: c, minMw: 30, stopCost: 3 },
      { name: 'B2', key: b, minMw: 20, stopCost: 2 },
      { name: 'New', minMw: 5 },
      { name: 'A', key: a, minMw: 10, stopCost: 1 },
    ]);
  });

  it('gives a copy a name and a key of its own', () => {
    const plant = plantOf({ name: 'A', minMw: 1, maxMw: 2 });
    duplicateUnits(plant, 0, 1);
    duplicateUnits(plant, 0, 1);
    expect(new Set(plant.units.map(({ name }) => name)).size).toBe(3);
    expect(new Set(plant.units.map(({ key }) => key)).size).toBe(3);
  });

  it('finds the cell of a field, and leaves the others to the detail panel', () => {
    const plant = plantOf({ name: 'A' }, { name: 'B' });
    expect(findCell(plant, units, ['plant', 'units', 1, 'maxMw'])).toEqual({ row: 1, column: 2 });
    expect(findCell(plant, units, ['plant', 'units', 1, 'heat', 'b'])).toBeUndefined();
  });
});

it('renames a fuel in the units that burn it, but not into another fuel', () => {
  const plant = toPlantDraft({
    name: 'P',
    fuels: [{ name: 'Gas' }, { name: 'Oil' }],
    units: [{ name: 'A', fuel: 'Gas' }],
  });
  paste(plant, fuelSheet('EUR'), 0, 'Fuel', 'LNG');
  expect(paste(plant, fuelSheet('EUR'), 0, 'Fuel', 'Oil').refused).toEqual(['Oil']);
  expect([plant.fuels[0].name, plant.units[0].fuel]).toEqual(['LNG', 'LNG']);
});

describe('heat rates', () => {
  function heatCurve(typedAs, rate = 'GJ/MWh') {
    const plant = plantOf({ name: 'A', heat: { kind: 'points', points: [] } });
    const sheet = pointSheet(['plant', 'units', 0], 'heat', typedAs, {
      total: 'GJ/h',
      rate,
      rateSize: GJ_PER_MWH[rate],
    });
    return { plant, sheet, heat: () => plant.units[0].heat.points.map(({ perHour }) => perHour) };
  }

  // A machine that wastes nothing uses 3.6 GJ a MWh.
  it.each([
    ['GJ/MWh', '3.6'],
    ['kJ/kWh', '3600'],
    ['kcal/kWh', '859.8452'],
    ['Btu/kWh', '3412.142'],
  ])('reads and shows %s', (rate, typed) => {
    const { plant, sheet, heat } = heatCurve('average', rate);
    paste(plant, sheet, 0, 'Output', `100\t${typed}`);
    expect(heat()[0]).toBeCloseTo(360, 3);
    expect(readCell(plant, sheet.columns[1], 0)).toBe(Number(typed));
  });

  it('builds on the first average with incremental rates, and keeps the others when one changes', () => {
    const { plant, sheet, heat } = heatCurve('incremental');
    paste(plant, sheet, 0, 'Output', '50\t12\n80\t8\n100\t9');
    expect(heat()).toEqual([600, 840, 1020]);
    paste(plant, sheet, 1, 'Incremental', '7');
    expect(heat()).toEqual([600, 810, 990]);
    paste(plant, sheet, 1, 'Output', '90');
    expect(heat()).toEqual([600, 880, 970]);
    paste(plant, sheet, 0, 'Output', '90\t10\n100\t8\n150\t9');
    expect(heat()).toEqual([900, 980, 1430]);
  });

  it('refuses a rate while its output is missing', () => {
    const { plant, sheet } = heatCurve('average');
    expect(paste(plant, sheet, 0, 'Average', '9').refused).toEqual(['9']);
  });
});

describe('curves', () => {
  const unit = { minMw: 10, maxMw: 40 };
  const quadratic = { kind: 'quadratic', a: 0.5, b: 2, c: 7 };

  it('plots the true slope of a cost with fuel, which jumps at a point', () => {
    const heat = {
      kind: 'points',
      points: [
        [10, 100],
        [21, 210],
        [40, 305],
      ].map(([mw, perHour]) => ({ mw, perHour })),
    };
    const { total, incremental } = sampleCurves(
      [
        { curve: quadratic, weight: 1 },
        { curve: heat, weight: 3 },
      ],
      unit,
    );
    expect(total[0]).toEqual({ x: 10, y: 377 });
    expect(incremental.filter(({ x }) => x === 21).map(({ y }) => y)).toEqual([53, 38]);
  });

  it('turns a quadratic into points that lie on it', () => {
    expect(asPoints(quadratic, unit).points.map(Object.values)).toEqual([
      [10, 77],
      [20, 247],
      [30, 517],
      [40, 887],
    ]);
  });
});
