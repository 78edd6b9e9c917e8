import type { Plant } from '../../../model/case';
import type { Answer, TablePreview } from '../preview';

export interface UnitsPreview extends TablePreview {
  /** Each meaning that a column can have, and the meaning of each of `columns`. */
  fields: Answer[];
  meanings: string[];
  plant?: Plant;
}
