import type { Case } from '../../model/case';
import type { AnyResource } from './resource';
import type { RowGroup, RowTable } from './rows';

/** What one part of a case adds to the problem: rows, resources, or both. */
export interface Feature {
  rows?(input: Case): RowGroup[];
  /** `earlier` are the resources of the features that are listed before it. */
  resources?(input: Case, rows: RowTable, earlier: AnyResource[]): AnyResource[];
}
