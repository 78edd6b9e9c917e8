import type { Plant } from '../../../model/case';
import type { Answer, Remark, TablePreview } from '../preview';

export interface UnitsPreview extends TablePreview {
  /** Each meaning that a column can have, and the meaning of each of `columns`. */
  fields: Answer[];
  meanings: string[];
  /** For each of `columns`: the measures to offer, and the usual name of the one that it was read in. */
  measures: { options: string[]; used?: string }[];
  /** What may make the plans wrong, unlike the notes. */
  warnings: Remark[];
  /** The table's units and their fuels. What it does not state of them is as in the plant that it was read for. */
  plant?: Plant;
}
