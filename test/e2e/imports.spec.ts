import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { checkPlan } from '../../src-main/model/checker';
import { printed, readPdf, readXlsx } from '../reports/read-back';
import { expect, test } from './fixture';
import { drop } from './parts/drop';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { fromExcel, pasteText } from './parts/grid';

const hours = Array.from({ length: 24 }, (_, hour) => hour);
const forecastMw = hours.map((hour) => 200.5 + 10 * Math.min(hour, 24 - hour));

/** Two days of half hours in kW, as a Turkish Excel saves them. Each hour's two values straddle its forecast. */
function forecastFile() {
  const rows = ['14', '15'].flatMap((day) =>
    hours.flatMap((hour) =>
      ['00', '30'].map((minute) => {
        const kw = (forecastMw[hour] + (minute === '00' ? -2 : 2) + (day === '14' ? 9 : 0)) * 1000;
        return `${day}.01.2026;${hour}:${minute};${kw.toLocaleString('de-DE')},00;1`;
      }),
    ),
  );
  const text = ['Y\xfck plan\xfd', 'Tarih;Saat;Tahmin (kW);Ger\xe7ekle\xfeen (kW)', ...rows].join('\r\n');
  return { name: 'tahmin.csv', buffer: Buffer.from(text, 'latin1') };
}

test('a forecast is imported, solved, and exported as all three reports', async ({ app, page }) => {
  const day = new ScenarioEditor(page);
  const dialog = page.getByRole('dialog', { name: 'Import a time series' });
  const accept = () => dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await app.addCase({
    format: 'stoker-case',
    version: 1,
    plant: {
      name: 'Two units',
      units: [200, 150].map((maxMw, index) => ({
        name: `G${index + 1}`,
        minMw: 20,
        maxMw,
        cost: { kind: 'quadratic', a: 0, b: 20 + 10 * index, c: 50 },
      })),
    },
    scenario: { name: 'Tomorrow', periodMinutes: 60, demandMw: [100, 100], timeZone: 'Europe/Istanbul' },
  });

  await day.open('Tomorrow');

  await test.step('the dialog asks what the file leaves open, and shows what it did', async () => {
    await day.button('Import…').click();
    await app.openFile(() => day.button('Choose a file…').click(), forecastFile());
    await expect(dialog.getByRole('button', { name: 'Gerçekleşen (kW)' })).toBeVisible();
    await expect(day.button('Import')).toBeDisabled();
    await day.button('Tahmin (kW)').click();
    await day.button('2026-01-15').click();
    await expect(dialog.getByRole('status').first()).toContainText('24 periods of 60 minutes');
    for (const words of ['Resampled from 30 to 60', 'from kW to MW', 'Left out lines 3–50', 'from 2 to 24 periods']) {
      await expect(dialog).toContainText(words);
    }
    await app.checkAccessibility();
    await accept();
    await expect(day.forecast.cell(1, 'Demand')).toHaveText('200.5');
  });

  await test.step('the import is one edit', async () => {
    await page.keyboard.press('ControlOrMeta+z');
    await expect(day.forecast.cell(1, 'Demand')).toHaveText('100');
    await expect(day.forecast.cell(3, 'Demand')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+y');
  });

  await test.step('a dropped file with a hole is refused, and pasted prices are taken', async () => {
    await drop(app, 'holed.csv', 'Hour,MW\n1,5\n2,\n3,5\n');
    await expect(dialog.getByRole('alert')).toContainText('Line 3 has no value');
    await app.checkAccessibility();
    await dialog.getByLabel('Import as').selectOption({ label: 'Buy price' });
    await pasteText(page, fromExcel(hours.map((hour) => `${25 + hour},5`)));
    await expect(dialog).toContainText('37 on average');
    await accept();
    await expect(day.forecast.cell(2, 'Buy price')).toHaveText('26.5');
  });

  const run = await app.runEnded(await day.solve());
  expect(run.case.scenario).toMatchObject({ demandMw: forecastMw, start: '2026-01-15T00:00:00+03:00' });
  const exported = async (item: string) => (await app.saveFile(() => day.choose('Export', item))).bytes;
  expect((await readPdf(await exported('PDF'))).pages[0].text).toContain(printed(run.cost, 2));
  const [header, ...rows] = (await readXlsx(await exported('Workbook'))).sheets.Schedule;
  expect(rows.map((row) => row[header.indexOf('MW: G1')])).toEqual(run.result.units[0].mw);
  const checked = checkPlan(run.case, parseScheduleCsv(await exported('Schedule'), 'plan.csv', run.case));
  expect(checked).toMatchObject({ findings: [], cost: expect.closeTo(run.cost, 2) });
});

test('a plant is filled from the template, and updated from a table with names of its own', async ({ app, page }) => {
  const plant = new PlantEditor(page);
  const dialog = page.getByRole('dialog', { name: 'Import units' });
  const { id } = await app.call('plants.add', { draft: { name: 'Empty', units: [] } });
  const stored = async () => (await app.call('plants.get', { id })).draft;
  await plant.open('Empty');

  await plant.button('Import…').click();
  await app.checkAccessibility();
  const template = await app.saveFile(() => plant.button('Save the template').click());
  await app.openFile(() => plant.button('Choose a file…').click(), template.path);
  await expect(dialog).toContainText('3 units · 360 MW in all');
  await app.checkAccessibility();
  await plant.button('Import').click();
  await expect(plant.units.cell(3, 'Unit')).toHaveText('Diesel 1');
  await plant.saved();
  const before = await stored();
  expect(before.fuels.map(({ name }) => name)).toEqual(['Coal', 'Gas']);

  await drop(
    app,
    'new.csv',
    'Name;Type;Floor;Max;Price tag\nGas 1;CCGT;45;190;61,5\n<b>;OCGT;5;50;90\nRoof;Solar;0;3;0\n',
  );
  await dialog.getByRole('button', { name: 'Floor' }).click();
  await dialog.getByLabel('Price tag').selectOption({ label: 'Cost a MWh, b' });
  await expect(dialog).toContainText('180 → 190');
  await expect(dialog).toContainText('Left out line 4: not a thermal unit');
  await plant.button('Import').click();
  await expect(plant.units.cell(4, 'Unit')).toHaveText('<b>');
  await plant.saved();
  expect((await stored()).units[1]).toMatchObject({ key: before.units[1].key, minMw: 45, cost: { b: 61.5 } });
});
