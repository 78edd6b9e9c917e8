import { TEMPLATE_FILE_NAME, unitTemplate } from '../../files/tables/units/template';
import { plantFromDraft } from '../../model/case/draft';
import type { importCalls } from '../contract/imports';
import type { Handlers } from '../handler';

export const importHandlers: Handlers<typeof importCalls> = {
  'imports.series': ({ bytes, kind, choices, horizon }, { runJob }) =>
    runJob('readSeries', [bytes, kind, choices, horizon]),
  'imports.units': ({ bytes, fileName, choices, plant }, { runJob }) =>
    runJob('readUnits', [bytes, fileName, choices, plant && plantFromDraft(plant)]),
  'imports.template': ({ csvDialect }, { saveFile }) =>
    saveFile({ fileName: TEMPLATE_FILE_NAME, kind: 'CSV table', bytes: Buffer.from(unitTemplate(csvDialect)) }),
};
