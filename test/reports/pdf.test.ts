import { describe, expect, test } from 'vitest';
import { renderComparison, renderReport } from '../../src-main/reports';
import { checkRun } from '../../src-main/reports/checked-run';
import { frontPage } from '../../src-main/reports/pdf/front-page';
import { outputTable } from '../../src-main/reports/pdf/output-table';
import { openPage, typeset } from '../../src-main/reports/pdf/typesetter';
import { HOSTILE_NAMES, madeRun, merchantRun, numbered, WORLD_NAMES } from './made-run';
import { printed, readPdf } from './read-back';

const pdfOf = async (run, options?) => readPdf(await renderReport(run, 'pdf', options));

function expectWithinMargins({ pages }) {
  const strays = pages.flatMap(({ pieces, width, height }) =>
    pieces.filter(
      (piece) => piece.x < 40 || piece.x + piece.width > width - 40 || piece.y < 20 || piece.y > height - 40,
    ),
  );
  expect(strays).toEqual([]);
}

function expectFrontPage({ pages }) {
  for (const words of ['Commitment', 'Dispatch', 'Approved by', 'Page 1 of']) expect(pages[0].text).toContain(words);
  expect(pages[1].lines[0]).toBe('Start and stop orders');
  const signOff = pages[0].pieces.find(({ text }) => text.includes('Approved by'));
  const inSigningSpace = pages[0].pieces.filter(({ y }) => y > signOff.y + 2 && y < signOff.y + 30);
  expect(inSigningSpace).toEqual([]);
}

/** A unit's cells in the output table, from every block and page. */
function outputsOf({ text }, name) {
  const table = text.slice(text.indexOf('Output (MW)'), text.indexOf('Reserve and prices'));
  const lines = table.split('\n').filter((line) => line.startsWith(`${name} `));
  return lines.flatMap((line) => line.slice(name.length + 1).split(' '));
}

const expectedOutputs = ({ on, mw }) => mw.map((output, period) => (on[period] ? printed(output, 1) : '–'));

describe('a day of 25 hours, stopped before its proof', async () => {
  const run = {
    ...madeRun({
      names: [...WORLD_NAMES, '=1+2', '<b>&amp;', '__proto__'],
      periods: 25,
      trades: true,
      plant: { name: 'Şişli Σταθμός Станция' },
      scenario: { start: '2026-10-25T00:00:00+02:00', timeZone: 'Europe/Berlin' },
      result: { status: 'feasible', ending: 'stopped', gap: 0.0123 },
    }),
    id: 12,
    approved: true,
    note: 'Watch the mill',
  };
  const bytes = Buffer.from(await renderReport(run, 'pdf'));
  const report = await readPdf(bytes);

  test('page one stands alone', () => {
    expectFrontPage(report);
    expectWithinMargins(report);
    for (const words of [
      ...run.result.units.map(({ name }) => name),
      'Şişli Σταθμός Станция',
      'Sunday 25 October 2026',
      'The clocks go back',
      `${printed(run.result.cost, 2)} EUR`,
      '1.3%',
      'the run was stopped before the gap asked for was proven',
      'Approved plan · Run 12',
      'Watch the mill',
    ]) {
      expect(report.pages[0].text).toContain(words);
    }
    expect(report.pages[0].width).toBeCloseTo(595.28);
  });

  test('the output table holds every MW of the run', () => {
    for (const unit of run.result.units.slice(1)) expect(outputsOf(report, unit.name)).toEqual(expectedOutputs(unit));
    expect(outputsOf(report, 'Sold')).toEqual(run.result.soldMw.map((mw) => printed(mw, 1)));
    expect(outputsOf(report, WORLD_NAMES[0]).slice(0, 2)).toEqual(['700.0', '0.0']);
  });

  test('orders tell the two hours from 02:00 apart', () => {
    expect(report.text).toContain('02:00 (UTC+1) 4 Костромская ГРЭС Start to 906.2 MW 902.00');
    expect(report.text).toMatch(/^02:00 \(UTC\+2\) 3 [\d,.]+ [\d,.]+ [\d,.]+ 80\.00 34\.00$/m);
  });

  test('costs sum to the total, and settings and inputs are there', () => {
    expect(report.text).toContain(`Total ${printed(run.result.cost, 2)}`);
    for (const line of [
      'Purchases 12,000.00',
      'Gap asked for 0.01%',
      'Stoker version 1.2.3',
      '=1+2 0.00123 15.5 140',
    ]) {
      expect(report.text).toContain(line);
    }
    expect(report.text).toContain('Fuel and CO2 by fuel');
  });

  test('the case is attached, and nothing is a picture', async () => {
    expect(bytes.includes('/Subtype /Image')).toBe(false);
    const content = await report.pdf.getAttachmentContent('case.json');
    expect(JSON.parse(Buffer.from(content).toString())).toEqual(run.case);
  });
});

