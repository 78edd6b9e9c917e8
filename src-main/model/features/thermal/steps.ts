import { sum } from '../../basics/sum';
import { formatGiven } from '../../words';
import type { Step } from './schema';

/** How long a run-up or a run-down takes. */
export function hoursOfSteps(steps: Step[] = []): number {
  return sum(steps.map(({ hours }) => hours));
}

/** The energy that the steps give between two times, counted from their beginning. Outside them there is none. */
export function energyOfSteps(steps: Step[], fromHours: number, toHours: number): number {
  let beginsAt = 0;
  let mwh = 0;
  for (const { hours, mw } of steps) {
    mwh += mw * Math.max(Math.min(beginsAt + hours, toHours) - Math.max(beginsAt, fromHours), 0);
    beginsAt += hours;
  }
  return mwh;
}

/** As in "1 h at 0 MW, then 0.5 h at 40 MW". */
export function describeSteps(steps: Step[]): string | undefined {
  return steps.map(({ hours, mw }) => `${formatGiven(hours)} h at ${formatGiven(mw)} MW`).join(', then ') || undefined;
}
