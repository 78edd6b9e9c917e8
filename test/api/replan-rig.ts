import { revisedDay } from '../../src-main/model/replan/changes';
import { partsOf } from '../../src-main/model/replan/parts';
import { startRig } from './rig';

export const hours = Array.from({ length: 24 }, (_, hour) => hour);
const curve = (b: number) => ({ kind: 'quadratic', a: 0, b, c: 0 });

/** A serves 80 MW for 800 an hour, B for 1,600 and C for 2,400. The clocks go forward on the day after. */
export async function approvedSaturday(changes = {}, unitB = {}) {
  const rig = startRig();
  const range = { minMw: 20, maxMw: 100 };
  const units = [
    {
      name: 'A',
      ...range,
      fuel: 'Gas',
      heat: curve(2),
      minUpHours: 48,
      stopLimitMw: 20,
      runDown: [{ hours: 2, mw: 10 }],
    },
    { name: 'B', ...range, cost: curve(20), startCosts: [{ afterHours: 0, cost: 500 }], ...unitB },
    { name: 'C', ...range, cost: curve(30) },
  ];
  const { id, plantId } = await rig.addCase({
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Riverside', currency: 'EUR', fuels: [{ name: 'Gas', pricePerGj: 5 }], units },
    scenario: {
      name: 'Saturday',
      start: '2026-03-28T00:00:00',
      timeZone: 'Europe/Berlin',
      periodMinutes: 60,
      demandMw: hours.map(() => 80),
      initial: [{ unit: 'A', on: true, hours: 2, mw: 80 }],
      ...changes,
    },
  });
  const { call } = rig;
  async function approve(runId: number) {
    await call('runs.approve', { id: runId, approved: true });
    return call('runs.get', { id: runId });
  }
  async function replan(runId: number, fromPeriod: number, tripped: string[], more = {}) {
    const trips = tripped.map((unit) => ({ unit, endsAt: null }));
    const started = await call('replans.start', { runId, fromPeriod, trips, ...more });
    await rig.finishRun();
    return call('runs.get', { id: started.id });
  }
  const first = await approve((await rig.solveScenario(id)).id);
  const days = async () => (await call('calendar.days', { plantId, firstDay: '2026-03-28', count: 2 })).days;
  const outages = async () => (await call('outages.list', { plantId })).outages;
  async function edit(kind: string, change) {
    const subject = { id: kind === 'plants' ? plantId : id };
    const { draft } = await call(`${kind}.get`, subject);
    change(draft);
    await call(`${kind}.save`, { ...subject, draft });
  }
  const changesOf = async (run) => (await call('standing.ofRun', { id: run.id })).changes;
  return { ...rig, edit, changesOf, id, plantId, first, approve, replan, days, outages };
}

export const revisedOf = (run) => revisedDay(run.past, partsOf(run));
export const ordersOf = (run) =>
  revisedOf(run).orders.map(({ change, order }) => `${order.time.clock} ${order.unit} ${order.kind} ${change}`);
