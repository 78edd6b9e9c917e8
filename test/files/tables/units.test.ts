import { describe, expect, it } from 'vitest';
import { unitTemplate } from '../../../src-main/files/tables/units/template';
import { lines, units, workbook } from './tables';

const HEADER = 'Name,Min MW,Max MW,a,b,c';
const ROWS = ['G1,10,100,0.002,16.5,500', 'G2,20,200,0.004,18.25,700'];
const PLAIN = [
  { name: 'G1', minMw: 10, maxMw: 100, cost: { kind: 'quadratic', a: 0.002, b: 16.5, c: 500 } },
  { name: 'G2', minMw: 20, maxMw: 200, cost: { kind: 'quadratic', a: 0.004, b: 18.25, c: 700 } },
];
const withColumns = (names, values) => lines(`${HEADER},${names}`, `${ROWS[0]},${values}`);

describe('the same two units', () => {
  it.each(
    Object.entries({
      clean: lines(HEADER, ROWS),
      'decimal commas, a title and a total': lines(
        'Our units',
        '',
        'UNIT;PMIN;PMAX;A;B;C',
        ROWS.map((row) => row.replaceAll(',', ';').replaceAll('.', ',')),
        'Total;30;300',
      ),
      'the keys of a case': lines('name,minMw,maxMw,cost_a,cost_b,cost_c', ROWS),
      words: lines(
        'Generator,Minimum stable load,Net capacity [MW],Quadratic cost,Marginal cost (per MWh),No-load cost',
        ROWS,
      ),
      'a as the constant': lines('Unit,Pmin,Pmax,a,b,c', 'G1,10,100,500,16.5,0.002', 'G2,20,200,700,18.25,0.004'),
      'kW in a row of units': lines(
        'Name,Min,Max,a,b,c',
        ',kW,kW,,,',
        'G1,10000,100000,0.002,16.5,500',
        'G2,20000,200000,0.004,18.25,700',
      ),
      'a minimum as a share': lines(
        'Name,Min load (%),Max,a,b,c',
        'G1,10,100,0.002,16.5,500',
        'G2,10,200,0.004,18.25,700',
      ),
      'units across the columns': lines(
        ',G1,G2',
        'Pmax (MW),100,200',
        'Pmin (MW),10,20',
        'a,0.002,0.004',
        'b,16.5,18.25',
        'c,500,700',
      ),
    }),
  )('%s', (_, file) => {
    const preview = units(file);
    expect(preview.problem).toBeUndefined();
    expect(preview.plant).toEqual({ name: 'Plant', units: PLAIN });
  });

  it('from the sheet of a workbook that holds them', async () => {
    const rows = [HEADER, ...ROWS].map((row) => row.split(',').map((cell) => Number(cell) || cell));
    expect(units(await workbook({ Notes: [['Revision', 3]], Units: rows })).plant.units).toEqual(PLAIN);
  });

  it('under names that the user explains', () => {
    const file = lines('Blok,Dolna,Górna,a,b,c', ROWS);
    expect(units(file).problem).toMatchObject({ choice: 'map', message: expect.stringContaining('maximum output') });
    expect(units(file, { map: ['maxMw=gorna', 'minMw=Dolna'] }).plant.units).toEqual(PLAIN);
  });
});

it.each([
  ['Ramp (MW/min)', '2', { rampUpMwPerHour: 120, rampDownMwPerHour: 120 }],
  ['Ramp up %/min,rampDownMwPerHour', '3,50', { rampUpMwPerHour: 180, rampDownMwPerHour: 50 }],
  ['Min up (min),Min Down Time Hr', '90,2.2', { minUpHours: 1.5, minDownHours: 2.2 }],
  ['MUT,min_down', '4,3', { minUpHours: 4, minDownHours: 3 }],
  ['Start-up cost (k€),Shutdown cost', '1.5,200', { startCosts: [{ afterHours: 0, cost: 1500 }], stopCost: 200 }],
  [
    'Hot start cost,Cold start cost,Cold start hours',
    '100,300,5',
    {
      startCosts: [
        { afterHours: 0, cost: 100 },
        { afterHours: 5, cost: 300 },
      ],
    },
  ],
  ['Start limit,Stop limit', '40,50', { startLimitMw: 40, stopLimitMw: 50 }],
])('reads the columns %s', (names, values, expected) => {
  expect(units(withColumns(names, values)).plant?.units[0]).toMatchObject(expected);
});

it.each([
  ['Heat rate (kJ/kWh),Fuel price (€/GJ)', '9000,4', 9, 4],
  ['Heat rate (Btu/kWh),Fuel cost ($/MMBtu)', '10000,2.11011170524', 10.5505585262, 2],
  ['Heat rate,Fuel price (EUR/MWh)', '2000,36', 8.3736, 10],
  ['Efficiency,Fuel price per GJ', '40%,4', 9, 4],
])('prices heat from %s', (names, values, gjPerMwh, pricePerGj) => {
  const { plant } = units(lines(`Name,Min,Max,Fuel,${names}`, `G1,10,100,Gas,${values}`));
  expect(plant.units[0].heat.b).toBeCloseTo(gjPerMwh, 9);
  expect(plant.fuels).toEqual([{ name: 'Gas', pricePerGj: expect.closeTo(pricePerGj, 9) }]);
});

