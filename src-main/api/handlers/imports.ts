import { readSeries } from '../../files/tables/series';
import { readUnits } from '../../files/tables/units';
import { TEMPLATE_FILE_NAME, unitTemplate } from '../../files/tables/units/template';
import type { importCalls } from '../contract/imports';
import type { Handlers } from '../handler';

export const importHandlers: Handlers<typeof importCalls> = {
  'imports.series': ({ bytes, kind, choices, horizon }) => readSeries(bytes, kind, choices, horizon),
  'imports.units': ({ bytes, fileName, choices }) => readUnits(bytes, fileName, choices),
  'imports.template': ({ csvDialect }, { saveFile }) =>
    saveFile({ fileName: TEMPLATE_FILE_NAME, kind: 'CSV table', bytes: Buffer.from(unitTemplate(csvDialect)) }),
};
