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
    await call('reviews.renew', { plantId, day });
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

  it('take a replanned day whole, and hindsight knows its trip', async () => {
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
    await Promise.all([call('reviews.solve', { plantId, day }), finishRun()]);
    const same = expect.closeTo(cost, 0);
    expect(await call('reviews.days', { plantId })).toMatchObject([
      { planCost: same, actualCost: same, hindsightCost: same, breaks: 0, isPartial: false },
    ]);
  });
});
