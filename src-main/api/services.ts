import type { RunFilter, RunRecord, RunSummary } from '../store/records';

export interface Services {
  version: string;
  store: {
    runs: {
      get: (id: number) => RunRecord;
      /** Every run that passes the filter, unless a page is given. */
      list: (filter: RunFilter, page?: { offset: number; limit: number }) => RunSummary[];
    };
  };
}
