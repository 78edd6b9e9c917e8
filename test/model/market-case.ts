import { checkPlan } from '../../src-main/model/checker';
import { validateCase } from '../../src-main/model/validation';
import { linear } from './small-case';

export const steam = { name: 'Steam', minMw: 50, maxMw: 100, cost: linear(10) };
export const battery = { name: 'Battery', capacityMwh: 40, chargeMw: 20, dischargeMw: 30 };

/** Steam, long on, for two hours. */
export function caseOf(plant = {}, scenario = {}) {
  return {
    format: 'stoker-case',
    version: 1,
    plant: { name: 'Plant', units: [steam], ...plant },
    scenario: {
      name: 'Day',
      periodMinutes: 60,
      demandMw: [80, 80],
      initial: [{ unit: 'Steam', on: true, hours: 9 }],
      ...scenario,
    },
  };
}

/** A unit is off where its output is 0. */
export const schedules = (outputs: Record<string, number[]>) =>
  Object.entries(outputs).map(([name, mw]) => ({ name, on: mw.map((output) => (output ? 1 : 0)), mw }));

export const holding = (name: string, held: Record<string, number[]>, rest = {}) => ({
  name,
  held: Object.entries(held).map(([provider, mw]) => ({ name: provider, mw })),
  ...rest,
});

export function faultsOf(input): string[] {
  const outcome = validateCase(input);
  return outcome.ok ? [] : outcome.faults.map(({ message }) => message);
}

/** The checker's verdict on a case that has first been found valid. */
export function checked(input, plan) {
  const faults = faultsOf(input);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const { cost, findings } = checkPlan(input, plan);
  return { cost, rules: findings.map(({ rule }) => rule), messages: findings.map(({ message }) => message) };
}
