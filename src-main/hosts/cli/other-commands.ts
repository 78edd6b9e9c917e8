import type { Command } from 'commander';
import { addCheckCommand } from './check-command';
import { addImportCommand } from './import-command';
import { addReviewCommand } from './review-command';
import { addRollCommand } from './roll-command';
import { addServeCommand } from './serve-command';

/** All but `solve`, which must not wait for them: the importers' flags come from schemas that are slow to load. */
export function addOtherCommands(program: Command): void {
  addCheckCommand(program);
  addRollCommand(program);
  addImportCommand(program);
  addReviewCommand(program);
  addServeCommand(program);
}
