import { expect, it, vi } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-main/model/options/solve-options';
import { search } from '../../src-main/solver/host/search';
import { startSolve } from '../../src-main/solver/host/supervisor';
import { keepThreadWarm } from '../../src-main/solver/host/thread';
import { partnerOnThisThread } from '../../src-main/solver/search/partner-link';
import { generateCase } from '../bench/generate-case.mjs';

const started = vi.hoisted(() => []);

vi.mock('node:worker_threads', async () => {
  const { EventEmitter } = await import('node:events');
  class Worker extends EventEmitter {
    constructor() {
      super();
      started.push(this);
    }
    ref() {}
    unref() {}
    terminate() {
      this.removeAllListeners();
    }
    postMessage(task) {
      setImmediate(() => search(task, (event) => this.emit('message', event), partnerOnThisThread));
    }
  }
  return { Worker };
});

const day = generateCase({ seed: 1, units: 3, periods: 6 });
const tooMuch = { ...day, scenario: { ...day.scenario, demandMw: day.scenario.demandMw.map((mw) => 100 * mw) } };

it('serves one run after another on one thread, though one of them has no plan', async () => {
  keepThreadWarm();
  const statuses = [];
  for (const input of [day, tooMuch, day])
    statuses.push((await startSolve({ case: input, options: DEFAULT_SOLVE_OPTIONS }).result).status);
  expect(statuses).toEqual(['optimal', 'infeasible', 'optimal']);
  expect(started).toHaveLength(1);
});

it('tells in its progress that there is no plan, and keeps that out of the result', async () => {
  const reports = [];
  const request = { case: tooMuch, options: DEFAULT_SOLVE_OPTIONS };
  const result = await startSolve(request, { onProgress: (progress) => reports.push(progress) }).result;
  expect(reports.at(-1)).toEqual({ seconds: expect.any(Number), isInfeasible: true });
  expect(JSON.stringify(result)).not.toContain('isInfeasible');
});
