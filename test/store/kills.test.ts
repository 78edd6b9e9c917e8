import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallCase } from '../api/rig';
import { repeats } from '../support/effort';
import { serve } from '../support/serve';
import { temporaryFolder } from '../support/temporary-folder';

const KILLS = repeats(200, 20);
const FOLDERS = 4;

/** What the app has just begun when a kill comes. Each folder goes through them in turn. */
const ACTIVITIES = [
  'edits',
  'a run',
  'restores',
  'the end of a run',
  'start-up',
  'edits',
  'backups',
  'restores',
  'closing',
  'edits',
];

/** How far into it the kill comes. */
const fraction = fc.noBias(fc.integer({ min: 0, max: 1_000 })).map((thousandths) => thousandths / 1_000);

async function repeatForever(step) {
  for (;;) await step();
}

/** A user of one data folder, who remembers all that the app has confirmed. */
class Witness {
  edits = 0;
  startedRuns = new Set<number>();
  finishedRuns = new Map<number, number>();
  startUpMs = 0;
  plant;
  scenario;

  constructor(readonly folder: string) {}

  async launch() {
    const startedAt = Date.now();
    const server = await serve(this.folder);
    this.startUpMs = Date.now() - startedAt;
    return server;
  }

  async killDuringStartUp(fraction: number) {
    const child = spawn(process.execPath, ['bin/stoker.js', 'serve', '--data-dir', this.folder], { stdio: 'ignore' });
    const exited = once(child, 'exit');
    // The database is opened late in start-up.
    await sleep(this.startUpMs * (0.7 + 0.3 * fraction));
    child.kill('SIGKILL');
    await exited;
  }

  /** Renames a unit, which changes the plant and its scenario in one transaction. */
  async edit({ call }, backsUp: boolean) {
    this.plant.units[0].name = `A${this.edits + 1}`;
    await call('plants.save', { id: this.scenario.plantId, draft: this.plant });
    this.edits++;
    if (backsUp) await call('backups.add');
  }

  /** The backup holds all that was confirmed, so nothing may be lost on either side of the swap. */
  async prepareRestore({ call }) {
    const { name } = await call('backups.add');
    return () => call('backups.restore', { name });
  }

  async startRun({ call }, waitsForIt: boolean) {
    const { id } = await call('runs.start', { scenarioId: this.scenario.id });
    this.startedRuns.add(id);
    if (!waitsForIt) return;
    while ((await call('runs.queue')).length > 0) await sleep(20);
    this.finishedRuns.set(id, (await call('runs.get', { id })).cost);
  }

  async verify({ call }) {
    expect((await call('app.status')).problem).toBeNull();
    if (!this.scenario) {
      const { plant, scenario } = smallCase();
      const units = plant.units.map((unit) => ({ ...unit, key: unit.name }));
      const { id } = await call('plants.add', { draft: { name: plant.name, units } });
      this.scenario = await call('scenarios.add', { plantId: id, draft: { ...scenario, fuelPrices: [] } });
    }
    this.plant = (await call('plants.get', { id: this.scenario.plantId })).draft;
    const { name } = this.plant.units[0];
    // The edit in flight may have been saved without being confirmed.
    expect([this.edits, this.edits + 1]).toContain(Number(name.slice(1)));
    this.edits = Number(name.slice(1));
    expect((await call('scenarios.get', { id: this.scenario.id })).draft.initial[0].unit).toBe(name);

    const { runs } = await call('runs.list', { limit: 1_000 });
    expect(runs.map(({ id }) => id)).toEqual(expect.arrayContaining([...this.startedRuns]));
    for (const run of runs) {
      const cost = this.finishedRuns.get(run.id);
      if (cost === undefined) expect(['interrupted', 'finished']).toContain(run.state);
      else expect(run).toMatchObject({ state: 'finished', cost });
    }
    return runs;
  }

  async killAt({ during, fraction }) {
    if (during === 'start-up') return this.killDuringStartUp(fraction);
    const server = await this.launch();
    let working;
    try {
      await this.verify(server);
      if (during.includes('run')) await this.startRun(server, during === 'the end of a run');
      const step =
        during === 'restores' ? await this.prepareRestore(server) : () => this.edit(server, during === 'backups');
      // Delays are counted in steps, so that kills fall inside writes on a slow machine as on a fast one.
      const startedAt = performance.now();
      await step();
      const stepMs = performance.now() - startedAt;
      working = repeatForever(step).catch((error) => error);
      if (during === 'closing') void server.stop();
      await sleep(2 * stepMs * fraction);
    } finally {
      await server.stop('SIGKILL');
    }
    // Only the lost connection may have ended the work, never a refusal by the app.
    expect((await working).message).toMatch(/^(fetch failed|terminated)$/);
  }
}

test(`${KILLS} kills at seeded moments lose no saved edit and no finished run`, { timeout: 1_200_000 }, async () => {
  const fractions = await fc.sample(fraction, { numRuns: KILLS, seed: 2010 });
  const witnesses = Array.from({ length: FOLDERS }, () => new Witness(temporaryFolder()));
  const runs = await Promise.all(
    witnesses.map(async (witness, lane) => {
      const kills = KILLS / FOLDERS;
      for (let index = lane * kills; index < (lane + 1) * kills; index++) {
        await witness.killAt({ during: ACTIVITIES[index % ACTIVITIES.length], fraction: fractions[index] });
      }
      const server = await witness.launch();
      const runs = await witness.verify(server).finally(() => server.stop());
      const db = new Sqlite(path.join(witness.folder, 'stoker.db'));
      expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
      db.close();
      return runs;
    }),
  );
  const count = (state) => runs.flat().filter((run) => run.state === state).length;
  const edits = witnesses.reduce((sum, witness) => sum + witness.edits, 0);
  console.log(`${edits} edits, ${count('finished')} finished runs and ${count('interrupted')} interrupted ones`);
  expect(Math.min(edits, count('finished'), count('interrupted'))).toBeGreaterThan(KILLS / 40);
});
