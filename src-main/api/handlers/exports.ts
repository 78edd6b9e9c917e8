import type { ReportFormat } from '../../model/options/export-options';
import { InputError } from '../../model/basics/input-error';
import type { Caution } from '../../reports/reported-run';
import type { RunSummary } from '../../store/records';
import type { SavedFile } from '../contract';
import type { exportCalls } from '../contract/exports';
import { cautionsAbout } from '../desk/cautions';
import { firstPinOf } from '../first-pin';
import type { Context, FileToSave, Handlers } from '../handler';
import type { JobInputs, JobName } from '../jobs/jobs';

const KINDS: Record<ReportFormat, string> = { pdf: 'PDF report', csv: 'CSV schedule', xlsx: 'Excel workbook' };
const LONGEST_PLANT_NAME = 60;

/** As in "Tunçbilek 2026-03-29", so that a folder of reports sorts by plant and day. */
function stemOf({ plantName, day, revision }: RunSummary): string {
  return [[...plantName].slice(0, LONGEST_PLANT_NAME).join(''), day, revision && `revision ${revision.number}`]
    .filter(Boolean)
    .join(' ');
}

/** A CSV has no room for a caution, so every file's name carries that of an outdated plan. */
function markOf(...runs: { cautions: Caution[] }[]): string {
  return runs.some(({ cautions }) => cautions.some(({ mark }) => mark === 'Outdated')) ? ' OUTDATED' : '';
}

function withStanding({ store }: Context, id: number) {
  const run = store.runs.get(id);
  return { ...run, outages: store.runs.context(id).outages, cautions: cautionsAbout(store, run) };
}

export function renderAndSave<Name extends Extract<JobName, `render${string}`>>(
  { runningExports, runJob, windowId, saveFile }: Context,
  name: Name,
  inputs: JobInputs<Name>,
  file: Pick<FileToSave, 'fileName' | 'kind'>,
): Promise<SavedFile> {
  return runningExports.run(windowId, async (signal) => {
    const bytes = (await runJob(name, inputs, signal)) as Uint8Array;
    signal.throwIfAborted();
    return saveFile({ ...file, bytes, signal });
  });
}

function endedRun(context: Context, id: number) {
  const { result, ...run } = withStanding(context, id);
  if (run.state === 'queued' || run.state === 'running') throw new InputError('This run has not ended yet.');
  if (!result) throw new InputError('This run has no plan to export.');
  return { ...run, result, firstPin: firstPinOf({ ...run, result }, context.store.runs) };
}

export const exportHandlers: Handlers<typeof exportCalls> = {
  'exports.run': ({ id, format, ...options }, context) => {
    const run = endedRun(context, id);
    const file = { fileName: `${stemOf(run)} run ${id}${markOf(run)}.${format}`, kind: KINDS[format] };
    return renderAndSave(context, 'renderReport', [run, format, options], file);
  },

  'exports.extract': ({ id, kind, format, ...options }, context) => {
    const run = endedRun(context, id);
    const fileName = `${stemOf(run)} run ${id} ${kind.replace('-', ' ')}${markOf(run)}.${format}`;
    const file = { fileName, kind: format === 'csv' ? 'CSV table' : KINDS.xlsx };
    return renderAndSave(context, 'renderExtract', [run, kind, format, options], file);
  },
  'exports.comparison': ({ beforeId, afterId, paper }, context) => {
    const [before, after] = [withStanding(context, beforeId), withStanding(context, afterId)];
    const file = {
      fileName: `${stemOf(after)} runs ${beforeId} and ${afterId}${markOf(before, after)}.pdf`,
      kind: KINDS.pdf,
    };
    return renderAndSave(context, 'renderComparison', [before, after, paper], file);
  },
  'exports.history': ({ filter = {}, csvDialect }, context) => {
    const file = { fileName: 'Stoker history.csv', kind: 'CSV table' };
    return renderAndSave(context, 'renderHistory', [context.store.runs.list(filter), csvDialect], file);
  },
  'exports.cancel': (_, { runningExports, windowId }) => runningExports.cancel(windowId),
};
