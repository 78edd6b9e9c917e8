import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { startDesk } from './desk-rig';

const metersOf = (day: string, hours: number, line: (hour: number) => string) => ({
  day,
  fileName: 'meters.csv',
  choices: {},
  bytes: Buffer.from(
    ['Period,A,B', ...Array.from({ length: hours }, (_, hour) => `${hour + 1},${line(hour)}`)].join('\n'),
  ),
});

describe('reviews', () => {
  it('are stored with the day, solved in hindsight, added up, and renewed for another approved plan', async () => {
    const { call, plantId, id, approve, saved, finishRun } = await startDesk();
    const day = '2026-03-28';
    const file = { plantId, ...metersOf(day, 24, (hour) => `${30 + hour},20`) };
    await expect(call('reviews.preview', file)).rejects.toThrow('2026-03-28 has no approved plan');
    const run = await approve(id);
    await expect(call('reviews.import', { ...file, bytes: Buffer.from('Period,A,B\n1,50,x\n2,5,5') })).rejects.toThrow(
      /meters.csv: Line 2/,
    );
    expect((await call('reviews.preview', file)).review.periods).toBe(24);
    expect(await call('reviews.days', { plantId })).toEqual([]);

    await call('reviews.import', file);
    await Promise.all([call('reviews.solve', { plantId, day }), finishRun()]);
    const [figures] = await call('reviews.days', { plantId });
    expect(figures).toMatchObject({
      day,
      planCost: expect.closeTo(run.cost, 2),
      hindsightCost: expect.closeTo(run.cost, 0),
      deliveredMwh: 1476,
    });
    expect(figures.avoidableCost).toBeGreaterThan(1000);

    const options = { plantId, rows: 'months', paper: 'a4', csvDialect: 'comma' };
    await call('reviews.export', { ...options, format: 'csv' });
    expect(Buffer.from(saved.at(-1).bytes).toString()).toMatch(/Month,Days reviewed.*\r?\n2026-03,1,1,/);
    await call('reviews.export', { ...options, format: 'xlsx' });
    const book = await new ExcelJS.Workbook().xlsx.load(saved.at(-1).bytes);
    expect(book.getWorksheet('Months').getCell('E2').value).toBeCloseTo(figures.actualCost, 2);

    const second = await approve(id);
    expect(await call('reviews.get', { plantId, day })).toMatchObject({
      approvedRunId: second.id,
      record: { runId: run.id },
    });
    expect(await call('reviews.days', { plantId })).toMatchObject([{ isOutdated: true }]);
    await call('reviews.renew', { plantId, day });
    expect(await call('reviews.days', { plantId })).toMatchObject([{ isOutdated: false }]);
    expect((await call('reviews.get', { plantId, day })).record).toMatchObject({ runId: second.id, hindsight: null });
    await call('reviews.remove', { plantId, day });
    expect(await call('reviews.days', { plantId })).toEqual([]);
  });

  it('take one day out of a longer plan, by its clocks', async () => {
    const demandMw = Array.from({ length: 71 }, (_, hour) => (hour >= 24 && hour < 47 ? 70 : 50));
    const { call, plantId, id, approve } = await startDesk('2026-03-28', { demandMw });
    await approve(id);
    const { review } = await call('reviews.preview', { plantId, ...metersOf('2026-03-29', 23, () => '70,0') });
    expect(review).toMatchObject({
      periods: 23,
      plannedPeriods: 23,
      findings: [],
      demand: { mwh: 23 * 70, aboveMwh: 0 },
    });
    expect(review.actual.cost).toBeCloseTo(review.plan.cost, 2);
  });

  it('take a replanned day whole, and hindsight learns of its trip when it happens', async () => {
    const { call, plantId, id, approve, finishRun } = await startDesk();
    const trips = [{ unit: 'A', endsAt: null }];
    const revision = await call('replans.start', { runId: (await approve(id)).id, fromPeriod: 15, trips });
    await finishRun();
    const { cost } = await call('runs.approve', { id: revision.id, approved: true }).then(() =>
      call('runs.get', { id: revision.id }),
    );
    const day = '2026-03-28';
    const meters = metersOf(day, 24, (hour) => (hour < 14 ? `${50 + hour},0` : `-1.2,${50 + hour}`));
    await call('reviews.import', { plantId, ...meters });
    const solved = call('reviews.solve', { plantId, day });
    const [before, after] = [await finishRun(), await finishRun(), await solved];
    expect([before, after].map((request) => request.case.scenario.windows)).toEqual([
      [],
      [{ unit: 'A', kind: 'off', from: 1, to: 10 }],
    ]);
    const same = expect.closeTo(cost, 0);
    expect(await call('reviews.days', { plantId })).toMatchObject([
      { planCost: same, actualCost: same, hindsightCost: same, breaks: 0, isPartial: false },
    ]);
  });

  it('take an outage that is entered, or ended, after the day', async () => {
    const { call, plantId, id, approve, addOutage } = await startDesk();
    const ofDay = { plantId, day: '2026-03-28' };
    const known = await addOutage('2026-03-28T20:00:00+01:00');
    await approve(id);
    const isOut = (hour) => (hour >= 5 && hour < 8) || hour === 20;
    await call('reviews.import', { plantId, ...metersOf(ofDay.day, 24, (hour) => (isOut(hour) ? '0,60' : '60,0')) });
    expect(await call('reviews.get', ofDay)).toMatchObject({
      hasOtherOutages: false,
      record: { review: { breaks: [{ rule: 'window', periods: [22, 23, 24] }] } },
    });

    const { id: knownId, ...terms } = known;
    await call('outages.save', { plantId, id: knownId, terms: { ...terms, endsAt: '2026-03-28T21:00:00+01:00' } });
    await addOutage('2026-03-28T05:00:00+01:00', '2026-03-28T08:00:00+01:00');
    expect((await call('reviews.get', ofDay)).hasOtherOutages).toBe(true);
    await call('reviews.renew', ofDay);
    expect(await call('reviews.get', ofDay)).toMatchObject({
      hasOtherOutages: false,
      record: { review: { breaks: [], unforeseen: [{ window: { from: 6, to: 8 }, knownFrom: 6 }] } },
    });
  });

  it("find a file's approved days, mark them in the calendar, and stop their solves", async () => {
    const { call, plantId, id, approve, days, takeRun } = await startDesk('2026-03-25', {
      demandMw: Array(72).fill(50),
    });
    await approve(id);
    const rows = [24, 25, 26].flatMap((day) =>
      Array.from({ length: 24 }, (_, hour) => `2026-03-${day} ${hour}:00,50,0`),
    );
    const file = {
      plantId,
      fileName: 'march.csv',
      choices: {},
      bytes: Buffer.from(['Time,A,B', ...rows, '2026-03-27 0:00,bad,0'].join('\n')),
    };
    expect(await call('reviews.preview', file)).toMatchObject({
      day: '2026-03-25',
      otherDays: ['2026-03-26', '2026-03-27'].map((day) => ({ day, isReviewed: false })),
    });
    const both = ['2026-03-25', '2026-03-26'];
    for (const day of both) await call('reviews.import', { ...file, day });
    expect((await days('2026-03-25', 3)).map(({ isReviewed }) => isReviewed)).toEqual([true, true, false]);

    const solves = both.map((day) => call('reviews.solve', { plantId, day }));
    const { solver, result } = await takeRun();
    expect(await call('reviews.days', { plantId })).toMatchObject([{ isSolving: true }, { isSolving: true }]);
    await call('reviews.stop', { plantId });
    expect(solver.messages).toEqual([{ type: 'stop' }]);
    solver.onMessage({ type: 'done', result: { ...result, ending: 'stopped' } });
    await Promise.all(solves);
    expect(await Promise.all(both.map((day) => call('reviews.get', { plantId, day })))).toMatchObject([
      { isSolving: false, record: { hindsight: { isStopped: true, cost: expect.closeTo(12_000, 2) } } },
      { isSolving: false, record: { hindsight: null } },
    ]);
  });
});
