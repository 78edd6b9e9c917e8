import { expect, test } from 'vitest';
import { renderReport } from '../../src-main/reports';
import { HOSTILE_NAMES, madeRun, WORLD_NAMES } from './made-run';
import { readXlsx, tableOf } from './read-back';

const names = [...HOSTILE_NAMES, ...WORLD_NAMES, '_x0041_'];
const run = madeRun({
  names,
  periods: 23,
  trades: true,
  plant: { name: '=HYPERLINK("x")' },
  scenario: { start: '2026-03-29T00:00:00+01:00', timeZone: 'Europe/Berlin' },
});
const { workbook, sheets } = await readXlsx(await renderReport(run, 'xlsx'));

test('the summary holds the cost and the gap as numbers', () => {
  expect(Object.keys(sheets)).toEqual(['Summary', 'Schedule', 'Orders', 'Costs', 'Inputs', 'Margins', 'Why']);
  const facts = new Map(sheets.Summary);
  expect(facts.get('Cost (EUR)')).toBe(run.result.cost);
  expect(facts.get('Proven lower bound (EUR)')).toBe(run.result.lowerBound);
  expect(facts.get('Proven gap')).toBe(run.result.gap);
  expect(facts.get('Day')).toBe('Sunday 29 March 2026');
});

test('the schedule holds every digit of the run, and real times', () => {
  const [header, ...rows] = sheets.Schedule;
  const column = (title) => rows.map((row) => row[header.indexOf(title)]);
  for (const { name, mw } of run.result.units) expect(column(`MW: ${name}`)).toEqual(mw.map((value) => value + 0));
  expect(column('Sold MW')).toEqual(run.result.soldMw);
  expect(column('Marginal price')).toEqual(run.result.marginalPrice.map((price) => price ?? undefined));
  expect(column('Start').slice(1, 3)).toEqual([new Date('2026-03-29T01:00Z'), new Date('2026-03-29T03:00Z')]);
  expect(column('UTC offset').slice(1, 3)).toEqual(['UTC+01:00', 'UTC+02:00']);
});

test('costs by kind, and by unit with the trades, sum to the cost', () => {
  const kinds = new Map(tableOf(sheets.Costs, 'Cost by kind'));
  const units = tableOf(sheets.Costs, 'Cost by unit (EUR)').slice(1, -1);
  expect(kinds.get('Total')).toBeCloseTo(run.result.cost, 5);
  expect(units.map(([name]) => name)).toEqual(names);
  const ofUnits = units.reduce((sum, row) => sum + row.at(-1), 0);
  expect(ofUnits + kinds.get('Purchases') + kinds.get('Sales')).toBeCloseTo(run.result.cost, 5);
});

test('the inputs are those of the case', () => {
  const { plant, scenario } = run.case;
  expect(tableOf(sheets.Inputs, 'Units').slice(1)).toEqual(
    plant.units.map((unit) => [unit.name, unit.minMw, unit.maxMw]),
  );
  expect(tableOf(sheets.Inputs, 'Cost curves (EUR/h)')[1]).toEqual(['=1+2', 0.00123, 11.5, 140]);
  expect(
    tableOf(sheets.Inputs, 'Forecasts and prices')
      .slice(1)
      .map((row) => row[2]),
  ).toEqual(scenario.demandMw);
});

test('no cell is a formula', () => {
  const formulas = [];
  workbook.eachSheet((sheet) => sheet.eachRow((row) => row.eachCell((cell) => cell.formula && formulas.push(cell))));
  expect(formulas).toEqual([]);
  expect(new Map(sheets.Summary).get('Plant')).toBe('=HYPERLINK("x")');
});
