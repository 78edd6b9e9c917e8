import { sum } from '../../../model/basics/sum';
import { distinct } from '../collections';
import { tidy } from '../numbers';
import { TableProblem, type Reading } from '../reading';
import type { Period } from './place-rows';
import { formatPlain } from '../../../model/words';

/** Says where a file's step changes, if it does. */
export function findStepChange(periods: Period[]): TableProblem | undefined {
  const changed = periods.find((period) => period.minutes !== periods[0].minutes);
  if (!changed) return undefined;
  const steps = distinct(periods.map((period) => period.minutes)).filter((step) => step % 5 === 0);
  return new TableProblem(
    `The step changes from ${periods[0].minutes} to ${changed.minutes} minutes at line ${changed.line}. Read a single day, or resample to one step.`,
    {
      choice: 'periodMinutes',
      line: changed.line,
      answers: distinct([60, ...steps]).map((step) => ({ value: step, label: `Resample to ${step} minutes` })),
    },
  );
}

/** Each new period takes the mean of the time that it covers, so that energy is kept. */
export function resample(periods: Period[], values: number[], periodMinutes: number, reading: Reading): number[] {
  const minutes = sum(periods.map((period) => period.minutes));
  if (minutes % periodMinutes !== 0) {
    throw new TableProblem(
      `The ${formatPlain(minutes / 60)} hours read do not divide into periods of ${periodMinutes} minutes.`,
      {
        choice: 'periodMinutes',
      },
    );
  }
  const means = new Array<number>(minutes / periodMinutes).fill(0);
  periods.forEach((period, index) => {
    const from = period.start - periods[0].start;
    const to = from + period.minutes;
    for (let target = Math.floor(from / periodMinutes); target * periodMinutes < to; target++) {
      const shared = Math.min(to, (target + 1) * periodMinutes) - Math.max(from, target * periodMinutes);
      means[target] += (values[index] * shared) / periodMinutes;
    }
  });
  const steps = distinct(periods.map((period) => period.minutes));
  const how = steps.every((step) => step % periodMinutes === 0)
    ? 'each value is repeated'
    : 'each period takes the mean of its time';
  reading.note(`Resampled from ${steps.join(' and ')} to ${periodMinutes} minutes: ${how}.`, 'periodMinutes');
  return means.map(tidy);
}
