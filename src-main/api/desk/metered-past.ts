import type { MeterChoices } from '../../files/tables/meters/choices';
import { InputError } from '../../model/basics/input-error';
import { meteredPlan } from '../../model/meters/metered-plan';
import { firstReadings } from '../../model/meters/readings';
import type { Plan } from '../../model/plan';
import { planIn } from '../../model/plan/parts';
import { slicePlan } from '../../model/plan/slice-plan';
import { periodsBefore } from '../../model/replan/parts';
import { asWholeDay } from '../../model/replan/whole-day';
import { timeGrid } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import type { RunRecord } from '../../store/records';
import type { RunJob } from '../jobs/jobs';

interface MeterFile {
  bytes: Uint8Array;
  choices?: MeterChoices;
}

/** The file is of the whole day, for a revision too. */
export async function readDayMeters(run: RunRecord, { bytes, choices }: MeterFile, runJob: RunJob) {
  const { case: own, result } = asWholeDay(run);
  if (!result?.units) throw new InputError('This run has no plan to set the meters against.');
  const whole = { case: own, plan: planIn({ ...result, units: result.units }) };
  return { whole, preview: await runJob('readMeters', [bytes, own, choices, keptPeriods(own.scenario)]) };
}

/** What the plant did in a run's own periods before one. */
export async function meteredPast(
  run: RunRecord,
  fromPeriod: number,
  file: MeterFile,
  runJob: RunJob,
): Promise<{ actual: Plan; notes: string[] }> {
  const earlier = periodsBefore(run);
  const done = earlier + fromPeriod - 1;
  if (done === 0) throw new InputError('No period is past yet. Choose a later time, or leave the meters out.');

  const { whole, preview } = await readDayMeters(run, file, runJob);
  const { readings, problem, notes } = preview;
  if (!readings) throw new InputError(`The meters were not read. ${problem?.message ?? ''}`);
  if (readings.periods < done) {
    const [end, moment] = [readings.periods, done].map((period) => timeGrid(whole.case.scenario)[period].label);
    throw new InputError(`The meters end at ${end}, before ${moment}. Replan from ${end}, or import later readings.`);
  }
  const { plan, assumptions } = meteredPlan(whole.case, firstReadings(readings, done), whole.plan);
  return { actual: slicePlan(plan, earlier + 1), notes: [...notes.map(({ message }) => message), ...assumptions] };
}
