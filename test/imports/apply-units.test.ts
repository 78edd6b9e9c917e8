import { expect, it } from 'vitest';
import { plantFromDraft, toPlantDraft } from '../../src-main/model/case/draft';
import { applyUnits } from '../../src-renderer/imports/apply-units';
import { describeChanges } from '../../src-renderer/imports/unit-changes';
import { lines, units } from '../files/tables/tables';

const ALDER = {
  name: 'Alder',
  minMw: 80,
  maxMw: 200,
  fuel: 'Gas',
  heat: { kind: 'quadratic', a: 0.001, b: 7, c: 90 },
  startCosts: [
    { afterHours: 0, cost: 100 },
    { afterHours: 12, cost: 300 },
  ],
  minUpHours: 4,
  stopCost: 'half typed',
  keyOfALaterRelease: [1, 2],
};
const BIRCH = { name: 'Birch', minMw: 5, maxMw: 50, cost: { kind: 'quadratic', a: 0.1, b: 60, c: 40 } };
const GAS = { name: 'Gas', pricePerGj: 8, co2TonnesPerGj: 0.056 };

function imported(table, choices = {}, removesOthers = false) {
  const draft = toPlantDraft(structuredClone({ name: 'P', fuels: [GAS], units: [ALDER, BIRCH] }));
  const keys = draft.units.map(({ key }) => key);
  const preview = units(lines(table), choices, plantFromDraft(draft));
  expect(preview.problem).toBeUndefined();
  const effects = describeChanges(draft, preview.plant);
  applyUnits(draft, preview.plant, removesOthers);
  const changes = effects.changes.map(({ owner, field, before, after }) => `${owner}, ${field}: ${before} → ${after}`);
  return { ...effects, changes, draft, keys, plant: plantFromDraft(draft), warnings: preview.warnings };
}

it("prices new units by the plant's own fuel, in any letter case", () => {
  const { plant, changes, newUnits, newFuels } = imported(['Name,Fuel,Min,Max,Efficiency', 'Cedar,GAS,10,90,0.4']);
  expect(plant.fuels).toEqual([GAS]);
  expect(plant.units[2]).toMatchObject({ fuel: 'Gas', heat: { b: 9 } });
  expect({ changes, newUnits, newFuels }).toEqual({ changes: [], newUnits: ['Cedar'], newFuels: [] });
});

it("offers the plant's fuels for a name that it lacks", () => {
  const table = ['Name,Fuel,Min,Max,Efficiency', 'Cedar,NG,10,90,0.4'];
  const [{ value }] = units(lines(table), {}, { fuels: [GAS] }).problem.answers;
  expect(imported(table, { fuelPrice: [value] }).plant).toMatchObject({
    fuels: [GAS],
    units: [{}, {}, { fuel: 'Gas' }],
  });
});

it('changes only what the table states, and lists each change', () => {
  const { plant, changes, draft, keys } = imported([
    'Name,Max MW,Fuel price (per GJ),Cost per MWh,Hot start cost,Cold start cost,Min up (h)',
    'Alder,210,9,,150,300,',
    'Birch,50,,65,,,2',
  ]);
  expect(plant.fuels).toEqual([{ ...GAS, pricePerGj: 9 }]);
  expect(plant.units).toEqual([
    { ...ALDER, maxMw: 210, startCosts: [{ afterHours: 0, cost: 150 }, ALDER.startCosts[1]] },
    { ...BIRCH, cost: { ...BIRCH.cost, b: 65 }, minUpHours: 2 },
  ]);
  expect(draft.units.map(({ key }) => key)).toEqual(keys);
  expect(changes).toEqual([
    'Fuel Gas, Price a GJ: 8 → 9',
    'Alder, Maximum (MW): 200 → 210',
    'Alder, Start costs: 100; 300 after 12 h → 150; 300 after 12 h',
    'Birch, Cost an hour: 0.1·P² + 60·P + 40 → 0.1·P² + 65·P + 40',
    'Birch, Minimum up (h): – → 2',
  ]);
});

it('gives a value meant for all only to the units that lack it', () => {
  const { plant } = imported(['Name,Max,Marginal cost', 'Birch,50,60', 'Cedar,30,70'], { set: ['minMw=0'] });
  expect(plant.units.map(({ minMw }) => minMw)).toEqual([80, 5, 0]);
});

it('warns where a cost comes on top of a heat curve', () => {
  expect(imported(['Name,Marginal cost', 'Alder,55']).warnings[0].message).toContain('It pays both');
});

it('removes the other units only when asked', () => {
  const { plant, otherUnits } = imported(['Name,Min MW', 'Birch,6'], {}, true);
  expect(otherUnits).toEqual(['Alder']);
  expect(plant.units).toEqual([{ ...BIRCH, minMw: 6 }]);
});
