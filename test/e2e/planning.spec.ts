import { readFileSync } from 'node:fs';
import { checkPlan } from '../../src-main/model/checker';
import { expect, test } from './fixture';
import { PlantEditor, ScenarioEditor } from './parts/editors';
import { fromExcel, pasteText } from './parts/grid';

const tuncbilek = JSON.parse(readFileSync('test/cases/published/tuncbilek.json', 'utf8'));
const withComma = (value: number) => String(value).replace('.', ',');

test('a plant is entered by paste, with decimal commas, and solved', async ({ app, page }) => {
  const plant = new PlantEditor(page);
  await plant.choose('Add', 'New plant');
  await plant.answerName('Kütahya <b>');
  await expect(plant.units.focusedCell).toBeVisible();
  const rows = tuncbilek.plant.units.map(({ name, cost, startCosts, ...unit }) => [
    name,
    ...[unit.minMw, unit.maxMw, cost.a, cost.b, cost.c, startCosts[0].cost].map(withComma),
    ...[unit.rampUpMwPerHour, unit.rampDownMwPerHour, unit.minUpHours, unit.minDownHours],
  ]);
  await pasteText(page, fromExcel(rows));
  await expect(plant.faults).toHaveText('No faults in this plant.');

  const day = await plant.newDay('2026-06-01');
  await pasteText(page, fromExcel(tuncbilek.scenario.demandMw));
  await day.button('Cut to 8 periods').click();
  await page.getByLabel('Reserve (% of demand)').fill('10');
  await day.tab('Initial state');
  await day.initial.paste(3, 'State', [
    ['on', 24],
    ['on', 24],
  ]);

  const run = await app.runEnded(await day.solve());
  expect(run.case.plant).toEqual({ name: 'Kütahya <b>', units: tuncbilek.plant.units });
  expect(run.status).toBe('optimal');
  // The published optimum, within the default gap of 0.01%.
  expect(run.cost).toBeGreaterThan(50_049.42);
  expect(run.cost).toBeLessThan(50_049.43 * 1.0001);
});

test('the daily routine over two days, the second of 23 hours, gives one valid schedule @core', async ({
  app,
  page,
}) => {
  const demand = (hours: number) =>
    Array.from({ length: hours }, (_, hour) => 200 + 5 * Math.min(hour, hours - 1 - hour));
  const example = new ScenarioEditor(page);
  await page.getByLabel('Time zone').fill('Europe/Berlin');

  async function routine(date: string | undefined, hours: number, outage: [unit: string, from: number, to: number]) {
    const day = await example.newDay(date);
    await pasteText(page, fromExcel(demand(hours)));
    await day.dragWindow(...outage, hours);
    const id = await day.solve();
    await day.button('Approve').click();
    await expect(day.button('Approved')).toBeVisible();
    const run = await app.runEnded(id);
    const [unit, from, to] = outage;
    expect(run.case.scenario).toMatchObject({ demandMw: demand(hours), windows: [{ unit, kind: 'off', from, to }] });
    return run;
  }
  // Unit 2 stops in the last hour of the first day, so its two hours of minimum down time reach into the second.
  const first = await routine('2026-03-28', 24, ['Unit 2', 24, 24]);
  await example.open('Saturday 28 March 2026');
  const second = await routine(undefined, 23, ['Unit 1', 7, 12]);
  expect(second.day).toBe('2026-03-29');

  const [one, two] = [first, second].map((run) => run.case.scenario);
  const later = two.windows.map((window) => ({ ...window, from: window.from + 24, to: window.to + 24 }));
  const scenario = { ...one, demandMw: [...one.demandMw, ...two.demandMw], windows: [...one.windows, ...later] };
  const units = first.result.units.map(({ name, on, mw }, index) => {
    const next = second.result.units[index];
    return { name, on: [...on, ...next.on], mw: [...mw, ...next.mw] };
  });
  expect(units[1].on.slice(22, 26)).toEqual([1, 0, 0, 1]);
  const { cost, findings } = checkPlan({ ...first.case, scenario }, { units });
  expect(findings).toEqual([]);
  expect(cost).toBeCloseTo(first.cost + second.cost, 4);
});
