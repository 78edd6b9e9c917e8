import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { readCaseFile } from '../../src-main/files/case-file';
import { toPlantDraft } from '../../src-main/model/case/draft';
import { addDays } from '../../src-main/model/desk/days';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { DataFolder } from '../../src-main/store/data-folder';
import { expect, test, type App } from '../e2e/fixture';
import { runControls } from '../e2e/parts/runs';

const LARGE_CASE = '../shared/cases/pglib-uc/ferc-2015-04-01_lw.json';
const SMALL_CASE = 'test/cases/plants/day-6.json';
const HISTORY_RUNS = 10_000;
const CALENDAR_DAYS = 3_653;
const LATER_OPENINGS = 3;
const SCROLLED_FRAMES = 120;
/** Three rows a frame: a fast turn of the wheel. */
const PIXELS_A_FRAME = 72;

/** The result of a case at a gap of 1%. It is solved once and kept in the temporary folder. */
function solvedOnce(caseFile: string) {
  const cached = path.join(tmpdir(), `stoker-bench-result-${path.basename(caseFile)}`);
  if (!existsSync(cached)) {
    const command = ['bin/stoker.js', 'solve', caseFile, '--gap', '1%', '--time-limit', '600', '--out', cached];
    execFileSync(process.execPath, command, { stdio: 'ignore' });
  }
  return JSON.parse(readFileSync(cached, 'utf8'));
}

/** Starts the app again with so many finished runs of a case in its history. Gives the id of the last. */
async function restartWithRuns(app: App, caseFile: string, count: number) {
  const { id: scenarioId, plantId } = await app.call('scenarios.list', {}).then(([first]) => first);
  await app.quit();
  const [inputs, result] = [await readCaseFile(caseFile), solvedOnce(caseFile)];
  const run = {
    plantId,
    scenarioId,
    case: inputs,
    options: { ...DEFAULT_SOLVE_OPTIONS, gap: 0.01 },
    appVersion: 'bench',
  };
  const folder = new DataFolder(app.dataFolder, () => {});
  folder.open();
  let id = 0;
  folder.store.transaction(() => {
    for (let index = 1; index <= count; index++) {
      ({ id } = folder.store.runs.add({ ...run, name: `Run ${index}` }));
      folder.store.runs.record(id, { state: 'finished', result });
    }
  });
  folder.close();
  await app.start();
  return id;
}

/** Milliseconds from a change of address until the frame that holds `selector` has been painted. */
function timeToOpen(page: Page, address: string, selector: string) {
  return page.evaluate(
    async ({ address, selector }) => {
      const start = performance.now();
      location.hash = address;
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector));
      await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    { address, selector },
  );
}

async function reportOpening(page: Page, what: string, address: string, selector: string) {
  const times = [];
  for (let opening = 0; opening <= LATER_OPENINGS; opening++) {
    await page.evaluate(() => (location.hash = '#/'));
    await page.getByRole('button', { name: 'Solve' }).waitFor();
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    times.push(await timeToOpen(page, address, selector));
  }
  const [first, ...later] = times;
  console.log(`${what}: opens in ${first.toFixed(0)} ms, and again in ${quantile(later, 0.5).toFixed(0)} ms (median)`);
}

/** Scrolls a box on every frame, turning round at its ends, and reports the times between frames. */
async function reportScrolling(page: Page, what: string, selector: string) {
  const box = page.locator(selector);
  await box.scrollIntoViewIfNeeded();
  expect(await box.evaluate((element) => element.scrollHeight - element.clientHeight)).toBeGreaterThan(PIXELS_A_FRAME);
  const intervals = await box.evaluate(
    async (element, { frames, pixels }) => {
      const stamps = [];
      while (stamps.length <= frames) {
        const before = element.scrollTop;
        element.scrollTop += pixels;
        if (element.scrollTop === before) element.scrollTop += pixels *= -1;
        stamps.push(await new Promise(requestAnimationFrame));
      }
      return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
    },
    { frames: SCROLLED_FRAMES, pixels: PIXELS_A_FRAME },
  );
  const [median, slow, worst] = [0.5, 0.95, 1].map((share) => quantile(intervals, share).toFixed(1));
  console.log(`${what}: a frame every ${median} ms (median), ${slow} ms (95th percentile), ${worst} ms (worst)`);
}

function quantile(values: number[], share: number) {
  return [...values].sort((a, b) => a - b)[Math.round((values.length - 1) * share)];
}

test.beforeAll(() => console.log(`${cpus().length} cores, ${cpus()[0].model}, drawn without a GPU`));

