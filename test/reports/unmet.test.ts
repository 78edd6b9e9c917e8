import { describe, expect, it } from 'vitest';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { withShortfallPriced } from '../../src-main/model/case/plan-anyway';
import { EXTRACT_TABLES } from '../../src-main/reports/extracts';
import { checkPlan } from '../../src-main/model/checker';
import { renderComparison, renderExtract, renderHistory, renderReport } from '../../src-main/reports';
import { solve } from '../../src-main/solver/host/solve';
import { linear, smallCase } from '../model/small-case';
import { readCsv, readPdf, readXlsx } from './read-back';

async function runOf(demandMw: number[]) {
  const priced = withShortfallPriced(smallCase({}, { demandMw, reserve: { mw: 20 } }), 1000);
  priced.plant.fuels = [{ name: 'Gas', pricePerGj: 1 }];
  Object.assign(priced.plant.units[0], { fuel: 'Gas', heat: linear(1) });
  const result = await solve({ case: priced, options: { method: 'milp', gap: 0, timeLimitSeconds: 60 } });
  // A report works the mark out afresh, and does not trust the result for it.
  return { case: priced, result: { ...result, unmet: undefined } };
}

describe('a plan that leaves demand unserved is marked', async () => {
  const [short, whole] = [await runOf([100, 310]), await runOf([100, 200])];
  const sentence = 'Demand unserved: 10 MWh in period 2, at most 10 MW.';

  it('on every page of the PDF', async () => {
    const { pages } = await readPdf(await renderReport(short, 'pdf'));
    expect(pages[0].text).toContain(`WARNING. ${sentence}`);
    expect(pages[0].text).toContain('WARNING. Reserve short: 20 MW in period 2.');
    for (const { text } of pages) expect(text).toContain('DEMAND UNSERVED');
  });

  it('in a comparison', async () => {
    const { text } = await readPdf(await renderComparison(whole, short, 'a4'));
    expect(text).toMatch(/WARNING.*Demand unserved: 10 MWh/);
  });

  it('at the top of the workbook', async () => {
    const { sheets } = await readXlsx(await renderReport(short, 'xlsx'));
    expect(sheets.Summary[1]).toEqual(['WARNING', expect.stringContaining(sentence)]);
  });

  it('in every row of the CSV, which still reads back', async () => {
    const bytes = await renderReport(short, 'csv');
    const [header, first, second] = new TextDecoder().decode(bytes).trim().split('\r\n');
    expect(header).toMatch(/,Warning$/);
    expect(first).toMatch(/,Demand unserved in other periods$/);
    expect(second).toMatch(/,"Demand unserved: 10 MW; Reserve short: 20 MW"$/);
    expect(checkPlan(short.case, parseScheduleCsv(bytes, 'plan.csv', short.case)).findings).toEqual([]);
  });

  it.each(Object.keys(EXTRACT_TABLES))('in every row of the %s, and in its workbook', async (kind) => {
    const [header, ...rows] = readCsv(await renderExtract(short, kind, 'csv'));
    expect(header.at(-1)).toBe('Warning');
    expect(new Set(rows.map((row) => row.join().includes('Demand unserved')))).toEqual(new Set([true]));
    const { sheets } = await readXlsx(await renderExtract(short, kind, 'xlsx'));
    expect(Object.values(sheets).flat()).toContainEqual(['WARNING', expect.stringContaining(sentence)]);
    expect(readCsv(await renderExtract(whole, kind, 'csv'))[0]).not.toContain('Warning');
  });

  it("in the history's CSV", () => {
    const rows = ['demand', null].map((unmet) => ({ createdAt: '2026-03-02T12:00:00Z', approved: false, unmet }));
    expect(readCsv(renderHistory(rows, 'comma')).map((row) => row.at(-1))).toEqual(['Warning', 'Demand unserved', '']);
  });

  it('and one that misses nothing is not', async () => {
    expect(new TextDecoder().decode(await renderReport(whole, 'csv'))).not.toContain('Warning');
    expect((await readPdf(await renderReport(whole, 'pdf'))).text).not.toMatch(/WARNING|UNSERVED/);
  });
});
