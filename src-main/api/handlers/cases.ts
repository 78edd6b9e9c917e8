import { formatCaseFile, parseCaseFile } from '../../files/case-file';
import { DEFAULT_SOLVE_OPTIONS } from '../../model/options/solve-options';
import { addCase } from '../add-case';
import type { caseCalls } from '../contract/cases';
import type { Handlers } from '../handler';
import { caseOfScenario } from '../valid-case';

export const caseHandlers: Handlers<typeof caseCalls> = {
  'cases.import': ({ fileName, bytes }, context) =>
    addCase(context, parseCaseFile(bytes, fileName), { options: DEFAULT_SOLVE_OPTIONS, copyMark: 'imported' }),
  'cases.export': (source, { store, saveFile }) => {
    const exported =
      'runId' in source
        ? store.runs.get(source.runId).case
        : caseOfScenario(store, store.scenarios.get(source.scenarioId));
    return saveFile({
      fileName: `${exported.plant.name} - ${exported.scenario.name}.json`,
      kind: 'Stoker case',
      bytes: Buffer.from(formatCaseFile(exported)),
    });
  },
};
