import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { CsvDialect, ExportOptions, PaperSize, ReportFormat } from '../model/export-options';
import { InputError } from '../model/input-error';
import type { ComparedSide, HistoryRow, ReportedRun } from './reported-run';

export type Job =
  | { kind: 'run'; run: ReportedRun; format: ReportFormat; options: ExportOptions }
  | { kind: 'comparison'; before: ComparedSide; after: ComparedSide; paper: PaperSize }
  | { kind: 'history'; runs: HistoryRow[]; csvDialect: CsvDialect };

/** An InputError loses its class between threads, so it travels as a refusal. */
export type Outcome = { bytes: Uint8Array } | { refusal: string } | { error: unknown };

/**
 * Renders on a thread of its own, so that the window stays live through a large report, and the memory that it took
 * is given back.
 */
export async function renderInWorker(job: Job): Promise<Uint8Array> {
  const worker = new Worker(path.join(__dirname, 'report-worker.js'), { workerData: job });
  const outcome = await new Promise<Outcome>((resolve, reject) => {
    worker.once('message', resolve).once('error', reject);
    worker.once('exit', () => reject(new Error('The report was cut short.')));
  }).finally(() => void worker.terminate());
  if ('bytes' in outcome) return outcome.bytes;
  throw 'refusal' in outcome ? new InputError(outcome.refusal) : outcome.error;
}
