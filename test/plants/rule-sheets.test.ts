import { describe, expect, it } from 'vitest';
import { plantFromDraft, toPlantDraft } from '../../src-main/model/case/draft';
import { validatePlant } from '../../src-main/model/validation';
import { readCell } from '../../src-renderer/editing/sheet';
import { crewUnitSheet } from '../../src-renderer/plants/crew-sheets';
import { fuelSheet } from '../../src-renderer/plants/fuel-sheet';
import { modeSheet, transitionSheet } from '../../src-renderer/plants/mode-sheets';
import { ambientLines, runUpLines } from '../../src-renderer/plants/plot-lines';
import { addStartingPoint, STARTING_POINTS } from '../../src-renderer/plants/starting-points';
import { unitParts } from '../../src-renderer/plants/unit-parts';
import { unitSheet } from '../../src-renderer/plants/unit-sheet';
import { paste } from '../editing/paste';

function plantWith(...kinds) {
  const plant = toPlantDraft({ name: 'P', units: [] });
  for (const kind of kinds) addStartingPoint(plant, kind);
  return plant;
}
const faultsOf = (plant) => validatePlant(plantFromDraft(plant)).faults ?? [];
function cell(plant, sheet, row, label) {
  const column = sheet.columns.find((column) => column.label === label);
  return readCell(plant, column, row);
}
const CYCLE = '2+1 combined cycle';

describe('a starting point', () => {
  it.each(Object.keys(STARTING_POINTS))('%s is valid, and stays so without any one of its rules', (kind) => {
    expect(faultsOf(plantWith(kind, kind))).toEqual([]);
    for (const { id, rule } of unitParts(0).filter(({ rule }) => rule)) {
      const plant = plantWith(kind);
      rule.remove(plant);
      expect([rule.isUsed(plant), faultsOf(plant)], id).toEqual([false, []]);
    }
  });

  it("burns the plant's own fuel where the name fits", () => {
    const plant = toPlantDraft({ name: 'P', fuels: [{ name: 'Natural gas', pricePerGj: 7 }], units: [] });
    expect(addStartingPoint(plant, 'Steam set')).toEqual(['Coal']);
    expect(plant.units[0]).toMatchObject({ fuel: 'Coal', startFuel: 'Natural gas' });
  });
});

describe('modes', () => {
  it('begin as the unit stood, which then follows their limits', () => {
    const plant = plantWith('Peaker');
    unitParts(0)[0].rule.add(plant);
    expect(faultsOf(plant)).toEqual([]);
    paste(plant, modeSheet(0), 1, 'Mode', 'Oil\t10\t70\t\tno');
    expect(plant.units[0]).toMatchObject({ minMw: 10, maxMw: 70, modes: [{ fuel: 'Gas' }, { canStart: false }] });
    expect(paste(plant, unitSheet('EUR', []), 0, 'Max', '90').refused).toEqual(['90']);
  });

  it('take their transitions along when they are renamed or deleted', () => {
    const plant = plantWith(CYCLE);
    paste(plant, modeSheet(0), 0, 'Mode', 'One');
    expect(paste(plant, modeSheet(0), 1, 'Mode', 'One').refused).toEqual(['One']);
    expect(plant.units[0].transitions).toMatchObject([{ from: 'One' }, { to: 'One' }]);
    modeSheet(0).removeRows(plant, 1, 1);
    expect(plant.units[0]).toMatchObject({ maxMw: 205, transitions: [] });
  });

  it('may all change for nothing until a cell says otherwise', () => {
    const plant = plantWith(CYCLE);
    const [unit] = plant.units;
    delete unit.transitions;
    const costs = transitionSheet(0, ['1+1', '2+1'], 'cost', 'EUR');
    expect(cell(plant, costs, 1, 'To 1+1')).toBe(0);
    paste(plant, costs, 1, 'To 1+1', '');
    expect(unit.transitions).toEqual([{ from: '1+1', to: '2+1' }]);
    expect(paste(plant, transitionSheet(0, ['1+1', '2+1'], 'jumpMw', 'EUR'), 1, 'To 1+1', '5').refused).toEqual(['5']);
    paste(plant, costs, 1, 'To 1+1', '0');
    expect(unit.transitions).toBeUndefined();
  });
});

