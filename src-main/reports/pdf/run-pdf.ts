import type { Content } from 'pdfmake/interfaces';
import { productStack } from '../../charts/product-holdings';
import { formatCaseFile } from '../../files/case-file';
import type { PaperSize } from '../../model/options/export-options';
import { withoutKeys } from '../../model/validation/without-keys';
import { termsOf } from '../../model/result/profit';
import { describeDays } from '../../model/time';
import { formatMoney } from '../../model/words';
import { unpinnedUnits, type CheckedRun } from '../checked-run';
import { gravestMark } from '../reported-run';
import type { Report } from '../report';
import type { Table } from '../table';
import { markOf } from '../../model/result/unmet-words';
import { factList, heading, note, subheading, together } from './blocks';
import { firstRows } from './first-rows';
import { frontPage } from './front-page';
import { fitsOnPaper, outputTable } from './output-table';
import { priceChart, productPriceChart, reserveChart, stackChart } from './run-charts';
import { drawStepChart, type StepChart } from './step-chart';
import { folded, layOutTable } from './table-layout';
import { timeAxis } from './time-axis';
import { pagedTimeline, unitRows } from './timeline';
import { INK, openPage, printable, typeset, type Page } from './typesetter';

const CASE_FILE = 'case.json';
const SMALL_CHART = { height: 125, left: 50 };

/** Tables under their own titles, the first kept with the section's heading. */
function section(page: Page, tables: Table[], title?: string): Content[] {
  return tables.flatMap((table, index) =>
    layOutTable(page, table, [...(title && index === 0 ? [heading(title)] : []), subheading(table.title)]),
  );
}

/** Small charts under a heading, then their figures. */
function chartedTable(page: Page, run: CheckedRun, title: string, charts: StepChart[], table: Table): Content[] {
  const axis = timeAxis(page, run.case.scenario, SMALL_CHART.left);
  const drawn = charts
    .filter(({ lines, layers }) => lines.length + layers.length > 0)
    .map((chart) => ({ ...drawStepChart(page, axis, chart, SMALL_CHART.height), marginBottom: 8 }));
  return [together(heading(title), ...drawn), ...layOutTable(page, table, [subheading(`${table.title} by period`)])];
}

function reserveAndPrices(page: Page, { run, reserve, products }: Report): Content[] {
  return [
    ...chartedTable(page, run, reserve.title, [reserveChart(run), priceChart(run)], reserve),
    ...products.flatMap(({ view, table }) => {
      const charts = [stackChart(productStack(view)), productPriceChart(view, run.case.plant.currency)];
      return chartedTable(page, run, `Reserve product: ${printable(view.name)}`, charts, table);
    }),
  ];
}

function reproduction({ result: { method, settings }, revised }: CheckedRun): Content[] {
  const limits = settings ? ` --gap ${settings.gap} --time-limit ${settings.timeLimitSeconds}` : '';
  return [
    note(
      `The case${revised ? ` from ${revised.moment} on` : ''} is attached to this PDF as ${CASE_FILE}. To solve it again, import it and use these settings, or run:`,
    ),
    { ...note(`stoker solve ${CASE_FILE} --method ${method}${limits}`), color: INK.text },
    ...(method === 'fmsg'
      ? [note('F-MSG derives its own settings from the case; add a flag for any that was changed.')]
      : []),
  ];
}

function paragraphs(title: string, texts: string[]): Content[] {
  const [first, ...others] = texts.map((text) => ({ text: printable(text), fontSize: 7.5, marginBottom: 2 }));
  return texts.length > 0 ? [together(subheading(title), first), ...others] : [];
}

export async function writeRunPdf(report: Report, paper: PaperSize): Promise<Uint8Array> {
  const page = await openPage(paper);
  const { run } = report;
  const { plant, scenario } = run.case;
  const front = frontPage(page, run);
  const title = `${plant.name} · ${describeDays(scenario) ?? scenario.name}`;
  const caseFile = Buffer.from(formatCaseFile(run.revised?.solvedCase ?? (run.whole ?? run).case)).toString('base64');
  return typeset(page, {
    title,
    footer: [
      markOf(run.unmet)?.toUpperCase(),
      gravestMark(run.cautions),
      title,
      run.revised && `Revision ${run.revised.number}`,
      run.id && `Run ${run.id}`,
      `${termsOf([run.cost]).title} ${formatMoney(Math.abs(run.cost), plant.currency)}`,
    ]
      .filter(Boolean)
      .join(' · '),
    files: { [CASE_FILE]: { src: `data:application/json;base64,${caseFile}`, name: CASE_FILE } },
    content: [
      { stack: front.content, pageBreak: 'after' },
      ...(report.changes ? section(page, report.changes.tables, report.changes.title) : []),
      ...layOutTable(page, report.orders, [heading(report.orders.title)]),
      ...report.standing.flatMap(({ title, tables }) => section(page, tables, title)),
      ...(front.namesEveryUnit || !fitsOnPaper(run)
        ? []
        : pagedTimeline(page, scenario, unitRows(unpinnedUnits(run)), heading('Commitment by unit'))),
      ...outputTable(page, run),
      ...reserveAndPrices(page, report),
      ...report.sections.flatMap(({ title, tables }) =>
        section(
          page,
          tables.map((table) => folded(page, table)),
          title,
        ),
      ),
      ...section(page, report.costs, run.cost < 0 ? 'Profit and costs' : 'Costs'),
      ...section(page, report.margins.map(firstRows), 'Margins'),
      ...section(page, report.reasons.map(firstRows), 'Why, in money'),
      together(heading('Settings'), ...reproduction(run), factList(page, report.settings)),
      ...paragraphs('Note', run.note ? run.note.split('\n') : []),
      ...paragraphs('Warnings', (run.result.warnings ?? []).map(withoutKeys)),
      together(heading('Inputs'), factList(page, report.scenario)),
      ...section(page, report.inputs),
    ],
  });
}
