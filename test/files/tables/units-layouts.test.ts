import { expect, it } from 'vitest';
import { lines, units } from './tables';

// The layouts of public tables, with invented names and numbers.

const MMBTU = 1.05505585262;
const near = (value) => expect.closeTo(value, 5);

/** Answers each question in turn. It fails on a question that was not expected, and on an answer that none called for. */
function read(table, ...answers) {
  const choices = {};
  for (const [choice, value] of answers) {
    const { problem } = units(lines(table), choices);
    expect(problem?.choice, problem?.message).toBe(choice);
    choices[choice] = Array.isArray(value) ? [...(choices[choice] ?? []), ...value] : value;
  }
  const preview = units(lines(table), choices);
  expect(preview.problem?.message).toBeUndefined();
  return { ...preview.plant, warnings: preview.warnings.map(({ message }) => message).join('\n') };
}

it('PyPSA', () => {
  const plant = read(
    [
      'name,bus,carrier,p_nom,p_nom_min,p_min_pu,p_max_pu,marginal_cost,efficiency,committable,start_up_cost,shut_down_cost,stand_by_cost,min_up_time,min_down_time,ramp_limit_up,ramp_limit_down,ramp_limit_start_up',
      'Alder,N,CCGT,400,0,0.35,0.9,48,0.57,True,9000,500,120,4,3,0.5,0.6,0.4',
      'Ridge,N,offwind-ac,300,0,0,1,0,1,False,0,0,0,0,0,,,1',
    ],
    ['rampUnit', 'share/h'],
    ['measure', ['ramp_limit_start_up=share']],
  );
  expect(plant.units).toMatchObject([
    { minMw: 140, maxMw: 400, cost: { b: 48, c: 120 }, stopCost: 500, rampDownMwPerHour: 240, startLimitMw: 160 },
  ]);
  expect(plant.warnings).toMatch(/"p_max_pu".*\n.*"efficiency"/);
});

it('Dispa-SET', () => {
  const plant = read(
    [
      ',Unit,PowerCapacity,Nunits,Zone,Technology,Fuel,Efficiency,MinUpTime,MinDownTime,RampUpRate,RampDownRate,StartUpCost,NoLoadCost,RampingCost,PartLoadMin,MinEfficiency,StartUpTime,CO2Intensity',
      '0,Alder,400,2,Z1,COMC,GAS,0.6,3,2,0.02,0.02,20000,0,1.5,0.5,0.5,1,0.36',
      '1,Tarn,90,1,Z1,HDAM,WAT,1,0,0,1,1,0,0,0,0,1,0,0',
    ],
    ['measure', ['PartLoadMin=share']],
    ['fuelPrice', ['GAS=36/MWh']],
    ['measure', ['CO2Intensity=t/MWh out']],
    ['rampUnit', 'share/min'],
  );
  const unit = {
    minMw: 200,
    heat: { b: near(4.8), c: near(480) },
    rampUpMwPerHour: 480,
    startCosts: [{ cost: 20_000 }],
  };
  expect(plant.units).toMatchObject([{ name: 'Alder 1', ...unit }, unit]);
  expect(plant.fuels).toEqual([{ name: 'GAS', pricePerGj: 10, co2TonnesPerGj: near(0.06) }]);
  expect(plant.warnings).toContain('"RampingCost", "StartUpTime"');
});

it('GenX', () => {
  const plant = read(
    [
      'Resource,Zone,THERM,Existing_Cap_MW,Max_Cap_MW,Min_Cap_MW,Inv_Cost_per_MWyr,Fixed_OM_Cost_per_MWyr,Var_OM_Cost_per_MWh,Heat_Rate_MMBTU_per_MWh,Fuel,Cap_Size,Start_Cost_per_MW,Start_Fuel_MMBTU_per_MW,Up_Time,Down_Time,Ramp_Up_Percentage,Ramp_Dn_Percentage,Min_Power',
      'natural_gas_cc,1,1,500,-1,0,60000,10000,3.5,7,NG,250,90,2,6,5,0.6,0.6,0.4',
      'solar_pv,1,0,300,-1,0,80000,18000,0,9,None,0,0,0,0,0,1,1,0',
    ],
    ['measure', ['Min_Power=share']],
    ['fuelPrice', ['NG=4 $/MMBtu']],
    ['rampUnit', 'share/h'],
  );
  const unit = {
    minMw: 100,
    maxMw: 250,
    cost: { b: 3.5 },
    heat: { b: near(7 * MMBTU) },
    rampUpMwPerHour: 150,
    minDownHours: 5,
  };
  expect(plant.units).toMatchObject([
    { ...unit, startCosts: [{ cost: 22_500, fuelGj: near(500 * 1.05505585262) }] },
    unit,
  ]);
});

