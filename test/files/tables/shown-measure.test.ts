import { expect, it } from 'vitest';
import { hourly, series, units, workbook } from './tables';

const formatted = (rows, column, format) =>
  workbook({
    Sheet: (sheet) => {
      sheet.addRows(rows);
      sheet.getColumn(column).numFmt = format;
    },
  });

it.each([
  ['Start cost', 7.125, '0.0" k€"', { startCosts: [{ cost: 7125 }] }],
  ['Start cost', 7000, '#,##0," k€"', { startCosts: [{ cost: 7000 }] }],
  ['Start cost', 7000, '#,##0.00\\ "€"', { startCosts: [{ cost: 7000 }] }],
  ['Min up', 90, '0" min"', { minUpHours: 1.5 }],
  ['Ramp', 2, '0\\ "MW/min";[Red]-0', { rampUpMwPerHour: 120 }],
  ['Start limit', 40, '0"%"', { startLimitMw: 80 }],
])("a unit's %s of %d shown as %s takes that measure", async (heading, value, format, unit) => {
  const rows = [
    ['Name', 'Min MW', 'Max MW', 'Cost per MWh', heading],
    ['A', 50, 200, 30, value],
  ];
  expect(units(await formatted(rows, 5, format)).plant.units[0]).toMatchObject(unit);
});

it.each([
  ['demand', 'Load', 5000.125, '0" kW"', 5.000125],
  ['demand', 'Load', 5000, '0.0," MW"', 5],
  ['prices', 'Price', 41.125, '0.00" €/MWh"', 41.125],
  ['prices', 'Price', 410, '0.00" zł/MWh"', 410],
  ['demand', 'Load', 410, '0" MWe"', 410],
  ['temperature', 'Temperature', 50, '0" °F"', 10],
])('%s under %j of %d shown as %s takes that measure', async (kind, heading, value, format, read) => {
  const file = await formatted([['Hour', heading], ...hourly((hour) => [hour + 1, value])], 2, format);
  expect(series(file, {}, kind).series.values).toEqual(hourly(() => read));
});
