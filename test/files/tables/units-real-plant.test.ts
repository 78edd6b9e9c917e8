import { describe, expect, it } from 'vitest';
import { lines, units } from './tables';

const linear = (b) => ({ kind: 'quadratic', a: 0, b, c: 0 });
const FUELS = [
  { name: 'Gas', pricePerGj: 8, co2TonnesPerGj: 0.056, gasDayStart: '06:00' },
  { name: 'Oil', pricePerGj: 15, measure: 't', heatingValueGj: 42 },
];
const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

describe('start heat', () => {
  it("is burnt as the unit's fuel, and costs nothing else", () => {
    const table = lines('Name,Min,Max,Fuel,Heat rate (GJ/MWh),Start cost,Start heat (GJ)', 'A,50,200,gas,7,300,500');
    expect(units(table, {}, { fuels: FUELS }).plant.units).toEqual([
      {
        name: 'A',
        minMw: 50,
        maxMw: 200,
        fuel: 'Gas',
        heat: linear(7),
        startCosts: [{ afterHours: 0, cost: 300, fuelGj: 500 }],
      },
    ]);
  });

  it('of a unit without a heat curve names its fuel', () => {
    const table = lines('Name,Min,Max,Fuel,Cost per MWh,Start heat (GJ)', 'A,50,200,coal,30,500');
    expect(units(table).problem.choice).toBe('fuelPrice');
    expect(units(table, { fuelPrice: ['coal=3/GJ'] }).plant).toMatchObject({
      fuels: [{ name: 'coal', pricePerGj: 3 }],
      units: [{ startFuel: 'coal', startCosts: [{ cost: 0, fuelGj: 500 }] }],
    });
  });

  it("may be of another fuel, counted by that one's heating value", () => {
    const table = lines(
      'Name,Min,Max,Fuel,Fuel price (per GJ),Heat rate (GJ/MWh),Start fuel,Start heat (t)',
      'A,50,200,Coal,3,9,oil,10',
    );
    expect(units(table).problem.blanks[0].key).toBe('oil');
    expect(units(table, {}, { fuels: FUELS }).plant).toMatchObject({
      fuels: [{ name: 'Coal', pricePerGj: 3 }, FUELS[1]],
      units: [{ fuel: 'Coal', startFuel: 'Oil', startCosts: [{ fuelGj: 420 }] }],
    });
  });
});

it('keeps the measure and the heating value of a fuel that is priced by the tonne', () => {
  const table = lines('Name,Min,Max,Fuel,Efficiency,Fuel price (EUR/t),LHV (GJ/t)', 'A,50,200,Coal,0.4,100,25');
  expect(units(table).plant.fuels).toEqual([{ name: 'Coal', pricePerGj: 4, measure: 't', heatingValueGj: 25 }]);
});

