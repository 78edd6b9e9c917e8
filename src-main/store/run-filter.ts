import type { RunFilter, RunSummary } from './records';

/** Lower case without accents, so that "tuncbilek" finds Tunçbilek. The Turkish dotless i has no decomposition. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ı', 'i');
}

export function searchTextOf(run: Pick<RunSummary, 'name' | 'note' | 'plantName' | 'scenarioName' | 'day'>): string {
  return fold([run.name, run.note, run.plantName, run.scenarioName, run.day].join('\n'));
}

const CONDITIONS = {
  plantId: 'plantId = ?',
  scenarioId: 'scenarioId = ?',
  parentId: 'parentId = ?',
  groupId: 'groupId = ?',
  method: 'method = ?',
  state: 'state = ?',
  status: 'status = ?',
  approved: 'approved = ?',
  derived: '(parentId IS NOT NULL) = ?',
  fromDay: 'day >= ?',
  toDay: 'day <= ?',
} satisfies Partial<Record<keyof RunFilter, string>>;

const SORT_KEYS: Record<NonNullable<RunFilter['sortBy']>, string> = {
  createdAt: 'id',
  day: 'day',
  name: 'name COLLATE NOCASE',
  plantName: 'plantName COLLATE NOCASE',
  cost: 'coalesce(keptCost, cost)',
  gap: 'gap',
  seconds: 'seconds',
};

/** A filter as SQL. The user's text is only ever a parameter. */
export function filterToSql(filter: RunFilter): { where: string; orderBy: string; parameters: (string | number)[] } {
  const conditions = ['deletedAt IS NULL'];
  const parameters: (string | number)[] = [];
  for (const [name, condition] of Object.entries(CONDITIONS)) {
    const value = filter[name as keyof typeof CONDITIONS];
    if (value === undefined) continue;
    conditions.push(condition);
    parameters.push(typeof value === 'boolean' ? Number(value) : value);
  }
  for (const word of new Set(fold(filter.search ?? '').match(/\S+/g))) {
    conditions.push('instr(searchText, ?)');
    parameters.push(word);
  }
  const direction = filter.ascending ? 'ASC' : 'DESC';
  const orderBy = `${SORT_KEYS[filter.sortBy ?? 'createdAt']} ${direction} NULLS LAST, id ${direction}`;
  return { where: conditions.join(' AND '), orderBy, parameters };
}
