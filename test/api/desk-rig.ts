import { smallCase, startRig } from './rig';

/** A plant in Berlin with a whole day, on which A alone serves the demand. The clocks go forward on 29 March. */
export async function startDesk(day = '2026-03-28', changes = {}) {
  const rig = startRig();
  const whole = smallCase();
  const scenario = {
    name: 'First',
    start: `${day}T00:00:00`,
    timeZone: 'Europe/Berlin',
    periodMinutes: 60,
    demandMw: Array.from({ length: 24 }, (_, hour) => 50 + hour),
    initial: [{ unit: 'A', on: true, hours: 96, mw: 50 }],
    ...changes,
  };
  const { id, plantId } = await rig.addCase({ ...whole, scenario });
  const { call } = rig;
  return {
    ...rig,
    id,
    plantId,
    addOutage: (startsAt: string, endsAt: string | null = null, more = {}) =>
      call('outages.save', {
        plantId,
        terms: {
          unit: 'A',
          kind: 'off',
          mw: null,
          startsAt,
          endsAt,
          timeZone: 'Europe/Berlin',
          reason: 'Leak',
          ...more,
        },
      }),
    async approve(scenarioId: number) {
      const run = await rig.solveScenario(scenarioId);
      await call('runs.approve', { id: run.id, approved: true });
      return run;
    },
    async edit(kind: 'plants' | 'scenarios', editedId: number, change) {
      const { draft } = await call(`${kind}.get`, { id: editedId });
      change(draft);
      await call(`${kind}.save`, { id: editedId, draft });
    },
    async windowsOf(scenarioId: number) {
      await call('cases.export', { scenarioId });
      return JSON.parse(rig.saved.at(-1).bytes).scenario.windows;
    },
    days: async (firstDay: string, count: number) => (await call('calendar.days', { plantId, firstDay, count })).days,
  };
}
