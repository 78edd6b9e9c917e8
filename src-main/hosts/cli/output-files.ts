import { realpath } from 'node:fs/promises';
import { extname } from 'node:path';
import { version } from '../../../package.json';
import { formatResultFile } from '../../files/result-file';
import { assertWritable, writeFileAtomically } from '../../files/write-file';
import { REPORT_FORMATS, type ReportOptions } from '../../model/options/export-options';
import { InputError } from '../../model/basics/input-error';
import type { ReportedRun } from '../../reports';
import { printMessage } from './terminal';

function formatOf(target: string) {
  const format = (['json', ...REPORT_FORMATS] as const).find((known) => extname(target).toLowerCase() === `.${known}`);
  if (!format)
    throw new InputError(`Cannot write ${target}: the name after --out must end in .json, .csv, .xlsx or .pdf.`);
  return format;
}

/** Run before the solve, so that none is spent on a file that cannot be written. */
export async function refuseBadTargets(targets: string[], casePath: string): Promise<void> {
  const caseFile = await realpath(casePath).catch(() => casePath);
  for (const target of targets) {
    formatOf(target);
    await assertWritable(target);
    const file = await realpath(target).catch(() => undefined);
    if (file === caseFile) throw new InputError(`Cannot write ${target}: it is the case itself. Choose another name.`);
  }
}

/** Writes every target that it can before it reports those that it cannot. */
export async function writeOutputs(targets: string[], run: ReportedRun, options: ReportOptions): Promise<void> {
  const reported = { ...run, appVersion: version, createdAt: new Date().toISOString() };
  const failures: string[] = [];
  for (const target of targets) {
    const format = formatOf(target);
    if (format !== 'json' && !run.result.units) {
      printMessage(`${target} was not written: the run has no plan to report.`);
      continue;
    }
    try {
      const content =
        format === 'json'
          ? formatResultFile(run.result)
          : await (await import('../../reports')).renderReport(reported, format, options);
      await writeFileAtomically(target, content);
      printMessage(`Wrote ${target}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new InputError(failures.join('\n'));
}
