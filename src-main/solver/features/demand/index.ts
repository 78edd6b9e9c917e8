import type { Feature } from '../../problem/feature';
import { BALANCE, periodicRows } from '../../problem/rows';

export const demand: Feature = {
  rows: ({ scenario }) => [periodicRows(BALANCE, scenario.demandMw)],
};
