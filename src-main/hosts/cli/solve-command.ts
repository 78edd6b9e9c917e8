import type { Command } from 'commander';
import { readCaseFile } from '../../files/case-file';
import { readInputFile } from '../../files/read-file';
import { EXTRACTS, type ExtractKind } from '../../model/options/export-options';
import type { Status } from '../../model/result';
import { describeAllUnmet } from '../../model/result/unmet-words';
import { describeStatus } from '../../model/result/words';
import { startSolve } from '../../solver/host/supervisor';
import type { SolveRequest } from '../../solver/goal/request';
import { EXIT } from './exit-codes';
import type { Target } from './output-files';
import { caseAsFlagged, planAnywayFlags, type PlanAnywayFlags } from './plan-anyway-flags';
import { progressPrinter } from './progress-printer';
import { SOLVE_FLAGS, solveOptionsOf, type SolveFlags } from './solve-flags';
import { printJson, printMessage, printText } from './terminal';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'];

const EXIT_BY_STATUS: Record<Status, number> = {
  optimal: EXIT.done,
  feasible: EXIT.done,
  infeasible: EXIT.infeasible,
  'no-solution': EXIT.noPlanInTime,
};

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the cheapest plan for a case; Ctrl-C keeps the best so far')
    .argument('<case>', 'a Stoker case or a pglib-uc file')
    .action(solve);
  for (const flag of [...planAnywayFlags(), ...SOLVE_FLAGS]) command.addOption(flag);
}

async function solve(casePath: string, flags: SolveFlags & PlanAnywayFlags): Promise<void> {
  const targets = targetsOf(flags);
  const outputs = targets.length > 0 ? await import('./output-files') : undefined;
  await outputs?.refuseBadTargets(targets, casePath);
  const request = await requestOf(casePath, flags);

  const run = startSolve(request, flags.quiet ? {} : { onProgress: progressPrinter() });
  for (const signal of STOP_SIGNALS) process.on(signal, run.stop);
  const result = await run.result;
  // After a stop the handlers stay: npm passes Ctrl-C on a second time, and that must not cost the plan.
  if (result.ending !== 'stopped') for (const signal of STOP_SIGNALS) process.off(signal, run.stop);

  const isSolverFailure = result.status === 'no-solution' && result.ending === 'solver-failure';
  process.exitCode = isSolverFailure ? EXIT.unexpectedFailure : EXIT_BY_STATUS[result.status];
  for (const { message } of result.warnings ?? []) printMessage(`Warning: ${message}`);
  const { scenario } = request.case;
  if (flags.json) {
    printJson(result);
    if (result.unmet) printMessage(`Warning: ${describeAllUnmet(result.unmet, scenario)}`);
    if (!result.units)
      printMessage([describeStatus(result), ...(result.causes ?? []).map(({ message }) => message)].join('\n'));
    if (result.shortfall) printMessage(`The whole shortfall. ${describeAllUnmet(result.shortfall.unmet, scenario)}`);
  } else {
    const { resultText } = await import('./result-text');
    printText(resultText(request.case, result, process.stdout.columns || undefined));
  }
  await outputs?.writeOutputs(targets, { case: request.case, result }, flags);
}

function targetsOf({ out = [], declaration, fuelBurn, margins }: SolveFlags): Target[] {
  const paths: Record<ExtractKind, string | undefined> = { declaration, 'fuel-burn': fuelBurn, margins };
  const extracts = EXTRACTS.flatMap((extract) => {
    const path = paths[extract];
    return path === undefined ? [] : { path, extract };
  });
  return [...out.map((path) => ({ path })), ...extracts];
}

async function requestOf(casePath: string, flags: SolveFlags & PlanAnywayFlags): Promise<SolveRequest> {
  const request: SolveRequest = {
    case: caseAsFlagged(await readCaseFile(casePath), flags),
    options: solveOptionsOf(flags),
  };
  if (flags.warmStart !== undefined) {
    const { parseResultFile } = await import('../../files/result-file');
    const { units, multipliers } = parseResultFile(await readInputFile(flags.warmStart), flags.warmStart);
    request.warmStart = { units, multipliers };
  }
  if (flags.method !== 'fmsg' && (request.options.fmsg || request.warmStart)) {
    printMessage(`Warning: the method ${flags.method} uses neither the F-MSG settings nor a warm start.`);
  }
  return request;
}
