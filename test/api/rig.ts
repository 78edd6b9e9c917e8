import { readFileSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { startApi } from '../../src-main/api';
import { runJobHere } from '../../src-main/api/jobs/jobs';
import { solve } from '../../src-main/solver/host/solve';
import { valueOf } from '../support/serve';
import { temporaryFolder } from '../support/temporary-folder';

/** Two units and three hours of a dated day. A alone can serve it, at a cost of 2,400. */
export function smallCase() {
  const unit = (name: string, b: number) => ({
    name,
    minMw: 10,
    maxMw: 100,
    cost: { kind: 'quadratic', a: 0, b, c: 0 },
  });
  return {
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Işıklar', fuels: [{ name: 'Gas', pricePerGj: 5 }], units: [unit('A', 10), unit('B', 20)] },
    scenario: {
      name: 'Monday',
      start: '2026-03-02T00:00:00+03:00',
      timeZone: 'Europe/Istanbul',
      periodMinutes: 60,
      demandMw: [70, 80, 90],
      initial: [{ unit: 'A', on: true, hours: 5 }],
      windows: [{ unit: 'B', kind: 'off', from: 1, to: 1 }],
      fuelPrices: [{ fuel: 'Gas', pricePerGj: 6 }],
    },
  };
}

/** The API on a real data folder. Its solver is real but runs in this thread, and only when the test says so. */
export function startRig(dataFolder = temporaryFolder()) {
  const events = [];
  const saved = [];
  const solvers = [];
  const requests = [];
  const api = startApi({
    dataFolder,
    log: { write: () => {}, read: () => new Uint8Array() },
    onEvent: (event) => events.push(event),
    runJob: runJobHere,
    spawnSolver(listeners) {
      const solver = { ...listeners, messages: [], kill: vi.fn() };
      solvers.push(solver);
      const send = (message) =>
        message.type === 'solve' ? requests.push({ request: message.request, solver }) : solver.messages.push(message);
      return { send, kill: solver.kill };
    },
  });
  onTestFinished(api.close);

  async function call(name: string, argument?, windowId = 'first') {
    const bytes = argument?.bytes;
    const argumentJson = argument ? JSON.stringify({ ...argument, bytes: undefined }) : '';
    const saveFile = async (file) => saved.push(file) && { fileName: file.fileName };
    return valueOf(JSON.stringify(await api.answer({ name, argumentJson, bytes }, { windowId, saveFile })));
  }

  /** Waits for the next run to reach the solver, and solves it without answering yet. */
  async function takeRun() {
    const { request, solver } = await vi.waitUntil(() => requests.shift(), { timeout: 30_000, interval: 1 });
    return { request, result: await solve(request), solver };
  }

  async function finishRun() {
    const { request, result, solver } = await takeRun();
    solver.onMessage({ type: 'done', result });
    await new Promise(setImmediate);
    return request;
  }

  return {
    api,
    dataFolder,
    events,
    saved,
    solvers,
    call,
    takeRun,
    finishRun,
    async addCase(caseOrFile = smallCase()) {
      const bytes = typeof caseOrFile === 'string' ? readFileSync(caseOrFile) : Buffer.from(JSON.stringify(caseOrFile));
      return (await call('cases.import', { fileName: 'case.json', bytes })).scenario;
    },
    async solveScenario(scenarioId: number) {
      const { id } = await call('runs.start', { scenarioId });
      await finishRun();
      return call('runs.get', { id });
    },
  };
}
