import { checkPlan } from '../../src-main/model/checker';
import { expect, test, type App } from './fixture';
import { descendantsOf, solverPid, stillAlive } from './harness/processes';

/** Starts a run that would take minutes, and waits until it has a plan. */
async function startLongRun(app: App, scenarioId: number) {
  const options = { method: 'fmsg', gap: 0, timeLimitSeconds: 600 } as const;
  const { id } = await app.call('runs.start', { scenarioId, options });
  const hasPlan = async () => (await app.call('runs.queue'))[0].progress.some(({ cost }) => cost !== undefined);
  await expect.poll(hasPlan, { timeout: 120_000, intervals: [100] }).toBe(true);
  return id;
}

test('a killed solver fails its run alone, a killed app interrupts it, and no process is left', async ({ app }) => {
  const scenario = await app.addCase('test/cases/plants/week-20.json');
  const crashed = await startLongRun(app, scenario.id);
  const next = await app.call('runs.start', { scenarioId: 1 });
  process.kill((await solverPid(app))!, 'SIGKILL');
  const failed = await app.runEnded(crashed);
  expect(failed).toMatchObject({ state: 'failed', failure: expect.stringContaining('The solver ended unexpectedly') });
  expect(checkPlan(failed.case, failed.result)).toEqual({ cost: expect.closeTo(failed.cost, 2), findings: [] });
  expect((await app.runEnded(next.id)).status).toBe('optimal');

  for (const ending of ['kill', 'quit'] as const) {
    const id = await startLongRun(app, scenario.id);
    const children = descendantsOf(app.pid);
    expect(children).toContain(await solverPid(app));
    await app[ending]();
    await expect.poll(() => stillAlive(children), { message: `processes left after ${ending}` }).toEqual([]);
    await app.start();
    await app.page.evaluate((id) => (location.hash = `#/runs/${id}`), id);
    await expect(app.page.getByRole('main')).toContainText(/interrupted/i);
  }
});
