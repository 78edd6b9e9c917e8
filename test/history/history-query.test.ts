import { expect, it } from 'vitest';
import { runFilter } from '../../src-main/api/contract/runs';
import { readQuery, SHOWN_KINDS, toFilter } from '../../src-renderer/history/history-query';

it('reads the filters from an address', () => {
  const query = { search: ' cold ', plant: '3', method: 'lr', show: 'approved', from: '2026-01-31', sort: 'cost' };
  expect(toFilter(readQuery(query))).toEqual({
    search: 'cold',
    plantId: 3,
    method: 'lr',
    approved: true,
    fromDay: '2026-01-31',
    sortBy: 'cost',
    ascending: false,
  });
});

it('drops what it cannot read, such as a date half typed', () => {
  const query = { plant: '0', scenario: ['1', '2'], method: 'x', show: 'x', to: '20261-01-01', sort: 'id; drop' };
  expect(toFilter(readQuery(query))).toEqual({ sortBy: 'createdAt', ascending: false });
});

it('offers only filters that the contract accepts', () => {
  for (const { value } of SHOWN_KINDS) expect(runFilter.safeParse(toFilter({ show: value })).error).toBeUndefined();
});
