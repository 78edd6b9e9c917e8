import { z } from 'zod';
import { horizonSchema, SERIES_KINDS, seriesChoicesSchema } from '../../files/tables/choices';
import type { SeriesPreview } from '../../files/tables/preview';
import { unitChoicesSchema } from '../../files/tables/units/choices';
import type { UnitsPreview } from '../../files/tables/units/preview';
import { CSV_DIALECTS } from '../../model/options/export-options';
import { openedFile, takes, type SavedFile } from './call';
import { plantDraft } from './draft-schemas';

/** The previews store nothing, and give a file's faults as their `problem`. Pasted text comes as its UTF-8 bytes. */
export const importCalls = {
  'imports.series': takes(
    openedFile.extend({ kind: z.enum(SERIES_KINDS), choices: seriesChoicesSchema, horizon: horizonSchema.optional() }),
  ).gives<SeriesPreview>(),
  'imports.units': takes(
    openedFile.extend({ choices: unitChoicesSchema, plant: plantDraft.optional() }),
  ).gives<UnitsPreview>(),
  'imports.template': takes(z.strictObject({ csvDialect: z.enum(CSV_DIALECTS) })).gives<SavedFile>(),
};
