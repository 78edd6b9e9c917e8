import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { InputError } from '../../model/basics/input-error';
import { EXIT } from './exit-codes';
import { addSolveCommand } from './solve-command';
import { printMessage } from './terminal';

const EXIT_CODES_HELP = `
Exit codes: 0 done, 1 an unexpected failure, 2 bad input or usage,
            3 infeasible or a failed check, 4 no plan in time.`;

/** Sets the exit code and lets the process end by itself, so that a slow pipe gets all of the output. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError) {
    printMessage(error.message);
    process.exitCode = EXIT.badInput;
  } else {
    printMessage(`Stoker failed unexpectedly: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = EXIT.unexpectedFailure;
  }
}

// A reader such as `head` may close its pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

// Commands made with `program.command` inherit these settings. Each loads what it needs only when it is run.
const program = new Command('stoker')
  .description(description)
  .version(version)
  .addHelpText('after', EXIT_CODES_HELP)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

async function run(): Promise<void> {
  addSolveCommand(program);
  if (process.argv[2] !== 'solve') (await import('./other-commands')).addOtherCommands(program);
  await program.parseAsync(process.argv, { from: 'node' });
}

run().catch(fail);
