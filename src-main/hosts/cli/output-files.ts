import { realpath } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { version } from '../../../package.json';
import { formatResultFile } from '../../files/result-file';
import { assertWritable, writeFileAtomically } from '../../files/write-file';
import {
  EXTRACT_FORMATS,
  REPORT_FORMATS,
  type ExportOptions,
  type ExtractKind,
} from '../../model/options/export-options';
import { InputError } from '../../model/basics/input-error';
import type { ReportedRun } from '../../reports';
import { printMessage } from './terminal';

export interface Target {
  path: string;
  /** Absent for the result or a report, which `--out` asks for. */
  extract?: ExtractKind;
}

function formatOf<Format extends string>({ path, extract }: Target, formats: readonly Format[]): Format {
  const format = formats.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return format;
  const endings = extract ? '.csv or .xlsx' : '.json, .csv, .xlsx or .pdf';
  throw new InputError(`Cannot write ${path}: the name after --${extract ?? 'out'} must end in ${endings}.`);
}

const isResult = ({ path, extract }: Target) => !extract && extname(path).toLowerCase() === '.json';

/** Run before the solve, so that none is spent on a file that cannot be written. */
export async function refuseBadTargets(targets: Target[], casePath: string): Promise<void> {
  const caseFile = await realpath(casePath).catch(() => casePath);
  for (const target of targets) {
    const { path, extract } = target;
    if (!isResult(target)) formatOf(target, extract ? EXTRACT_FORMATS : REPORT_FORMATS);
    await assertWritable(path);
    const file = await realpath(path).catch(() => undefined);
    if (file === caseFile) throw new InputError(`Cannot write ${path}: it is the case itself. Choose another name.`);
    if (targets.some((other) => other.extract !== extract && resolve(other.path) === resolve(path))) {
      throw new InputError(`Cannot write ${path}: two flags name it. Choose another name for one.`);
    }
  }
}

async function render(target: Target, run: ReportedRun, options: Partial<ExportOptions>) {
  if (isResult(target)) return formatResultFile(run.result);
  const { renderExtract, renderReport } = await import('../../reports');
  const reported = { ...run, appVersion: version, createdAt: new Date().toISOString() };
  return target.extract
    ? renderExtract(reported, target.extract, formatOf(target, EXTRACT_FORMATS), options)
    : renderReport(reported, formatOf(target, REPORT_FORMATS), options);
}

/** Writes every target that it can before it reports those that it cannot. */
export async function writeOutputs(
  targets: Target[],
  run: ReportedRun,
  options: Partial<ExportOptions>,
): Promise<void> {
  const failures: string[] = [];
  for (const target of targets) {
    if (!isResult(target) && !run.result.units) {
      printMessage(`${target.path} was not written: the run has no plan to report.`);
      continue;
    }
    try {
      await writeFileAtomically(target.path, await render(target, run, options));
      printMessage(`Wrote ${target.path}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new InputError(failures.join('\n'));
}