describe('an import into a plant', () => {
  const [quick, slow] = [1, 4].map((hours) => [{ hours, mw: 20 }]);
  const steam = {
    name: 'Steam',
    minMw: 50,
    maxMw: 200,
    fuel: 'Gas',
    heat: linear(9),
    startFuel: 'Oil',
    startCosts: [
      { afterHours: 0, cost: 100, fuelGj: 10, runUp: quick },
      { afterHours: 48, cost: 300, fuelGj: 30, runUp: slow },
    ],
    runDown: quick,
    forbiddenMw: [{ from: 80, to: 90 }],
    ambient: [{ celsius: 30, maxFactor: 0.9 }],
  };
  const block = {
    name: 'Block',
    minMw: 80,
    maxMw: 400,
    modes: [
      { name: '1+1', minMw: 80, maxMw: 200, fuel: 'Gas', heat: linear(7) },
      { name: '2+1', minMw: 180, maxMw: 400, fuel: 'Gas', heat: linear(6.5) },
    ],
    transitions: [{ from: '1+1', to: '2+1', cost: 900 }],
  };
  const into = (...rows) => units(lines(rows), {}, { fuels: FUELS, units: [steam, block] });
  const [hot, cold] = steam.startCosts;

  it.each([
    [
      'Start cost',
      '500',
      [
        { ...hot, cost: 500 },
        { ...cold, cost: 500 },
      ],
    ],
    ['Cold start cost,Cold after (h)', '700,60', [hot, { ...cold, cost: 700, afterHours: 60 }]],
    [
      'Hot start heat (GJ),Cold start heat (GJ)',
      '20,40',
      [
        { ...hot, fuelGj: 20 },
        { ...cold, fuelGj: 40 },
      ],
    ],
    [
      'Hot start cost,Warm start cost,Cold start cost,Warm after (h),Cold after (h)',
      '1,2,3,8,72',
      [
        { ...hot, cost: 1 },
        { ...hot, cost: 2, afterHours: 8 },
        { ...cold, cost: 3, afterHours: 72 },
      ],
    ],
  ])('of %j keeps the run-ups and all else', (headings, values, startCosts) => {
    const preview = into(`Name,${headings}`, `Steam,${values}`);
    expect(preview.plant.units).toEqual([{ ...steam, startCosts }]);
    expect(preview.warnings).toEqual([]);
  });

  it('changes the rules of a unit with modes', () => {
    const preview = into('Name,Max MW,Fuel,Min up (h),Ramp up (%/min),Start heat (GJ)', 'Block,400,gas,6,2,900');
    expect(preview.plant.units).toEqual([
      {
        ...block,
        minUpHours: 6,
        rampUpMwPerHour: 480,
        startFuel: 'Gas',
        startCosts: [{ afterHours: 0, cost: 0, fuelGj: 900 }],
      },
    ]);
    expect(preview.warnings).toEqual([]);
  });

  it('says what it cannot change on such a unit', () => {
    const preview = into('Name,Min MW,Max MW,Fuel,Efficiency,Stop cost', 'Block,80,420,Oil,0.55,70');
    expect(preview.plant.units).toEqual([{ ...block, stopCost: 70 }]);
    expect(preview.warnings).toHaveLength(1);
    expect(said(preview)).toMatch(/"Block" has modes.*"Max MW", "Fuel" and "Efficiency" on line 2 cannot change it/);
  });

  it('gives no curve to a unit whose modes are half typed', () => {
    const unfinished = { ...block, modes: [{ name: '1+1', minMw: 80, maxMw: '4oo' }] };
    const { plant } = units(lines('Name,Max MW,Cost per MWh', 'Block,400,50'), {}, { units: [unfinished] });
    expect(plant.units).toEqual([unfinished]);
  });
});

describe('what a table leaves unsaid', () => {
  const withColumn = (heading, value) =>
    units(lines(`Name,Min MW,Max MW,Cost per MWh,${heading}`, `A,50,200,30,${value}`));

  it('a ramp is asked about where it may be for a minute, and else is a warning', () => {
    expect(withColumn('Ramp', 25).problem.choice).toBe('rampUnit');
    expect(withColumn('Ramp', 90).plant.units[0].rampUpMwPerHour).toBe(90);
    expect(said(withColumn('Ramp', 90))).toContain('taken as MW/h');
  });

  it('a price beside Btu, and minima that look like percentages, are warnings', () => {
    const preview = units(lines('Name,Min,Max,Heat rate (Btu/kWh),Fuel price', 'A,40,600,7500,3', 'B,35,400,9000,3'));
    expect(said(preview)).toMatch(/may be percentages[^]*per MMBtu/);
  });

  it.each([
    ['Start cost (zł)', 700, { startCosts: [{ cost: 700 }] }],
    ['Start cost (m.u.)', 700, { startCosts: [{ cost: 700 }] }],
    ['Start cost (万元)', 3, { startCosts: [{ cost: 30_000 }] }],
    ['Stop cost', '３．５', { stopCost: 3.5 }],
    ['Ramp (MW/s)', 0.1, { rampUpMwPerHour: 360 }],
    ['Minimum online time (h)', 6, { minUpHours: 6 }],
    ['Min offline time', 4, { minDownHours: 4 }],
    ['No. of sets', 2, { name: 'A 1' }],
  ])('%j is read', (heading, value, unit) => expect(withColumn(heading, value).plant.units[0]).toMatchObject(unit));

  it.each(['Outage', 'Own use (%)', 'Transport adder (EUR/MWh)', 'Emission cap', 'Coste de arranque'])(
    '%j looks like a rule',
    (heading) => expect(said(withColumn(heading, 5))).toContain(heading),
  );

  it('leaves out renewables and stores under other names', () => {
    const kinds = ['CCGT', 'Windpark', 'Éolien', 'Fotovoltaica', 'SolarPV', 'Hydraulique', 'PSH', 'Li-ion'];
    const table = lines(
      'Name,Type,Min,Max,Cost per MWh',
      kinds.map((kind, index) => `U${index},${kind},0,20,5`),
    );
    expect(units(table).plant.units.map(({ name }) => name)).toEqual(['U0']);
  });
});
