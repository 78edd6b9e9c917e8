import type { Case } from '../case';
import type { ScenarioDraft } from '../case/draft';
import { startOnly, withEndsOf, type StartingState } from '../case/starting-state';
import { compareInputs, type InputDifference } from '../compare/compare-inputs';

/** Differences below the checker's tolerances are no differences. */
const COMPARED_DECIMALS = 3;

/** Gives a scenario a state to start from. What it asks for at its own end stays. */
export function takeOver(scenario: ScenarioDraft, handed: StartingState): void {
  for (const [key, entries] of Object.entries(withEndsOf(scenario, handed))) {
    if (entries) Object.assign(scenario, { [key]: entries });
  }
}

function comparable(state: object): StartingState {
  const settle = (_: string, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(COMPARED_DECIMALS)) : (value ?? undefined);
  return JSON.parse(JSON.stringify(startOnly(state), settle));
}

/** `before` is what the scenario says, and `after` what the plan hands over. */
export function compareStates(planned: Case, scenario: ScenarioDraft, handed: StartingState): InputDifference[] {
  const { name, periodMinutes, demandMw } = planned.scenario;
  const [own, other] = [scenario, handed].map((state) => ({
    ...planned,
    plant: { name, units: [] },
    scenario: { name, periodMinutes, demandMw, ...comparable(state) },
  }));
  return compareInputs(own, other);
}

/** The same text for states that compare as the same. */
export const fingerprintOf = (state: StartingState): string => JSON.stringify(comparable(state));
