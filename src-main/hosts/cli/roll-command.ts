import { Option, type Command } from 'commander';
import { formatCaseFile, readCaseFile } from '../../files/case-file';
import { InputError } from '../../model/basics/input-error';
import type { Case } from '../../model/case';
import { meteredPlan } from '../../model/meters/metered-plan';
import { firstReadings } from '../../model/meters/readings';
import type { Plan } from '../../model/plan';
import { paddedPlan } from '../../model/plan/kept';
import { nextDay, nextDayName, notesOnEndedWindows } from '../../model/plan/next-day';
import { rollCase, withActualPast, withTrips, type Rolled } from '../../model/plan/roll';
import { findPeriod } from '../../model/time/find-period';
import { keptPeriods, withoutLookAhead } from '../../model/time/look-ahead';
import { validateCase } from '../../model/validation';
import { countOf } from '../../model/words';
import { checkPlanFile } from './checked-plan';
import { addMeterFlags, metersAsFlagged } from './meter-flags';
import { caseAsFlagged, planAnywayFlags, type PlanAnywayFlags } from './plan-anyway-flags';
import { printMessage } from './terminal';

interface RollFlags extends PlanAnywayFlags {
  from?: string;
  nextDay?: boolean;
  trip?: string[];
  actual?: string;
}

export function addRollCommand(program: Command): void {
  const command = program
    .command('roll')
    .description("print the case of a plan's remaining periods, or of the next day")
    .argument('<case>', 'a Stoker case or a pglib-uc file')
    .argument('<plan>', 'a result file, or an exported schedule as CSV or XLSX')
    .option('--from <period|HH:MM>', 'the first period that remains, by its number or its time')
    .addOption(new Option('--next-day', 'the day that follows the ordered periods').conflicts('from'))
    .option('--trip <unit>', 'a unit that is out from then on; may be repeated', (unit, units: string[] = []) => [
      ...units,
      unit,
    ])
    .option('--actual <file>', 'metered MW of the past periods, which correct the state')
    .action(roll);
  for (const flag of planAnywayFlags()) command.addOption(flag);
  addMeterFlags(command);
}

async function roll(casePath: string, planPath: string, flags: RollFlags): Promise<void> {
  if (flags.from === undefined && !flags.nextDay)
    throw new InputError('Give --from PERIOD, --from HH:MM or --next-day.');
  const given = caseAsFlagged(await readCaseFile(casePath), flags);
  const { plan: saved, isPart, findings } = await checkPlanFile(planPath, given, casePath);
  if (findings.length > 0) {
    const faults = findings.map(({ message }) => ({ path: [], message }));
    throw InputError.fromFaults(`${planPath} fails the check, so nothing can follow from it:`, faults);
  }
  const plan = isPart ? paddedPlan(given, saved) : saved;
  const done = flags.from === undefined ? keptPeriods(given.scenario) : firstPeriod(given, flags.from) - 1;
  const actual = flags.actual === undefined ? undefined : await readPast(flags.actual, given, plan, done, flags);
  const { trip: trips = [] } = flags;
  const rolled = flags.nextDay
    ? dayAfter(given, actual ? withActualPast(plan, actual, done) : plan, trips)
    : rollCase(given, plan, done + 1, { trips, actual });

  const validation = validateCase(rolled.case);
  if (!validation.ok) throw InputError.fromFaults('The case that follows would not be valid:', validation.faults);
  for (const note of rolled.notes) printMessage(`Note: ${note}`);
  process.stdout.write(formatCaseFile(validation.case));
}

/** A time is sought among the ordered periods alone, since the look-ahead repeats their clock times. */
function firstPeriod({ scenario }: Case, text: string): number {
  return findPeriod(text.includes(':') ? withoutLookAhead(scenario) : scenario, text);
}

async function readPast(path: string, given: Case, plan: Plan, done: number, flags: RollFlags): Promise<Plan> {
  const readings = await metersAsFlagged(path, given, flags, keptPeriods(given.scenario));
  if (readings.periods < done) {
    throw new InputError(`${path} has readings for ${countOf(readings.periods, 'period')}, but ${done} are past.`);
  }
  if (done === 0) return plan;
  const metered = meteredPlan(given, firstReadings(readings, done), plan);
  for (const assumption of metered.assumptions) printMessage(`Note: ${assumption}`);
  return metered.plan;
}

function dayAfter(given: Case, plan: Plan, trips: string[]): Rolled {
  const { scenario, notes } = nextDay(given, plan);
  const tripped = withTrips({ ...given, scenario: { ...scenario, name: nextDayName(scenario) } }, trips);
  const copied = 'The demand, prices and other series are copies of the day before. Replace them with the forecast.';
  return { case: tripped.case, notes: [copied, ...notes, ...notesOnEndedWindows(given.scenario), ...tripped.notes] };
}
