import { describe, expect, it } from 'vitest';
import { valuesBeside } from '../../src-renderer/editing/neighbours';
import { draftValue } from '../../src-renderer/editing/paths';
import { cellsInDoubt, settleCells } from '../../src-renderer/editing/sheet-doubts';
import { pointSheet } from '../../src-renderer/plants/point-sheet';
import { startTierSheet } from '../../src-renderer/plants/start-tier-sheet';
import { lacksDemand, sellOnly } from '../../src-renderer/scenarios/sell-only';
import { readNumberList } from '../../src-renderer/ui/grid/clipboard-text';
import { isInDoubt } from '../../src-renderer/ui/number-doubt';
import { paste } from './paste';

const sheet = {
  columns: ['a', 'b'].map((key) => ({ label: key, path: (row) => ['scenario', key, row] })),
  rowCount: ({ a }) => a.length,
};
const draftOf = (a = []) => ({ a: Array.from({ length: 6 }, (_, row) => a[row] ?? null), b: Array(6).fill(null) });
const swapped = (text) => text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

describe.each(['.', ','])('with "%s" as the usual mark', (mark) => {
  const spelled = (text) => (mark === '.' ? text : swapped(text));
  function enter(texts, standing) {
    const draft = draftOf(standing);
    paste(draft, sheet, 0, 'a', spelled(texts.replaceAll(' ', '\n')), mark);
    return draft;
  }

  it.each([
    ['2.450 2.300 950 850', [], [2450, 2300, 950, 850]],
    ['2.450 2.300 950 850', [2, 3, 2, 3, 2, 3], [2450, 2300, 950, 850]],
    ['2.455 2.305 950 850 900 5', [], [2455, 2305, 950, 850, 900, 5]],
    ['1.250 45 60 80', [], [1250, 45, 60, 80]],
    ['-1.250 -900', [], [-1250, -900]],
    ['1.251 1.302', [], [1251, 1302]],
    ['35.000', [], [35000]],
    ['35.000', [0, 20000, 50000], [35000]],
    ['35.000', [60, 240, 550], [35000]],
    ['1,125', [1.2, 1.1], [1125]],
  ])('asks about %s among %j, and keeps the texts until it is told', (texts, standing, thousands) => {
    const draft = enter(texts, standing);
    const cells = cellsInDoubt(draft, sheet);
    expect(cells.map(({ text }) => text)).toEqual(spelled(texts).match(/\S+[.,]\S+/g));
    const other = structuredClone(draft);
    settleCells(draft, sheet, cells, 'thousands');
    expect(draft.a.slice(0, thousands.length)).toEqual(thousands);
    settleCells(other, sheet, cells, 'decimal');
    expect(other.a[0]).toBe(thousands[0] / 1000);
  });

  it.each([
    ['0.002', [], [0.002]],
    ['0.002', [500, 900], [0.002]],
    ['1.125', [1.2, 0.9], [1.125]],
    ['1.125', [1.5, 2, 150, 200, 300], [1.125]],
    ['1.125 1.250 2', [], [1.125, 1.25, 2]],
    ['1.125 1.250 1.5', [], [1.125, 1.25, 1.5]],
    ['85.123 90.456 1.125', [70, 80], [85.123, 90.456, 1.125]],
    ['35.000 40.000', [30, 60], [35, 40]],
    ['2,450 950', [], [2450, 950]],
    ['2.450 950,5', [], [2450, 950.5]],
    ['2.450 1.200.000', [], [2450, 1200000]],
    ['1234.567', [], [1234.567]],
  ])('reads %s among %j with no question', (texts, standing, values) => {
    expect(enter(texts, standing).a.slice(0, values.length)).toEqual(values);
  });

  it('lets a column that fits speak for one with no neighbours', () => {
    const draft = draftOf([16, 17]);
    paste(draft, sheet, 0, 'a', spelled('16.195\t1.125'), mark);
    expect([draft.a[0], draft.b[0]]).toEqual([16.195, 1.125]);
  });

  it('judges a field by what it held', () => {
    const asks = (text, before, unit?) => isInDoubt(spelled(text), mark, [before], unit);
    expect([asks('35.000', undefined), asks('3.600', 600), asks('1,500', 2)]).toEqual([true, true, true]);
    expect([asks('16.195', 16), asks('0.002', undefined), asks('1.125', undefined, '%')]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

it("judges a first start cost by the other units' start costs", () => {
  const plantWith = (cost) => ({ units: [{ startCosts: [{ afterHours: 0, cost }] }, {}] });
  const typed = (plant) => (paste(plant, startTierSheet(1, 'EUR'), 0, 'Start cost', '35.125'), plant);
  expect(typed(plantWith(40)).units[1].startCosts[0].cost).toBe(35.125);
  const plant = typed(plantWith(40000));
  expect(plant.units[1].startCosts[0].cost).toBe('35.125');
  const path = ['plant', 'units', 1, 'startCosts', 0, 'cost'];
  expect(valuesBeside((other) => draftValue(plant, other), path)).toEqual([40000]);
});

it('asks about heat rates without spoiling the curve that is worked out from them', () => {
  const plant = { units: [{ heat: { kind: 'points', points: [] } }] };
  const rates = pointSheet(['plant', 'units', 0], 'heat', 'incremental', {
    total: 'GJ/h',
    rate: 'kJ/kWh',
    rateSize: 0.001,
  });
  const { provisional } = paste(plant, rates, 0, 'Output', '100\t10.500\n200\t9.000');
  expect(provisional.map(({ text }) => text)).toEqual(['10.500', '9.000']);
  settleCells(plant, rates, provisional, 'thousands');
  expect(plant.units[0].heat.points.map(({ perHour }) => perHour)).toEqual([1050, 1950]);
});

it('takes a line of numbers as a column, and nothing else', () => {
  expect(readNumberList('2.450, 2.300, 950\n')).toEqual([['2.450'], ['2.300'], ['950']]);
  expect(readNumberList('45,5;47')).toEqual([['45,5'], ['47']]);
  for (const text of ['1,500', '1,2,3', '1, two', '1;2\n3;4', '1;;2']) expect(readNumberList(text)).toBeUndefined();
});

it('sets no demand for a plant that only sells, and leaves its prices to be given', () => {
  const scenario = { demandMw: [null, null], market: { buy: { price: 9 } } };
  expect([lacksDemand(scenario), lacksDemand({ demandMw: [5, null] })]).toEqual([true, false]);
  sellOnly(scenario);
  expect(scenario).toEqual({ demandMw: [0, 0], market: { buy: { price: 9 }, sell: { price: null } } });
});
