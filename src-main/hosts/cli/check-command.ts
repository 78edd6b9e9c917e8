import type { Command } from 'commander';
import { readCaseFile } from '../../files/case-file';
import { countOf, formatMoney } from '../../model/words';
import { planDay } from '../../model/plan/plan-day';
import { unmetOf } from '../../model/plan/unmet';
import { describeAllUnmet } from '../../model/result/unmet-words';
import { checkPlanFile } from './checked-plan';
import { EXIT } from './exit-codes';
import { caseAsFlagged, planAnywayFlags, type PlanAnywayFlags } from './plan-anyway-flags';
import { printJson, printMessage, printText } from './terminal';

const COST_TOLERANCE = 0.005;

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('price a plan and list every rule that it breaks')
    .argument('<case>', 'a Stoker case or a pglib-uc file')
    .argument('<plan>', 'a result file, or an exported schedule as CSV or XLSX')
    .option('--json', 'print { valid, cost, findings }')
    .action(check);
  for (const flag of planAnywayFlags()) command.addOption(flag);
}

async function check(
  casePath: string,
  planPath: string,
  { json, ...flags }: { json?: boolean } & PlanAnywayFlags,
): Promise<void> {
  const given = caseAsFlagged(await readCaseFile(casePath), flags);
  const { checked, plan, isPart, statedCost, cost, findings } = await checkPlanFile(planPath, given, casePath);
  if (isPart) {
    const periods = countOf(checked.scenario.demandMw.length, 'period');
    printMessage(`Note: ${planPath} holds the ${periods} before the look-ahead, so those are checked and priced.`);
  }

  const valid = findings.length === 0;
  const money = (amount: number) => formatMoney(amount, checked.plant.currency);
  if (json) {
    printJson({ valid, cost, findings });
  } else {
    const verdict = valid
      ? 'The plan is valid: it keeps every rule.'
      : `The plan is not valid, with ${countOf(findings.length, 'finding')}:`;
    printText([`Cost: ${money(cost)}`, verdict, ...findings.map(({ message }) => `  ${message}`)].join('\n'));
  }
  const unmet = valid ? unmetOf(planDay(checked, plan)) : [];
  if (unmet.length > 0) printMessage(`Warning: ${describeAllUnmet(unmet, checked.scenario)}`);
  if (statedCost !== undefined && Math.abs(statedCost - cost) > COST_TOLERANCE) {
    printMessage(
      `Note: ${planPath} states a cost of ${money(statedCost)}, but on this case its plan costs ${money(cost)}.`,
    );
  }
  process.exitCode = valid ? EXIT.done : EXIT.infeasible;
}
