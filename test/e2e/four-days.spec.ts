import { readFileSync } from 'node:fs';
import { checkPlan } from '../../src-main/model/checker';
import { joinPlans } from '../../src-main/model/replan/join';
import { partsOf } from '../../src-main/model/replan/parts';
import { validateCase } from '../../src-main/model/validation';
import { readPdf } from '../reports/read-back';
import { joinSchedule } from '../support/join-schedule';
import { expect, test } from './fixture';
import { Calendar, fillOutage } from './parts/calendar';
import { drop } from './parts/drop';
import { ScenarioEditor } from './parts/editors';

// A steam unit with run-ups, a run-down and a stop limit, a combined cycle with modes, a gas turbine and a battery.
const { plant, scenario: station } = JSON.parse(readFileSync('test/cases/real/station-3.json', 'utf8'));
const [FRIDAY, SATURDAY, SUNDAY, MONDAY] = ['2026-03-27', '2026-03-28', '2026-03-29', '2026-03-30'];
const DAYS = [FRIDAY, SATURDAY, SUNDAY, MONDAY];

/** The clocks skip 02:00 on Sunday. */
const forecastOf = (day: string) =>
  station.demandMw
    .map((mw, hour) => ({ hour, mw: Math.round(0.9 * mw) + 3 * DAYS.indexOf(day) }))
    .filter(({ hour }) => day !== SUNDAY || hour !== 2);

const caseOf = (days: string[], more = {}) => ({
  format: 'stoker-case',
  version: 1,
  plant: { ...plant, name: 'Riverside' },
  scenario: {
    name: 'Friday 27 March 2026',
    start: `${FRIDAY}T00:00:00+01:00`,
    timeZone: 'Europe/Berlin',
    periodMinutes: 60,
    demandMw: days.flatMap(forecastOf).map(({ mw }) => mw),
    market: { buy: { price: 150, limitMw: 160 }, sell: { price: 10, limitMw: 45 } },
    co2Price: 26,
    initial: station.initial,
    storeLevels: station.storeLevels,
    ...more,
  },
});

test('four days with an open-ended outage, a trip and a change of the clocks join into one valid schedule', async ({
  app,
  page,
}) => {
  const { plantId } = await app.addCase(caseOf([FRIDAY]));
  const [calendar, day] = [new Calendar(page), new ScenarioEditor(page)];
  const main = page.getByRole('main');
  async function approve() {
    await day.button('Approve').click();
    await day.button('Approved').waitFor();
  }
  async function plan(date: string) {
    await calendar.openOf('Riverside');
    await calendar.day(date).click();
    await expect(main).toContainText('Still copied');
    const rows = forecastOf(date).map(({ hour, mw }) => `${date} ${hour}:00,${mw}`);
    await drop(app, 'forecast.csv', ['Time,Demand (MW)', ...rows].join('\n'));
    await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
    await expect(main).not.toContainText('Still copied');
    await day.solve();
    await approve();
  }

  await test.step('Friday, with the gas turbine out from 20:00 until further notice', async () => {
    await calendar.openOf('Riverside');
    await calendar.button('Add outage').click();
    await fillOutage(page, { unit: 'GT 1', from: `${FRIDAY} 20:00`, reason: 'Blade inspection' });
    await calendar.day(FRIDAY).dblclick();
    await page.getByLabel('Look-ahead').selectOption('12');
    await day.solve();
    await approve();
  });
  await test.step('Saturday', () => plan(SATURDAY));
  await test.step('Sunday, of 23 hours', () => plan(SUNDAY));

  await test.step('the steam unit trips on Saturday at 14:00, and is back on Sunday at 06:00', async () => {
    await calendar.openOf('Riverside');
    await calendar.day(SATURDAY).getByRole('link').click();
    await day.button('Replan from now').click();
    await page.getByLabel('Replan from', { exact: true }).selectOption({ index: 14 });
    await page.getByRole('checkbox', { name: /Steam 1 \d+ MW/ }).check();
    await page.getByLabel('Out until further notice').uncheck();
    await page.getByLabel('End date').fill(SUNDAY);
    await page.getByLabel('End time').fill('06:00');
    await page.getByLabel('Reason').fill('Tube leak');
    await day.button('Solve the rest').click();
    await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/Steam 1 tripped at (Sat )?14:00/);
    await approve();
    const pdf = await app.saveFile(() => day.choose('Export', 'Report (PDF)'));
    const text = (await readPdf(pdf.bytes)).pages.map((each) => each.text).join(' ');
    expect(text).toMatch(/REVISION 2.*Outages of the plant.*Blade inspection/s);
    expect(text).not.toMatch(/OUTDATED|UNCONFIRMED/);
  });

  await test.step('Sunday no longer follows, and is mended', async () => {
    await calendar.openOf('Riverside');
    await expect(calendar.day(SUNDAY)).toHaveAccessibleName(/Outdated/);
    await calendar.day(SUNDAY).getByRole('link').click();
    await expect(main).toContainText('by that plan off for 10 h');
    await day.button('Take its final state').click();
    await day.button('Solve again').click();
    await approve();
  });
  await test.step('Monday', () => plan(MONDAY));

  await calendar.openOf('Riverside');
  for (const date of DAYS) await expect(calendar.day(date)).toHaveAccessibleName(/Approved.*GT 1 outage/);

  const filter = { plantId, approved: true, sortBy: 'day', ascending: true } as const;
  const { runs } = await app.call('runs.list', { filter });
  const approved = await Promise.all(runs.map(({ id }) => app.call('runs.get', { id })));
  const parts = approved.flatMap((run) => partsOf(run));
  expect(parts.map(({ periods }) => periods)).toEqual([24, 14, 10, 23, 24]);

  // This case is written from what happened, and takes nothing from the days' own cases.
  const windows = [
    { unit: 'GT 1', kind: 'off', from: 21, to: 95 },
    { unit: 'Steam 1', kind: 'off', from: 39, to: 53 },
  ];
  const whole = validateCase(caseOf(DAYS, { windows, storeLevels: [{ ...station.storeLevels[0], endMwh: 0 }] }));
  expect(whole).toMatchObject({ ok: true });
  const joined = joinPlans(parts);
  // One case cannot say that a stop is a trip, so it faults that stop, and must find nothing else.
  const findings = checkPlan(whole.case, joined).findings.map(({ rule, unit, period }) => `${unit} ${rule} ${period}`);
  expect(findings.filter((one) => !/^Steam 1 (stop-limit|run-down|window) (38|39|40)$/.test(one))).toEqual([]);
  expect(joined.units[0].mw[37], 'it trips from above its stop limit').toBeGreaterThan(plant.units[0].stopLimitMw);
  expect(joined.units[0].mw.slice(38, 40), 'with no run-down').toEqual([0, 0]);
  expect(joinSchedule(approved).findings).toEqual([]);
  expect(joined.units[0].on.slice(53).some(Boolean), 'the steam unit comes back').toBe(true);
});
