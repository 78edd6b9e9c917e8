import { InputError } from '../../model/basics/input-error';
import { meteredPlan } from '../../model/meters/metered-plan';
import { firstReadings } from '../../model/meters/readings';
import type { Plan } from '../../model/plan';
import { slicePlan } from '../../model/plan/slice-plan';
import { partsOf } from '../../model/replan/parts';
import { wholeHorizonOf } from '../../model/replan/whole-day';
import { timeGrid } from '../../model/time';
import type { RunRecord } from '../../store/records';
import type { RunJob } from '../jobs/jobs';

/** What the plant did in a run's own periods before one. The file is of the whole day, for a revision too. */
export async function meteredPast(
  run: RunRecord,
  fromPeriod: number,
  bytes: Uint8Array,
  runJob: RunJob,
): Promise<{ actual: Plan; notes: string[] }> {
  const whole = wholeHorizonOf(run) ?? { case: run.case, plan: partsOf(run)?.[0].plan };
  const earlier = whole.case.scenario.demandMw.length - run.case.scenario.demandMw.length;
  const done = earlier + fromPeriod - 1;
  if (done === 0) throw new InputError('No period is past yet. Choose a later time, or leave the meters out.');

  const { readings, problem, notes } = await runJob('readMeters', [bytes, whole.case]);
  if (!readings) throw new InputError(`The meters were not read. ${problem?.message ?? ''}`);
  if (readings.periods < done) {
    const [end, moment] = [readings.periods, done].map((period) => timeGrid(whole.case.scenario)[period].label);
    throw new InputError(`The meters end at ${end}, before ${moment}. Replan from ${end}, or import later readings.`);
  }
  const { plan, assumptions } = meteredPlan(whole.case, firstReadings(readings, done), whole.plan);
  return { actual: slicePlan(plan, earlier + 1), notes: [...notes.map(({ message }) => message), ...assumptions] };
}