it('reads a point curve of costs', () => {
  const { plant } = units(
    lines('Name,Min,Max,MW1,Cost1,MW2,Cost2,MW3,Cost3', 'G1,10,100,10,300,100,2000,,', 'G2,10,90,10,1,50,2,90,4'),
  );
  expect(plant.units[0].cost.points).toEqual([
    { mw: 10, perHour: 300 },
    { mw: 100, perHour: 2000 },
  ]);
});

it('reads shares of the maximum, one average heat rate and its increments, and start heat', () => {
  const preview = units(
    lines(
      'GEN UID,Gen ID,Unit Type,Fuel,PMax MW,PMin MW,Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,Output_pct_2,HR_avg_0,HR_incr_1,HR_incr_2,VOM,Emissions CO2 Lbs/MMBTU',
      '7_ST_1,1,STEAM,Coal,90,30,12,4,4,300,200,100,50,2,0.333333333,1,NA,12000,8000,NA,1.5,200',
      '7_ST_2,1,STEAM,Coal,90,30,12,4,4,300,200,100,50,3,0.333333333,1,NA,12000,8000,NA,0,200',
      '8_PV_1,1,PV,Solar,40,0,0,0,0,0,0,0,0,0,0,0,NA,0,0,NA,0,0',
    ),
  );
  const gj = 1.05505585262;
  expect(preview.plant.units[0]).toMatchObject({
    name: '7_ST_1',
    cost: { b: 1.5 },
    heat: {
      points: [
        { mw: 30, perHour: expect.closeTo(360 * gj, 6) },
        { mw: 90, perHour: expect.closeTo(840 * gj, 6) },
      ],
    },
    startCosts: [
      { afterHours: 0, cost: 50, fuelGj: expect.closeTo(200 * gj, 6) },
      { afterHours: 12, cost: 50, fuelGj: expect.closeTo(300 * gj, 6) },
    ],
  });
  expect(preview.plant).toMatchObject({
    currency: 'USD',
    fuels: [
      { name: 'Coal', pricePerGj: expect.closeTo(2 / gj, 9), co2TonnesPerGj: expect.closeTo(0.08598, 5) },
      { name: 'Coal (2)' },
    ],
  });
  expect(preview.leftOut).toEqual([{ lines: 'line 4', reason: 'not a thermal unit (PV)' }]);
});

it('reads its own template in both dialects, with nothing assumed', () => {
  const [comma, semicolon] = ['comma', 'semicolon'].map((dialect) => units(unitTemplate(dialect)));
  expect(comma).toMatchObject({ problem: undefined, notes: [], leftOut: [] });
  expect(semicolon.plant).toEqual(comma.plant);
  expect(comma.plant.units[0]).toMatchObject({
    heat: { b: 8.9, c: 180 },
    cost: { b: 3 },
    startCosts: [{}, { afterHours: 8 }, { cost: 9000 }],
    stopLimitMw: 80,
    minDownHours: 6,
  });
  expect(comma.plant.units[2].cost).toEqual({ kind: 'quadratic', a: 0.4, b: 150, c: 60 });
});

it.each([
  [withColumns('Ramp rate', '2'), 'rampUnit'],
  [withColumns('Pmax', '90'), 'map'],
  [lines('Name,Min,Max,Heat rate,Fuel price', 'G1,10,100,9500,3'), 'heatRateUnit'],
  [lines(HEADER, 'G1,1,5,2,10,3'), 'squared'],
])('asks about %s', (file, choice) => {
  const { problem } = units(file);
  expect(problem.choice).toBe(choice);
  const { value } = problem.answers.find(({ label }) => label === 'Btu/kWh') ?? problem.answers[0];
  expect(units(file, { [choice]: choice === 'map' ? [value] : value }).plant.units).toHaveLength(1);
});

it.each([
  ['G2,,200,0.004,18,700', 'Line 3 has no value in column "Min MW"'],
  ['G2,20,200,0.004,,700', 'Line 3 has no value in column "b"'],
  ['G2,20,lots,0.004,18,700', 'Line 3 has "lots"'],
  ['G2,300,200,0.004,18,700', 'Line 3: Unit "G2"'],
  ['G1,20,200,0.004,18,700', 'Line 3: Unit "G1"'],
  ['G2,20,200,,,', 'Line 3 has no value'],
])('refuses the row %s', (row, message) => {
  expect(units(lines(HEADER, ROWS[0], row)).problem?.message).toContain(message);
});

it('tells of empty cells and unused columns, and keeps names as text', () => {
  const preview = units(
    lines(`${HEADER},Start cost,Remarks`, '=1+2,10,100,0,16,5,90,new', '__proto__,20,200,0,18,7,,'),
  );
  expect(preview.plant.units.map((unit) => unit.name)).toEqual(['=1+2', '__proto__']);
  expect(preview.notes.map((note) => note.message)).toEqual([
    '"Start cost" is empty on line 3, and is left unset there.',
    'Columns not used: "Remarks".',
  ]);
});
