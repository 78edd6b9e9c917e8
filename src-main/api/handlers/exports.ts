import type { ReportFormat } from '../../model/export-options';
import { InputError } from '../../model/input-error';
import { renderInWorker } from '../../reports/in-worker';
import type { RunSummary } from '../../store/records';
import type { exportCalls } from '../contract/exports';
import type { Handlers } from '../handler';

const KINDS: Record<ReportFormat, string> = { pdf: 'PDF report', csv: 'CSV schedule', xlsx: 'Excel workbook' };
const LONGEST_PLANT_NAME = 60;

/** As in "Tunçbilek 2026-03-29", so that a folder of reports sorts by plant and day. */
function stemOf({ plantName, day }: RunSummary): string {
  return [[...plantName].slice(0, LONGEST_PLANT_NAME).join(''), day].filter(Boolean).join(' ');
}

export const exportHandlers: Handlers<typeof exportCalls> = {
  'exports.run': async ({ id, format, ...options }, { store, saveFile }) => {
    const { result, ...run } = store.runs.get(id);
    if (run.state === 'queued' || run.state === 'running') throw new InputError('This run has not ended yet.');
    if (!result) throw new InputError('This run has no plan to export.');
    const bytes = await renderInWorker({ kind: 'run', run: { ...run, result }, format, options });
    return saveFile({ fileName: `${stemOf(run)} run ${id}.${format}`, kind: KINDS[format], bytes });
  },
  'exports.comparison': async ({ beforeId, afterId, paper }, { store, saveFile }) => {
    const [before, after] = [store.runs.get(beforeId), store.runs.get(afterId)];
    const bytes = await renderInWorker({ kind: 'comparison', before, after, paper });
    return saveFile({ fileName: `${stemOf(after)} runs ${beforeId} and ${afterId}.pdf`, kind: KINDS.pdf, bytes });
  },
  'exports.history': async ({ filter = {}, csvDialect }, { store, saveFile }) => {
    const bytes = await renderInWorker({ kind: 'history', runs: store.runs.list(filter), csvDialect });
    return saveFile({ fileName: 'Stoker history.csv', kind: 'CSV table', bytes });
  },
};