it('NREL-118', () => {
  const plant = read(
    [
      'Generator Name;Category;Units;Max Capacity (MW);Min Stable Level (MW);Heat Rate Base (MMBTU/hr);Heat Rate Inc Band 1 (BTU/kWh);Heat Rate Inc Band 2 (BTU/kWh);Load Point Band 1 (MW);Load Point Band 2 (MW);VO&M Charge ($/MWh);Start Cost ($);Max Ramp Up (MW/min);Min Up Time (h)',
      'Alder;CC NG;1;100;40;50;7000;8000;70;100;1,5;4000;2,5;6',
      'Birch;CT Oil;1;20;5;10;11000;;;;3;100;4;1',
    ],
    ['fuelPrice', ['CC NG=5/MMBtu', 'CT Oil=20/MMBtu']],
  );
  const points = (...pairs) => ({ points: pairs.map(([mw, mmbtu]) => ({ mw, perHour: near(mmbtu * MMBTU) })) });
  expect(plant.units).toMatchObject([
    { heat: points([40, 330], [70, 540], [100, 780]), cost: { b: 1.5 }, rampUpMwPerHour: 150 },
    { heat: points([5, 65], [20, 230]), fuel: 'CT Oil' },
  ]);
  expect(plant.warnings).toBe('');
});

it('PLEXOS, with a row for each property', () => {
  const rows = [
    ['Max Capacity', 300, 'MW'],
    ['Min Stable Factor', 40, '%'],
    ['Heat Rate', 9.5, 'GJ/MWh'],
    ['Fuel Price', 2, '$/GJ'],
    ['Units', 1, '-'],
    ['Max Ramp Up', 3, 'MW/min'],
  ];
  const plant = read([
    'Collection,Child Object,Property,Value,Units,Band',
    rows.map((row) => `Generators,Alder,${row},1`),
  ]);
  expect(plant).toMatchObject({
    currency: 'USD',
    units: [{ name: 'Alder', minMw: 120, heat: { b: 9.5 }, rampUpMwPerHour: 180 }],
  });
});

it('AEMO, with a row of measures', () => {
  const plant = read([
    'DUID,Fuel type,Installed capacity,Min Stable Level,Heat rate,Fuel cost,Variable OPEX,Emissions intensity,Auxiliary load',
    ',,MW,% of nameplate,GJ HHV/MWh,A$/GJ,$/MWh sent out,kg CO2-e/MWh,%',
    'ALD1,Black Coal,600,40,10,2.5,4,900,6',
  ]);
  expect(plant).toMatchObject({
    currency: 'AUD',
    fuels: [{ pricePerGj: 2.5, co2TonnesPerGj: 0.09 }],
    units: [{ minMw: 240, cost: { b: 4 } }],
  });
  expect(plant.warnings).toContain('"Auxiliary load (%)"');
});

it('Antares', () => {
  const plant = read([
    'name,group,enabled,unitcount,nominalcapacity,min-stable-power,min-up-time,min-down-time,must-run,spinning,marginal-cost,fixed-cost,startup-cost',
    'alder,Gas,true,2,300,120,4,3,true,0,55,800,15000',
  ]);
  expect(plant.units[1]).toMatchObject({
    name: 'alder 2',
    minMw: 120,
    maxMw: 300,
    cost: { b: 55, c: 800 },
    minUpHours: 4,
  });
  expect(plant.warnings).toMatch(/: "must-run"\.$/);
});

