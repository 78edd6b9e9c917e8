import type { LocationQuery } from 'vue-router';
import { METHODS } from '../../src-main/model/options/solve-options';
import { STATUS_LABELS } from '../../src-main/model/result/words';
import type { RunFilter } from '../api';
import { STATE_LABELS } from '../runs/run-words';

export type SortKey = NonNullable<RunFilter['sortBy']>;
const SORT_KEYS: SortKey[] = ['createdAt', 'day', 'name', 'cost', 'gap', 'seconds'];

export const SHOWN_KINDS: { value: string; label: string; filter: RunFilter }[] = [
  { value: 'approved', label: 'Approved', filter: { approved: true } },
  { value: 'no-what-ifs', label: 'Without what-ifs', filter: { derived: false } },
  { value: 'what-ifs', label: 'What-ifs', filter: { derived: true } },
  ...(['optimal', 'feasible', 'infeasible', 'no-solution'] as const).map((status) => ({
    value: status,
    label: STATUS_LABELS[status],
    filter: { status },
  })),
  ...(['failed', 'interrupted', 'cancelled'] as const).map((state) => ({
    value: state,
    label: STATE_LABELS[state],
    filter: { state },
  })),
];

/** The history's filters live in its address, so that going back from a run finds the list as it was left. */
export type HistoryQuery = Partial<
  Record<'search' | 'plant' | 'scenario' | 'method' | 'show' | 'from' | 'to' | 'sort' | 'order', string>
>;

export function readQuery(query: LocationQuery): HistoryQuery {
  return Object.fromEntries(
    Object.entries(query).filter(([key, value]) => key !== 'select' && typeof value === 'string'),
  );
}

export function idIn(text: unknown): number | undefined {
  return typeof text === 'string' && /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
}

const dayIn = (text = '') => (/^\d{4}-\d{2}-\d{2}$/.test(text) ? text : undefined);

export function toFilter(query: HistoryQuery): RunFilter {
  return {
    search: query.search?.trim() || undefined,
    plantId: idIn(query.plant),
    scenarioId: idIn(query.scenario),
    method: METHODS.find((method) => method === query.method),
    fromDay: dayIn(query.from),
    toDay: dayIn(query.to),
    ...SHOWN_KINDS.find(({ value }) => value === query.show)?.filter,
    sortBy: SORT_KEYS.find((key) => key === query.sort) ?? 'createdAt',
    ascending: query.order === 'ascending',
  };
}
