import type { Scenario } from '.';
import { CASE_FIELD } from './fields';

type Entry = Record<string, unknown>;

/** Where the plant stands as a scenario begins: the lists that are declared as its state. */
export type StartingState = Partial<Scenario>;

const LISTS = Object.entries(CASE_FIELD.fields?.scenario.fields ?? {}).flatMap(
  ([key, { isState, list, fields = {} }]) =>
    isState && list?.nameKey
      ? { key, nameKey: list.nameKey, endKeys: Object.keys(fields).filter((inner) => fields[inner].isAskedAtEnd) }
      : [],
);
type StateList = (typeof LISTS)[number];

export const STATE_KEYS = LISTS.map(({ key }) => key);

const entriesIn = (scenario: object, { key }: StateList) => (scenario as Record<string, Entry[] | undefined>)[key];

function byList(entriesOf: (list: StateList) => Entry[] | undefined): StartingState {
  return Object.fromEntries(LISTS.map((list) => [list.key, entriesOf(list)]));
}

export const stateIn = (scenario: object): StartingState => byList((list) => entriesIn(scenario, list));

export const NO_STATE = byList(() => undefined);

/** Without what the scenario asks of its own end. */
export function startOnly(scenario: object): StartingState {
  return byList((list) =>
    entriesIn(scenario, list)?.map((entry) =>
      Object.fromEntries(Object.entries(entry).filter(([key]) => !list.endKeys.includes(key))),
    ),
  );
}

/** The state handed over, with what the scenario asks of its own end. A list that is not handed over stays. */
export function withEndsOf(scenario: object, handed: StartingState): StartingState {
  return byList((list) => {
    const own = entriesIn(scenario, list);
    const withEnds = (entry: Entry) => {
      const asked = own?.find((other) => other[list.nameKey] === entry[list.nameKey]);
      const ends = list.endKeys.flatMap((key) => (asked?.[key] == null ? [] : [[key, asked[key]]]));
      return { ...entry, ...Object.fromEntries(ends) };
    };
    return entriesIn(handed, list)?.map(withEnds) ?? own;
  });
}

export function ownersIn(state: StartingState): unknown[] {
  return LISTS.flatMap((list) => entriesIn(state, list)?.map((entry) => entry[list.nameKey]) ?? []);
}

/** The state, and what the scenario says of these owners. */
export function withOwn(state: StartingState, scenario: object, owners: Set<unknown>): StartingState {
  return byList((list) => {
    const own = entriesIn(scenario, list)?.filter((entry) => owners.has(entry[list.nameKey])) ?? [];
    return own.length > 0 ? [...(entriesIn(state, list) ?? []), ...own] : entriesIn(state, list);
  });
}

export function askNothingAtEnd(scenario: Scenario): void {
  for (const list of LISTS)
    for (const entry of entriesIn(scenario, list) ?? []) for (const key of list.endKeys) entry[key] = 0;
}