test('a result of 978 units by 48 periods', async ({ app }) => {
  test.skip(!existsSync(LARGE_CASE), `${LARGE_CASE} is absent`);
  const id = await restartWithRuns(app, LARGE_CASE, 1);
  const timeline = '[aria-label="Commitment timeline"]';
  await reportOpening(
    app.page,
    'Result, to its last panel (goal: under 1,000 ms)',
    `#/runs/${id}`,
    '[aria-label="Settings"]',
  );
  await app.restart();
  await reportOpening(app.page, 'Result, its first screen', `#/runs/${id}`, `${timeline} [role="gridcell"]`);
  await expect(app.page.locator(timeline)).toHaveAttribute('aria-rowcount', '979');
  await reportScrolling(app.page, 'Timeline', timeline);
  await reportScrolling(app.page, 'Whole page', 'main .page > .body');
  await app.page.getByRole('tab', { name: 'MW table' }).click();
  await reportScrolling(app.page, 'MW table', '[aria-label="Output in MW"]');
});

test('a pin on a day of six units', async ({ app, page }) => {
  const day = await readCaseFile(SMALL_CASE);
  await app.addCase(day);
  const result = await runControls(page).solve();
  const times = [];
  for (const [index, { name }] of [...day.plant.units, ...day.plant.units].entries()) {
    await result.pointAt(name, 2 * index + 2, day.scenario.demandMw.length);
    await page.mouse.down();
    await page.mouse.up();
    const button = result.pins.getByRole('button', { name: 'Solve with pins' });
    times.push(
      await button.evaluate(async (element: HTMLElement) => {
        const start = performance.now();
        const pins = element.closest('[aria-label="Pins"]');
        element.click();
        do await new Promise(requestAnimationFrame);
        while (!/The override|forbids/.test(pins.textContent));
        return performance.now() - start;
      }),
    );
    await result.pins.getByRole('button', { name: 'Clear pins' }).click();
  }
  const [median, worst] = [0.5, 1].map((share) => quantile(times, share).toFixed(0));
  console.log(`A pin (goal: 333 ms): answered in ${median} ms (median), ${worst} ms (worst)`);
});

test('a history of 10,000 runs', async ({ app }) => {
  await restartWithRuns(app, SMALL_CASE, HISTORY_RUNS);
  await reportOpening(app.page, 'History (goal: under 300 ms)', '#/history', 'table[aria-label="Runs"] a');
  await expect(app.page.getByText('10,000 runs')).toBeVisible();
  await reportScrolling(app.page, 'History', '[role="group"][aria-label="Runs"]');
});

test('a calendar of ten years, with three runs a day and an outage a week', async ({ app }) => {
  await app.quit();
  const [inputs, result] = [await readCaseFile(SMALL_CASE), solvedOnce(SMALL_CASE)];
  const folder = new DataFolder(app.dataFolder, () => {});
  folder.open();
  const { store } = folder;
  const plantId = store.plants.add(toPlantDraft(inputs.plant)).id;
  const options = DEFAULT_SOLVE_OPTIONS;
  // The same plan every day, so that each day is outdated and has its differences worked out: the slow way.
  store.transaction(() => {
    for (let index = 0; index < CALENDAR_DAYS; index++) {
      const day = addDays('2016-01-01', index);
      const scenario = { ...inputs.scenario, name: day, start: `${day}T00:00:00Z`, timeZone: 'UTC' };
      const { id: scenarioId } = store.scenarios.add(plantId, scenario, options);
      const run = { name: day, plantId, scenarioId, case: { ...inputs, scenario }, options, appVersion: 'bench' };
      const ids = [1, 2, 3].map(() => store.runs.add(run).id);
      for (const id of ids) store.runs.record(id, { state: 'finished', result });
      store.runs.setApproved(ids[2], true);
      if (index % 7 > 0) continue;
      const spell = { startsAt: `${day}T08:00:00Z`, endsAt: `${addDays(day, 2)}T08:00:00Z`, timeZone: 'UTC' };
      store.outages.add(plantId, { unit: inputs.plant.units[0].name, kind: 'off', mw: null, reason: '', ...spell });
    }
  });
  folder.close();
  const page = await app.start();
  const at = (day: string) => [`#/plants/${plantId}/calendar?day=${day}`, `[data-day="${day}"] .state`] as const;
  await reportOpening(page, `A calendar of ${CALENDAR_DAYS} days`, ...at('2025-12-15'));
  const turns = [];
  for (let year = 2016; year < 2025; year++) turns.push(await timeToOpen(page, ...at(`${year}-06-15`)));
  console.log(`Another month shows in ${quantile(turns, 0.5).toFixed(0)} ms (median)`);
});
