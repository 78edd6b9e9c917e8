import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { checkPlan } from '../../src-main/model/checker';
import { startDesk } from '../api/desk-rig';
import { startRig } from '../api/rig';
import { hourly, lines, series } from '../files/tables/tables';
import { temporaryFolder } from '../support/temporary-folder';

// Each release leaves a database here, beside what it held. Neither is ever changed: every later version must pass.
const FIXTURES = 'test/store/fixtures';
const releases = readdirSync(FIXTURES).flatMap((name) => (name.endsWith('.db') ? [path.basename(name, '.db')] : []));

const FORECAST_FILE = {
  layout: series(
    lines(
      'Hour;North',
      hourly((hour, mw) => `${hour + 1};${mw}`),
    ),
  ).layout,
  fileName: 'load.csv',
};

async function readEverything({ call }) {
  const each = (name, list) => Promise.all(list.map(({ id }) => call(name, { id })));
  const plants = await each('plants.get', await call('plants.list'));
  const ofPlants = (read) => Promise.all(plants.map(({ id }) => read(id)));
  return {
    plants,
    outages: await ofPlants(async (plantId) => (await call('outages.list', { plantId })).outages),
    layouts: await ofPlants((plantId) => call('layouts.find', { plantId, ...FORECAST_FILE })),
    reviews: await ofPlants(async (plantId) =>
      Promise.all((await call('reviews.days', { plantId })).map(({ day }) => call('reviews.get', { plantId, day }))),
    ),
    scenarios: await each('scenarios.get', await call('scenarios.list', {})),
    runs: await each('runs.get', (await call('runs.list', {})).runs),
    preferences: await call('preferences.get'),
  };
}

/** A day with a derate and a trip, its review, and the next day with a look-ahead. */
async function workAtTheDesk({ call, id, plantId, approve, addOutage, finishRun }) {
  const day = '2026-03-28';
  await addOutage(`${day}T02:00:00Z`, `${day}T05:00:00Z`, { unit: 'B', kind: 'derate', mw: 60 });
  const trips = [{ unit: 'A', endsAt: null }];
  const revision = await call('replans.start', { runId: (await approve(id)).id, fromPeriod: 15, trips });
  await finishRun();
  await call('runs.approve', { id: revision.id, approved: true });
  const rows = Array.from({ length: 24 }, (_, hour) => [hour + 1, ...(hour < 14 ? [50 + hour, 0] : [0, 50 + hour])]);
  const bytes = Buffer.from(['Period,A,B', ...rows].join('\n'));
  await call('reviews.import', { plantId, day, fileName: 'meters.csv', choices: {}, bytes });
  await Promise.all([call('reviews.solve', { plantId, day }), finishRun().then(finishRun)]);
  await approve((await call('scenarios.planNextDay', { runId: revision.id, lookAheadHours: 6 })).id);
  const kept = { kind: 'demand', target: 'Demand', choices: { column: 'North' }, statedMeasure: '', spanMinutes: 1440 };
  await call('layouts.remember', { plantId, ...FORECAST_FILE, ...kept });
}

/** Uses each kind of thing that is stored, and keeps the database. */
async function writeFixture() {
  const rig = await startDesk();
  await workAtTheDesk(rig);
  const { call, addCase, solveScenario, finishRun } = rig;
  const { id, plantId } = await addCase();
  const run = await solveScenario(id);
  await call('runs.annotate', { id: run.id, name: '=1+2', note: 'Котёл <b>' });
  await call('runs.approve', { id: run.id, approved: true });
  const options = { ...run.options, method: 'milp' };
  await call('runs.derive', { parentId: run.id, runs: [{ name: 'MILP', variation: { kind: 'method' }, options }] });
  await finishRun();
  await call('scenarios.planNextDay', { runId: run.id });
  await call('scenarios.add', { plantId });
  const { draft } = await call('plants.get', { id: plantId });
  await call('plants.save', { id: plantId, draft: { ...draft, units: [{ ...draft.units[0], stopCost: '1o' }] } });
  for (const name of ['rules/market', 'rules/fuel-and-co2-price', 'real/station-3', 'refused/infeasible-ramp']) {
    await solveScenario((await addCase(`test/cases/${name}.json`)).id);
  }
  await call('runs.start', { scenarioId: 1 });
  rig.api.services.queue.interrupt();
  await call('preferences.save', { theme: 'dark', csvDialect: 'semicolon' });
  writeFileSync(path.join(FIXTURES, `${version}.json`), `${JSON.stringify(await readEverything(rig))}\n`);
  await call('backups.export');
  writeFileSync(path.join(FIXTURES, `${version}.db`), rig.saved[0].bytes);
}

test('this release has left its database', async () => {
  if (process.env.STOKER_WRITE_FIXTURE && !releases.includes(version)) await writeFixture();
  expect(readdirSync(FIXTURES), 'run this file with STOKER_WRITE_FIXTURE=1').toContain(`${version}.db`);
});

test.each(releases)('the database of release %s opens whole, and can be worked in', async (release) => {
  const folder = temporaryFolder();
  copyFileSync(path.join(FIXTURES, `${release}.db`), path.join(folder, 'stoker.db'));
  const rig = startRig(folder);
  const held = await readEverything(rig);
  expect(held).toMatchObject(JSON.parse(readFileSync(path.join(FIXTURES, `${release}.json`), 'utf8')));
  for (const run of held.runs.filter(({ cost }) => cost !== null)) {
    expect(checkPlan(run.case, run.result)).toEqual({ cost: expect.closeTo(run.result.cost, 4), findings: [] });
  }
  for (const { id, plantId, day } of [...held.scenarios, ...held.runs.filter((run) => run.approved)].filter(
    ({ day }) => day,
  )) {
    const [{ entries }] = (await rig.call('calendar.days', { plantId, firstDay: day, count: 1 })).days;
    expect(
      entries.flatMap(({ scenarioId, run }) => [scenarioId, run?.approved && run.id]),
      day,
    ).toContain(id);
  }
  const outageIds = held.outages.flat().map(({ id }) => id);
  for (const { id } of held.runs) {
    const { outages } = await rig.call('standing.ofRun', { id });
    expect(outageIds).toEqual(expect.arrayContaining(outages.map((outage) => outage.id)));
  }
  const [approved] = (await rig.call('runs.list', { filter: { approved: true, search: 'котел' } })).runs;
  const { scenario } = await rig.call('scenarios.restoreFromRun', { runId: approved.id });
  expect((await rig.solveScenario(scenario.id)).cost).toBeCloseTo(approved.cost, 2);
});
