import type { Case, Scenario } from '../case';
import type { ScenarioDraft } from '../case/draft';
import { compareInputs, type InputDifference } from '../compare/compare-inputs';

/** Where the units and stores stand as a scenario begins. */
export type StartingState = Pick<Scenario, 'initial' | 'storeLevels'>;

/** Differences below the checker's tolerances are no differences. */
const COMPARED_DECIMALS = 3;

/** Gives a scenario a state to start from. The levels that it asks for at its own end stay. */
export function takeOver(scenario: ScenarioDraft, { initial, storeLevels }: StartingState): void {
  const ends = new Map(scenario.storeLevels?.map(({ store, endMwh }) => [store, endMwh]));
  scenario.initial = initial;
  if (storeLevels) {
    scenario.storeLevels = storeLevels.map((level) => ({
      ...level,
      endMwh: ends.get(level.store) ?? level.endMwh,
    }));
  }
}

function comparable({ initial, storeLevels }: Pick<ScenarioDraft, keyof StartingState>): StartingState {
  const state = { initial, storeLevels: storeLevels?.map(({ store, startMwh }) => ({ store, startMwh })) };
  const settle = (_: string, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(COMPARED_DECIMALS)) : (value ?? undefined);
  return JSON.parse(JSON.stringify(state, settle));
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