test('a merchant plant shows its profit, on Letter', async () => {
  const run = merchantRun();
  const report = await pdfOf(run, { paper: 'letter' });
  expect([report.pages[0].width, report.pages[0].height]).toEqual([612, 792]);
  expect(report.pages[0].text).toContain('Profit Proven gap');
  expect(report.pages[0].text).toContain(`${printed(-run.result.cost, 2)} EUR`);
  expect(report.text).toContain(`Total ${printed(-run.result.cost, 2)}`);
});

test('the time axis goes on after the clocks have changed', async () => {
  const scenario = { periodMinutes: 1440, start: '2026-03-27T00:00:00+01:00', timeZone: 'Europe/Berlin' };
  const { pages } = await pdfOf(madeRun({ periods: 7, scenario }));
  expect(pages[0].text).toContain('Fri 27 Mar Sat 28 Mar Sun 29 Mar Mon 30 Mar Tue 31 Mar Wed 1 Apr Thu 2 Apr');
});

test('a run with no bound claims no proof', async () => {
  const result = { status: 'feasible', ending: 'time-limit', lowerBound: undefined, gap: undefined };
  const { pages } = await pdfOf(madeRun({ periods: 3, result }));
  expect(pages[0].text).toContain('No bound was proven');
  expect(pages[0].text).not.toContain('Proven within');
});

test.each([
  ['100 units', { names: numbered(100), periods: 12 }],
  ['168 periods', { periods: 168, scenario: { start: '2026-03-23T00:00:00+01:00', timeZone: 'Europe/Berlin' } }],
])('tables of %s lose no cell, and name themselves on every page', async (_, shape) => {
  const run = madeRun(shape);
  const report = await pdfOf(run);
  expectFrontPage(report);
  expectWithinMargins(report);
  for (const unit of run.result.units) expect(outputsOf(report, unit.name)).toEqual(expectedOutputs(unit));
  const isRow = /^(Unit \d+|\w{3} \d+ Mar \d\d:\d\d \d+|\d\d:\d\d \d+) [\dU–]/;
  const headless = report.pages.filter(({ lines }) => isRow.test(lines[0]) && !/–\d\d:00/.test(lines.join()));
  expect(headless.map(({ lines }) => lines[0])).toEqual([]);
});

test('an MW table too large for paper is left to the workbook, and page one holds', async () => {
  const run = checkRun(madeRun({ names: numbered(978), periods: 72 }));
  const page = await openPage('letter');
  const content = [{ stack: frontPage(page, run).content, pageBreak: 'after' }, ...outputTable(page, run)];
  const { pages } = await readPdf(await typeset(page, { title: '', footer: '', content }));
  expect(pages).toHaveLength(2);
  expect(pages[0].text).toContain('978 of 978');
  expect(pages[1].text).toContain('Too large to print: 978 running units by 72 periods');
});

test('the longest names, curves and tiers stay on the paper', async () => {
  const long = (end) => `${'Afşin-Elbistan '.repeat(13)}${end}`;
  const run = madeRun({
    names: [...HOSTILE_NAMES, long('one'), 'W'.repeat(200), 'line\nbreak\u0007'],
    periods: 5,
    plant: { name: long('') },
  });
  for (const unit of run.case.plant.units) {
    unit.fuel = 'Lignite';
    unit.heat ??= {
      kind: 'points',
      points: Array.from({ length: 100 }, (_, at) => ({ mw: at * 12.3456, perHour: 0 })),
    };
    unit.startCosts = Array.from({ length: 20 }, (_, at) => ({ afterHours: at, cost: 1_000_000 + at }));
  }
  delete run.result.cost;
  const report = await pdfOf(run, { paper: 'letter' });
  expectFrontPage(report);
  expectWithinMargins(report);
  expect(report.pages[0].text).toMatch(/Afşin-Elbistan.*….* one/);
  expect(report.text.match(/1,222\.2144/g)).toHaveLength(6);
  expect(report.text.match(/1,000,019/g).length).toBeGreaterThanOrEqual(11);
});

describe('a comparison', () => {
  const before = { ...madeRun({ periods: 12 }), id: 3, name: 'Base' };

  test('gives the change in cost, and the inputs and commitments that differ', async () => {
    const after = { ...madeRun({ names: numbered(5), periods: 12, scenario: { co2Price: 30 } }), id: 4, name: '<b>' };
    const report = await readPdf(await renderComparison(before, after, 'a4'));
    expectWithinMargins(report);
    expect(report.text).toContain(`Run B costs ${printed(after.result.cost - before.result.cost, 2)} EUR`);
    expect(report.text).toContain('more than run A');
    expect(report.text).toContain('Run 3: Base 4: <b>');
    expect(report.text).toMatch(/CO2 price.* 16 30/);
    expect(report.text).toContain('Unit 5 03:00 4 10 Off On');
  });

  test('takes a run without a plan, and gives its cause', async () => {
    const causes = [{ message: 'Period 3 needs more.', periods: [3], units: [] }];
    const after = { case: before.case, result: { method: 'milp', status: 'infeasible', seconds: 0, causes } };
    const { text } = await readPdf(await renderComparison(before, after, 'letter'));
    for (const words of ['Run B has no plan.', 'Period 3 needs more.', 'same inputs']) expect(text).toContain(words);
  });
});
