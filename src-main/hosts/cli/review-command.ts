import type { Command } from 'commander';
import { addMeterFlags } from './meter-flags';
import { SOLVE_FLAGS, type SolveFlags } from './solve-flags';

export interface ReviewFlags extends SolveFlags {
  trip?: string[];
}

const FLAGS_OF_HINDSIGHT = ['method', 'gap', 'timeLimit'];

export function addReviewCommand(program: Command): void {
  const command = program
    .command('review')
    .description('set a plan against the meters, and find the best plan in hindsight')
    .argument('<case>', 'a Stoker case or a pglib-uc file')
    .argument('<plan>', 'a result file, or an exported schedule as CSV or XLSX')
    .argument('<actual>', 'metered MW as CSV or XLSX, with a column a unit')
    .option(
      '--trip <unit=period|HH:MM>',
      'a unit that tripped then, and was out to the end; may be repeated',
      (trip, trips: string[] = []) => [...trips, trip],
    )
    .option('--json', 'print the review as JSON')
    .action(async (casePath: string, planPath: string, actualPath: string, flags: ReviewFlags) =>
      (await import('./review-output')).printReview(casePath, planPath, actualPath, flags),
    );
  for (const flag of SOLVE_FLAGS) if (FLAGS_OF_HINDSIGHT.includes(flag.attributeName())) command.addOption(flag);
  addMeterFlags(command);
}
