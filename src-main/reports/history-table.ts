import { DateTime } from 'luxon';
import type { HistoryRow } from './reported-run';
import { tabulate, type ColumnOf, type Table } from './table';
import { UNMET_MARKS } from '../model/result/unmet-words';

const WARNING: ColumnOf<HistoryRow> = ['Warning', 'text', (run) => run.unmet && UNMET_MARKS[run.unmet]];
const KEPT: ColumnOf<HistoryRow> = ['Kept cost', 'money', (run) => run.keptCost ?? run.cost];

/** Every column but these two is always there, so that scripts can count on them. Times are on this computer's clock. */
export function historyTable(runs: HistoryRow[]): Table {
  return tabulate('History', runs, [
    ['Run', 'count', (run) => run.id],
    ['Solved', 'time', (run) => DateTime.fromISO(run.createdAt, { locale: 'en-GB' }).toFormat('yyyy-MM-dd HH:mm')],
    ['Name', 'text', (run) => run.name],
    ['Plant', 'text', (run) => run.plantName],
    ['Scenario', 'text', (run) => run.scenarioName],
    ['Day', 'text', (run) => run.day],
    ['Method', 'text', (run) => run.method],
    ['State', 'text', (run) => run.state],
    ['Status', 'text', (run) => run.status],
    ['Cost', 'money', (run) => run.cost],
    ['Lower bound', 'money', (run) => run.lowerBound],
    ['Currency', 'text', (run) => run.currency],
    ['Gap', 'gap', (run) => run.gap],
    ['Seconds', 'quantity', (run) => run.seconds],
    ['Approved', 'count', (run) => Number(run.approved)],
    ['Note', 'text', (run) => run.note],
    ['Version', 'text', (run) => run.appVersion],
    ...(runs.some((run) => run.unmet) ? [WARNING] : []),
    ...(runs.some((run) => run.keptCost) ? [KEPT] : []),
  ]);
}
