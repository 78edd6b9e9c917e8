export const REPORT_FORMATS = ['pdf', 'csv', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Tables of a run that are exported by themselves. */
export const EXTRACTS = ['declaration', 'fuel-burn', 'margins'] as const;
export type ExtractKind = (typeof EXTRACTS)[number];
export const EXTRACT_FORMATS = ['csv', 'xlsx'] as const;
export type ExtractFormat = (typeof EXTRACT_FORMATS)[number];

export const PAPER_SIZES = ['a4', 'letter'] as const;
export type PaperSize = (typeof PAPER_SIZES)[number];

/** `comma` writes 1.5,2.5 and `semicolon` writes 1,5;2,5. */
export const CSV_DIALECTS = ['comma', 'semicolon'] as const;
export type CsvDialect = (typeof CSV_DIALECTS)[number];

export interface ExportOptions {
  paper: PaperSize;
  csvDialect: CsvDialect;
}

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = { paper: 'a4', csvDialect: 'comma' };
