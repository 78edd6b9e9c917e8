import {
  DEFAULT_EXPORT_OPTIONS,
  type CsvDialect,
  type ExportOptions,
  type ExtractFormat,
  type ExtractKind,
  type PaperSize,
  type ReportFormat,
} from '../model/options/export-options';
import { termsOf } from '../model/result/profit';
import { runInShownMark } from '../model/result/shown-run';
import { checkRun } from './checked-run';
import { writeCsv } from './csv';
import { EXTRACT_TABLES } from './extracts';
import { historyTable } from './history-table';
import { buildReport } from './report';
import { gravestMark, type ComparedSide, type HistoryRow, type ReportedRun } from './reported-run';
import { summaryFacts } from './run-facts';
import { scheduleTable } from './schedule-table';

export type { ComparedSide, HistoryRow, ReportedRun };

// The PDF and XLSX writers bring megabytes of code and fonts, so each loads only when it is asked for.

/** Throws InputError for a run with no plan, or with one that fails the checker. */
export async function renderReport(
  run: ReportedRun,
  format: ReportFormat,
  options: Partial<ExportOptions> = {},
): Promise<Uint8Array> {
  const { paper = DEFAULT_EXPORT_OPTIONS.paper, csvDialect = DEFAULT_EXPORT_OPTIONS.csvDialect } = options;
  const checked = checkRun(runInShownMark(run));
  if (format === 'csv') return writeCsv(scheduleTable(checked), csvDialect);
  if (format === 'xlsx') return (await import('./xlsx')).writeXlsx(buildReport(checked), paper);
  return (await import('./pdf/run-pdf')).writeRunPdf(buildReport(checked, termsOf([checked.cost])), paper);
}

/** Throws as `renderReport` does. */
export async function renderExtract(
  run: ReportedRun,
  kind: ExtractKind,
  format: ExtractFormat,
  options: Partial<ExportOptions> = {},
): Promise<Uint8Array> {
  const { paper = DEFAULT_EXPORT_OPTIONS.paper, csvDialect = DEFAULT_EXPORT_OPTIONS.csvDialect } = options;
  const checked = checkRun(runInShownMark(run));
  const { table, sections = [] } = EXTRACT_TABLES[kind](checked);
  if (format === 'csv') return writeCsv(table, csvDialect);
  return (await import('./xlsx')).writeExtractXlsx(
    table,
    sections,
    summaryFacts(checked),
    paper,
    gravestMark(run.cautions),
  );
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
