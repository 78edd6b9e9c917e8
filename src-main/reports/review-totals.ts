import type { ExportOptions, ExtractFormat } from '../model/options/export-options';
import { monthsOf, type ReviewedDay, type ReviewFigures } from '../model/review/figures';
import { writeCsv } from './csv';
import { listFacts, tabulate, type ColumnOf } from './table';

const FIGURES: ColumnOf<ReviewFigures & { currency: string | null }>[] = [
  ['Plan cost', 'money', (row) => row.planCost],
  ['Actual cost', 'money', (row) => row.actualCost],
  ['Hindsight cost', 'money', (row) => row.hindsightCost],
  ['Actual above hindsight', 'money', (row) => row.avoidableCost],
  ['Currency', 'text', (row) => row.currency],
  ['Demand MWh', 'quantity', (row) => row.demandMwh],
  ['Delivered MWh', 'quantity', (row) => row.deliveredMwh],
  ['Rules broken', 'count', (row) => row.breaks],
];

/** A plant's reviews by month or by day. A workbook has both, and begins with the one asked for. */
export async function renderReviews(
  plantName: string,
  days: ReviewedDay[],
  rows: 'months' | 'days',
  format: ExtractFormat,
  { paper, csvDialect }: ExportOptions,
): Promise<Uint8Array> {
  const byMonth = tabulate('Months', monthsOf(days), [
    ['Month', 'text', (row) => row.month],
    ['Days reviewed', 'count', (row) => row.days],
    ['Days with hindsight', 'count', (row) => row.daysWithHindsight],
    ...FIGURES,
  ]);
  const byDay = tabulate('Days', days, [
    ['Day', 'text', (row) => row.day],
    ['Metered', 'text', (row) => (row.isPartial ? 'in part' : 'in full')],
    ...FIGURES,
  ]);
  const [first, second] = rows === 'months' ? [byMonth, byDay] : [byDay, byMonth];
  if (format === 'csv') return writeCsv(first, csvDialect);
  const facts = listFacts([
    ['Plant', plantName, 'text'],
    ['Days reviewed', days.length, 'count'],
  ]);
  return (await import('./xlsx')).writeExtractXlsx(first, [{ title: second.title, tables: [second] }], facts, paper);
}
