import { afterEach, expect, test } from 'vitest';
import { version } from '../../package.json';
import { runInShownMark } from '../../src-main/model/result/shown-run';
import { sentenceInShownMark, takeShownMarkFrom } from '../../src-main/model/words/shown-mark';
import { renderComparison, renderReport } from '../../src-main/reports';
import { strayNumbers } from '../support/stray-numbers';
import { madeRun, merchantRun } from './made-run';
import { readPdf, readXlsx } from './read-back';

const useComma = () => takeShownMarkFrom(() => ',');
afterEach(() => takeShownMarkFrom(() => '.'));

const pdfText = async (bytes) => (await readPdf(await bytes)).text;
const VERBATIM = [version, /stoker solve .*/g, 'Block 1.5', 'See 2.75'];

test('a stored sentence changes its numbers and nothing else', () => {
  useComma();
  const stored = 'Block 1.5 gives 1.5 MW of 1,200.25; the gas 2.0 cap, "4.5", GT3.1, 20.12.2026 and 0.1.0 stay at 2.0.';
  expect(sentenceInShownMark(stored, ['Block 1.5', 'Gas 2.0'])).toBe(
    'Block 1.5 gives 1,5 MW of 1.200,25; the gas 2.0 cap, "4.5", GT3.1, 20.12.2026 and 0.1.0 stay at 2,0.',
  );
});

test('the PDFs have no number with a point, while names, notes and CSV are as before', async () => {
  const run = { ...merchantRun(), note: 'See 2.75' };
  run.case.plant.name = 'Block 1.5';
  run.result.warnings = [{ path: [], message: 'Block 1.5 is rounded up to 2.25 hours.' }];
  const other = merchantRun();
  other.case.scenario.co2CapTonnes = 98765432.25;
  const csv = await renderReport(run, 'csv');
  expect(strayNumbers(await pdfText(renderReport(run, 'pdf')), VERBATIM).length).toBeGreaterThan(50);

  useComma();
  const text = await pdfText(renderReport(run, 'pdf'));
  expect(strayNumbers(text, VERBATIM)).toEqual([]);
  for (const words of ['Block 1.5 is rounded up to 2,25 hours.', 'See 2.75']) expect(text).toContain(words);
  const comparison = await pdfText(renderComparison(run, other, 'a4'));
  expect(strayNumbers(comparison, VERBATIM)).toEqual([]);
  expect(comparison).toContain('98.765.432,25');
  expect(await renderReport(run, 'csv')).toEqual(csv);
  expect(runInShownMark(run).case).toBe(run.case);
  expect(run.result.warnings[0].message).toContain('2.25');
});

test('a PDF never prints a profit as a negative cost, and the workbook keeps its cost', async () => {
  const run = merchantRun();
  const profit = (-run.result.cost).toLocaleString('en-GB', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  expect(run.result.cost).toBeLessThan(0);
  for (const bytes of [renderReport(run, 'pdf'), renderComparison(run, run, 'a4')]) {
    const text = await pdfText(bytes);
    expect(text).toContain(`Total ${profit}`);
    expect(text).not.toContain(`-${profit}`);
  }
  const costly = madeRun();
  expect(await pdfText(renderComparison(costly, run, 'a4'))).toMatch(new RegExp(`Cost .* ${profit} \\w+ profit`));
  const { sheets } = await readXlsx(await renderReport(run, 'xlsx'));
  expect(sheets.Summary.find(([label]) => label?.startsWith('Cost'))[1]).toBeCloseTo(run.result.cost, 4);
});
