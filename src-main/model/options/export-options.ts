export const REPORT_FORMATS = ['pdf', 'csv', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const PAPER_SIZES = ['a4', 'letter'] as const;
export type PaperSize = (typeof PAPER_SIZES)[number];

/** `comma` writes 1.5,2.5 and `semicolon` writes 1,5;2,5. */
export const CSV_DIALECTS = ['comma', 'semicolon'] as const;
export type CsvDialect = (typeof CSV_DIALECTS)[number];

/** What a run's CSV holds. */
export const CSV_TABLES = ['schedule', 'margins'] as const;
export type CsvTable = (typeof CSV_TABLES)[number];

export interface ExportOptions {
  paper: PaperSize;
  csvDialect: CsvDialect;
}

/** Without `csvTable`, a CSV holds the schedule. */
export type ReportOptions = Partial<ExportOptions> & { csvTable?: CsvTable };

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = { paper: 'a4', csvDialect: 'comma' };
