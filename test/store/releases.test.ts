import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { checkPlan } from '../../src-main/model/checker';
import { startRig } from '../api/rig';
import { temporaryFolder } from '../support/temporary-folder';

// Each release leaves a database here, beside what it held. Neither is ever changed: every later version must pass.
const FIXTURES = 'test/store/fixtures';
const releases = readdirSync(FIXTURES).flatMap((name) => (name.endsWith('.db') ? [path.basename(name, '.db')] : []));

async function readEverything({ call }) {
  const each = (name, list) => Promise.all(list.map(({ id }) => call(name, { id })));
  return {
    plants: await each('plants.get', await call('plants.list')),
    scenarios: await each('scenarios.get', await call('scenarios.list', {})),
    runs: await each('runs.get', (await call('runs.list', {})).runs),
    preferences: await call('preferences.get'),
  };
}

/** Uses each kind of thing that is stored, and keeps the database. */
async function writeFixture() {
  const rig = startRig();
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
  for (const name of ['rules/market', 'rules/fuel-and-co2-price', 'refused/infeasible-ramp']) {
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
    expect(checkPlan(run.case, run.result)).toEqual({ cost: expect.closeTo(run.cost, 4), findings: [] });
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
  for (const { id } of held.runs) expect(await rig.call('standing.ofRun', { id })).toMatchObject({ outages: [] });
  const [approved] = (await rig.call('runs.list', { filter: { approved: true, search: 'котел' } })).runs;
  const { scenario } = await rig.call('scenarios.restoreFromRun', { runId: approved.id });
  expect((await rig.solveScenario(scenario.id)).cost).toBeCloseTo(approved.cost, 2);
});