it('MATPOWER', () => {
  const plant = read([
    'bus,Pg,Qg,Qmax,Qmin,Vg,mBase,status,Pmax,Pmin,ramp_30,startup,shutdown,n,c2,c1,c0',
    '1,70,0,300,-300,1,100,1,250,10,60,1500,0,3,0.11,5,150',
  ]);
  expect(plant.units).toMatchObject([
    { name: 'Unit 1', minMw: 10, cost: { a: 0.11, b: 5, c: 150 }, startCosts: [{ cost: 1500 }] },
  ]);
  expect(plant.warnings).toMatch(/: "ramp_30"\.$/);
});

it('ERAA', () => {
  const plant = read(
    [
      'Name,Fuel,Net capacity (MW),Standard efficiency (%),CO2 emission factor (kg/Net GJ),Variable O&M cost (€/MWh),Min Time on (hours),Min Time off (hours),Start-up fuel consumption - warm start (Net GJ /MW. start),Start-up fix cost (e.g. wear) - warm start (€ /MW. start),Minimum stable generation (% of max power),Ramp up rate (% of max output power / min)',
      'Alder,Hard coal,500,40%,94,3.3,6,5,18,50,40%,2%',
    ],
    ['fuelPrice', ['hard coal=3 €/GJ']],
  );
  expect(plant).toMatchObject({
    fuels: [{ co2TonnesPerGj: 0.094 }],
    units: [
      {
        minMw: 200,
        heat: { b: 9 },
        startCosts: [{ cost: 25_000, fuelGj: 9_000 }],
        rampUpMwPerHour: 600,
        minUpHours: 6,
        minDownHours: 5,
      },
    ],
    warnings: '',
  });
});

it('EIA-860, which has no costs', () => {
  const plant = read(
    [
      'Plant Code,Plant Name,Generator ID,Technology,Prime Mover,Nameplate Capacity (MW),Nameplate Power Factor,Summer Capacity (MW),Minimum Load (MW),Energy Source 1,Energy Source 2',
      '7,Alder,1,Conventional Steam Coal,ST,300,0.9,280,100,BIT,NG',
      '7,Alder,2,Natural Gas Fired Combustion Turbine,GT,80,0.9,70,30,NG,',
      '9,Birch,1,Natural Gas Fired Combustion Turbine,GT,60,0.9,50,,NG,',
      '9,Birch,2,Batteries,BA,20,0.9,20,0,MWH,',
    ],
    ['map', ['maxMw=Summer Capacity (MW)']],
    ['set', ['costB@BIT=25', 'heatRate@NG=10000 Btu/kWh']],
    ['fuelPrice', ['NG=3/MMBtu']],
    ['set', ['minMw=50%']],
  );
  expect(plant.units).toMatchObject([
    { name: 'Alder 1', maxMw: 280, cost: { b: 25 } },
    { name: 'Alder 2', fuel: 'NG' },
    { name: 'Birch 1', minMw: 25 },
  ]);
});

it('a textbook, with a column for each unit and one of measures', () => {
  const plant = read([
    'Parameter,Unit,U1,U2',
    'Pmax,MW,400,100',
    'Pmin,MW,120,20',
    'a,MBtu,300,90',
    'b,MBtu/MW,8,11',
    'c,MBtu/MW2,0.002,0.01',
    'Fuel price,$/MBtu,2,2',
    'Hot start,$,4000,200',
    'Cold start,$,8000,400',
    'Cold start,h,12,3',
  ]);
  expect(plant.units[0]).toMatchObject({
    name: 'U1',
    heat: { a: near(0.002 * MMBTU), b: near(8 * MMBTU), c: near(300 * MMBTU) },
    startCosts: [{ cost: 4000 }, { afterHours: 12, cost: 8000 }],
  });
});

it('a test sheet, with a heat rate for each load', () => {
  const plant = read([
    'Unit,Pmin,Pmax,Fuel price (€/GJ),Heat rate at 100% load (kJ/kWh),Heat rate at 75% load (kJ/kWh),Heat rate at 50% load (kJ/kWh)',
    'Alder,100,200,5,9000,9400,10000',
    'Birch,75,100,5,11000,12000,',
  ]);
  expect(plant.units.map(({ heat }) => heat.points.map(({ mw, perHour }) => `${mw}: ${perHour}`))).toEqual([
    ['100: 1000', '150: 1410', '200: 1800'],
    ['75: 900', '100: 1100'],
  ]);
});
