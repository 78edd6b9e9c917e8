import type { Case } from '../../model/case';
import type { MoneyExplanation } from '../../model/explain/money';
import { reasonsIn, type UnitWhy } from '../../model/explain/why';
import { REASONS_TITLE } from '../../model/explain/why/words';
import type { Result } from '../../model/result';
import { marginTables } from '../../reports/margin-tables';
import { formatCell, type Table } from '../../reports/table';
import { incrementalCostTable, reasonTables } from '../../reports/why-tables';
import { textTable, type Column } from './text-table';

export const REASON_MARKS_NOTE = `  *: See "${REASONS_TITLE}" below.`;

/** What follows a unit's output in the schedule, where a rule of the whole plant holds it. */
export function reasonMarks(why: UnitWhy, period: number): string {
  return [...new Set(reasonsIn(why, period).map(({ kind }) => ` ${kind}*`))].join('');
}

/** Why the units are where they are, and what they earn: the tables of the reports, as text. */
export function moneyTables(solved: Case, plan: Result & MoneyExplanation, width: number): string[] {
  const { whyInMoney, margins, marginalPrice } = plan;
  return [
    incrementalCostTable(solved, whyInMoney, marginalPrice),
    ...reasonTables(solved, whyInMoney, marginalPrice),
    ...marginTables(solved, margins),
  ].map((table) => tableText(table, width));
}

function tableText({ title, note, columns, rows, total }: Table, width: number): string {
  const [key, ...others] = columns.map(({ title, format }, column): Column => ({
    title,
    cells: [...rows, ...(total ? [total] : [])].map((row) => formatCell(row[column], format)),
    ...(format === 'text' && { align: 'left' }),
  }));
  return [title, textTable([key], others, width), ...(note ? [`  ${note}`] : [])].join('\n');
}
