import { expect, test } from 'vitest';
import { readPdf, readXlsx } from '../reports/read-back';
import { startDesk } from './desk-rig';

/** The PDF's first page, all of the PDF, and all of the workbook. */
async function reportsOf({ call, saved }, id: number) {
  for (const format of ['pdf', 'xlsx']) await call('exports.run', { id, format, paper: 'a4', csvDialect: 'comma' });
  const pages = (await readPdf(saved.at(-2).bytes)).pages.map(({ text }) => text);
  const book = JSON.stringify((await readXlsx(saved.at(-1).bytes)).sheets);
  return { front: pages[0], pdf: pages.join(' '), book };
}

test("reports say what is unconfirmed or outdated, and keep an outage's reason as the run knew it", async () => {
  const desk = await startDesk();
  const outage = await desk.addOutage('2026-03-29T20:00:00+02:00', null, { reason: '=Tube leak' });
  const first = await desk.approve(desk.id);
  const next = await desk.call('scenarios.planNextDay', { runId: first.id });
  const { id } = await desk.approve(next.id);

  const copied = await reportsOf(desk, id);
  for (const text of [copied.front, copied.book]) {
    expect(text).toContain('UNCONFIRMED. Still copied from an earlier day: demand.');
  }

  await desk.call('standing.confirmCopied', { scenarioId: next.id });
  const { id: outageId, ...terms } = outage;
  await desk.call('outages.save', {
    plantId: desk.plantId,
    id: outageId,
    terms: { ...terms, reason: 'Another reason' },
  });
  const sound = await reportsOf(desk, id);
  for (const text of [sound.pdf, sound.book]) {
    expect(text).toMatch(/Further notice.*=Tube leak/s);
    expect(text).not.toMatch(/UNCONFIRMED|OUTDATED|Another reason/);
  }

  await desk.edit('scenarios', next.id, (draft) => (draft.demandMw[2] = 77));
  await desk.edit('scenarios', desk.id, (draft) => (draft.demandMw[23] = 99));
  await desk.approve(desk.id);
  const outdated = await reportsOf(desk, id);
  for (const text of [outdated.front, outdated.book]) {
    expect(text).toMatch(/OUTDATED. The inputs have changed.*OUTDATED. The day does not begin/s);
  }
  for (const text of [outdated.pdf, outdated.book]) expect(text).toMatch(/What no longer fits.*77.*99 MW/s);

  const options = { paper: 'a4', csvDialect: 'comma' };
  await desk.call('exports.run', { id, format: 'csv', ...options });
  await desk.call('exports.extract', { id, kind: 'declaration', format: 'xlsx', ...options });
  await desk.call('exports.comparison', { beforeId: first.id, afterId: id, paper: 'a4' });
  const marked = desk.saved.map(({ fileName }) => / OUTDATED\.\w+$/.test(fileName));
  expect(marked).toEqual([false, false, false, false, true, true, true, true, true]);
  const { pages } = await readPdf(desk.saved.at(-1).bytes);
  expect(pages[0].text).toMatch(/Run A: OUTDATED.*Run B: OUTDATED/s);
  expect(pages.at(-1).text).toContain('OUTDATED');

  await desk.call('plants.delete', { id: desk.plantId });
  expect((await reportsOf(desk, id)).pdf).toContain('=Tube leak');
});