describe('the unit table', () => {
  function tableOf(plant) {
    const heatRate = { label: 'kJ/kWh', gjPerMwh: 0.001 };
    return unitSheet('EUR', [], { units: plant.units, fuelNames: [], co2Price: 80, heatRate });
  }

  it('shows the fuel and the full-load cost where a, b and c stood', () => {
    const plant = plantWith(CYCLE);
    const shown = tableOf(plant).columns.slice(3, 6);
    // 2,670 GJ/h at 420 MW, of gas at 10.5 + 4.48 a GJ, and 3 a MWh.
    expect(shown.map((column) => readCell(plant, column, 0))).toEqual(['Gas', 6357, 98.2]);
    plant.units[0].modes[1].heat.points[0].mw = 'x';
    expect(cell(plant, tableOf(plant), 0, 'Full load')).toBeNull();
  });

  it('keeps a, b and c in a mixed plant, for the units whose whole cost they are', () => {
    const plant = plantWith('Peaker');
    paste(plant, unitSheet('EUR', []), 1, 'Unit', 'Old\t10\t50\t0\t30\t500');
    const read = (label) => [0, 1].map((row) => cell(plant, tableOf(plant), row, label));
    expect([read('Cost b'), read('Full load')[1]]).toEqual([[null, 30], 40]);
  });

  it("keeps a tier's fuel when its cost is emptied", () => {
    const plant = plantWith('Peaker');
    paste(plant, tableOf(plant), 0, 'Start cost', '');
    expect(plant.units[0].startCosts).toEqual([{ afterHours: 0, cost: null, fuelGj: 25 }]);
  });

  it('has crews follow a unit that is renamed or deleted', () => {
    const plant = { ...plantWith('Peaker', 'Steam set'), crews: [{ name: 'Day', units: [], starts: 1 }] };
    paste(plant, crewUnitSheet(plant, 0), 0, 'Started by it', 'x\nyes');
    paste(plant, tableOf(plant), 0, 'Unit', 'GT');
    expect(paste(plant, tableOf(plant), 0, 'Unit', 'Steam set').refused).toEqual(['Steam set']);
    tableOf(plant).removeRows(plant, 1, 1);
    expect(plant.crews[0].units).toEqual(['GT']);
  });
});

it('prices a fuel in its measure, once its heating value is known', () => {
  const plant = plantWith();
  const sheet = () => fuelSheet('EUR', plant.fuels ?? []);
  expect(paste(plant, sheet(), 0, 'Fuel', 'Oil\tt\t\t600').refused).toEqual(['600']);
  paste(plant, sheet(), 0, 'Heating value', '40\t600\t\t6');
  expect(plant.fuels[0]).toMatchObject({ pricePerGj: 15, gasDayStart: '06:00' });
  paste(plant, sheet(), 0, 'Heating value', '42.7');
  expect(cell(plant, sheet(), 0, 'Price')).toBe(600);
  paste(plant, sheet(), 0, 'Measure', 'mwh');
  expect(cell(plant, sheet(), 0, 'Price')).toBeCloseTo((600 / 42.7) * 3.6, 6);
});

it('draws what is filled in of a run-up and of an ambient table', () => {
  const runUp = [
    { hours: 1, mw: 0 },
    { hours: 0.5, mw: 40 },
    { hours: 2, mw: null },
  ];
  const unit = {
    minMw: 90,
    startCosts: [{}, { runUp }],
    ambient: [{ celsius: 30, maxFactor: 0.9 }, { celsius: null }],
  };
  const corners = ({ data }) => data.map(({ x, y }) => `${x} ${y}`).join(', ');
  expect(runUpLines(unit).map((line) => [line.label, corners(line)])).toEqual([
    ['Cold, 1.5 h', '0 0, 0 0, 1 0, 1 40, 1.5 40, 1.5 90'],
  ]);
  expect(ambientLines(unit).map(corners)).toEqual(['25 0.9, 30 0.9, 35 0.9', '25 1, 30 1, 35 1']);
});
