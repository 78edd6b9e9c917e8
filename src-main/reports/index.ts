import {
  DEFAULT_EXPORT_OPTIONS,
  type CsvDialect,
  type PaperSize,
  type ReportFormat,
  type ReportOptions,
} from '../model/options/export-options';
import { explainMoney } from '../model/explain/money';
import { termsOf } from '../model/result/profit';
import { runInShownMark } from '../model/result/shown-run';
import { checkRun } from './checked-run';
import { writeCsv } from './csv';
import { historyTable } from './history-table';
import { marginsCsvTable } from './margin-tables';
import { buildReport } from './report';
import type { ComparedSide, HistoryRow, ReportedRun } from './reported-run';
import { scheduleTable } from './schedule-table';

export type { ComparedSide, HistoryRow, ReportedRun };

// The PDF and XLSX writers bring megabytes of code and fonts, so each loads only when it is asked for.

/** Throws InputError for a run with no plan, or with one that fails the checker. */
export async function renderReport(
  run: ReportedRun,
  format: ReportFormat,
  options: ReportOptions = {},
): Promise<Uint8Array> {
  const { paper = DEFAULT_EXPORT_OPTIONS.paper, csvDialect = DEFAULT_EXPORT_OPTIONS.csvDialect } = options;
  const checked = checkRun(runInShownMark(run));
  if (format === 'csv' && options.csvTable === 'margins')
    return writeCsv(marginsCsvTable(explainMoney(checked.day, run.result.marginalPrice).margins), csvDialect);
  if (format === 'csv') return writeCsv(scheduleTable(checked), csvDialect);
  if (format === 'xlsx') return (await import('./xlsx')).writeXlsx(buildReport(checked), paper);
  return (await import('./pdf/run-pdf')).writeRunPdf(buildReport(checked, termsOf([checked.cost])), paper);
}

/** A PDF. Either run may lack a plan, but a plan that fails the checker throws InputError. */
export async function renderComparison(
  before: ComparedSide,
  after: ComparedSide,
  paper: PaperSize,
): Promise<Uint8Array> {
  const { buildComparison } = await import('./comparison');
  return (await import('./pdf/comparison-pdf')).writeComparisonPdf(
    buildComparison(runInShownMark(before), runInShownMark(after)),
    paper,
  );
}

/** A CSV. */
export function renderHistory(runs: HistoryRow[], csvDialect: CsvDialect): Uint8Array {
  return writeCsv(historyTable(runs), csvDialect);
}
