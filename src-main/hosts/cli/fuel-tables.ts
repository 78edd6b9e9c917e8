import type { Case } from '../../model/case';
import type { Plan } from '../../model/plan';
import { listFuelUse, type FuelUse } from '../../model/plan/fuel-use';
import { formatFixed, formatNumber, periodSpan } from '../../model/words';
import { textTable, type Column } from './text-table';

/** The burn by gas day, and the caps and contracts. The units' table says all where there is one fuel on one day. */
export function fuelTables(solved: Case, plan: Plan, width: number): string[] {
  const uses = listFuelUse(solved, plan);
  const days = uses.flatMap(({ fuel, measure, gasDayStart, gj, byGasDay }) =>
    (gj > 0 ? byGasDay : []).map(({ day, hours, isWhole, amount }) => [
      fuel,
      `${day} ${gasDayStart}`,
      formatNumber(hours, 2) + (isWhole ? '' : ' (part)'),
      measure,
      formatFixed(amount, 1),
    ]),
  );
  const allowances = uses.flatMap((use) => [
    ...allowanceRows(use, 'caps', 'Cap'),
    ...allowanceRows(use, 'contracts', 'Take-or-pay'),
  ]);
  const table = (titles: string[], rows: string[][]) => {
    const columns = titles.map((title, at): Column => ({
      title,
      cells: rows.map((row) => row[at]),
      align: at < 4 ? 'left' : undefined,
    }));
    return textTable(columns.slice(0, 2), columns.slice(2), width);
  };
  const saysMore = days.length > 1 || uses.some(({ measure, gj }) => gj > 0 && measure !== 'GJ');
  return [
    ...(saysMore ? [`Fuel by gas day\n${table(['Fuel', 'Day from', 'Hours', 'In', 'Burnt'], days)}`] : []),
    ...(allowances.length > 0
      ? [`Fuel caps and contracts\n${table(['Fuel', 'Kind', 'Over', 'In', 'Amount', 'Burnt', 'Left'], allowances)}`]
      : []),
  ];
}

function allowanceRows(use: FuelUse, key: 'caps' | 'contracts', kind: string): string[][] {
  return use[key].map(({ from, to, amount, used, left }) => [
    use.fuel,
    kind,
    periodSpan(from, to),
    use.measure,
    ...[amount, used, left].map((value) => formatFixed(value, 1)),
  ]);
}
