import type { CasePath } from '../../src-main/model/case';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { declaredColumn } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import type { Sheet } from '../editing/sheet';
import { unitPath } from './settings';

/** A list whose entries are numbers alone, of which those in `needed` must be filled. */
function numberSheet(path: CasePath, needed: string[], others: string[] = []): Sheet<PlantDraft> {
  return listSheet(
    path,
    [...needed, ...others].map((key) => declaredColumn<PlantDraft>(path, key, 100)),
    () => Object.fromEntries(needed.map((key) => [key, null])),
  );
}

/** The steps of a run-up or a run-down. */
export const stepSheet = (path: CasePath) => numberSheet(path, ['hours', 'mw']);

export const forbiddenSheet = (unitIndex: number) => numberSheet(unitPath(unitIndex, 'forbiddenMw'), ['from', 'to']);

export const ambientSheet = (unitIndex: number) =>
  numberSheet(unitPath(unitIndex, 'ambient'), ['celsius'], ['maxFactor', 'heatFactor']);
