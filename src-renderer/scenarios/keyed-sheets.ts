import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber, PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { unitColor } from '../../src-main/charts/colors';
import { fieldAt } from '../../src-main/model/case/fields';
import { declaredColumn } from '../editing/declared';
import { setDraftValue } from '../editing/paths';
import type { Sheet, SheetColumn } from '../editing/sheet';
import { numberText } from '../ui/typed-number';

// These sheets have a row for each unit or fuel of the plant, over lists in which most of them have no entry.

type Column = SheetColumn<ScenarioDraft>;
type Entry = Record<string, unknown>;
type ListName = {
  [Key in keyof ScenarioDraft]-?: NonNullable<ScenarioDraft[Key]> extends Entry[] ? Key : never;
}[keyof ScenarioDraft];

const nameKeyOf = (list: ListName) => fieldAt(['scenario', list]).list?.nameKey ?? 'name';
const entriesIn = (scenario: ScenarioDraft, list: ListName): Entry[] => scenario[list] ?? [];

function ownersIn(scenario: ScenarioDraft, list: ListName): string[] {
  const nameKey = nameKeyOf(list);
  return entriesIn(scenario, list).map((entry) => String(entry[nameKey]));
}

function indexIn(scenario: ScenarioDraft, list: ListName, owner: string): number {
  const nameKey = nameKeyOf(list);
  return entriesIn(scenario, list).findIndex((entry) => entry[nameKey] === owner);
}

/** The plant's names, then any that only the scenario knows, so that those entries can be cleared. */
function rowNames(known: { name: string }[], scenario: ScenarioDraft, lists: ListName[]): string[] {
  return [...new Set([...known.map(({ name }) => name), ...lists.flatMap((list) => ownersIn(scenario, list))])];
}

/** A column of one field of a list's entries. */
function entryColumn(names: string[], list: ListName, key: string, width: number, currency?: string): Column {
  return {
    ...declaredColumn(['scenario', list], key, width, currency),
    path(row, scenario): CasePath | undefined {
      const index = indexIn(scenario, list, names[row]);
      return index < 0 ? undefined : ['scenario', list, index, key];
    },
  };
}

/** Replaces or adds an owner's entry or, given no values, takes it out. */
function setEntry(scenario: ScenarioDraft, list: ListName, owner: string, values: Entry | undefined): void {
  const entries = entriesIn(scenario, list);
  const index = indexIn(scenario, list, owner);
  entries.splice(index < 0 ? entries.length : index, 1, ...(values ? [{ [nameKeyOf(list)]: owner, ...values }] : []));
  setDraftValue(scenario, ['scenario', list], entries.length > 0 ? entries : undefined);
}

/** The column of a list whose entries hold one value. An empty cell is no entry. */
function soleColumn(names: string[], list: ListName, key: string, width: number, currency?: string): Column {
  return {
    ...entryColumn(names, list, key, width, currency),
    write: (scenario, row, value) =>
      setEntry(scenario, list, names[row], value === null ? undefined : { [key]: value }),
  };
}

const STATES = new Map([
  ...['on', '1', 'yes', 'true'].map((word) => [word, true] as const),
  ...['off', '0', 'no', 'false'].map((word) => [word, false] as const),
]);
const LONG_OFF = 'Long off';

export function initialSheet(plant: PlantDraft, present: ScenarioDraft): Sheet<ScenarioDraft> {
  const names = rowNames(plant.units, present, ['initial', 'startCaps']);
  const stateOf = ({ initial }: ScenarioDraft, row: number) => initial?.find(({ unit }) => unit === names[row]);

  function writeState(scenario: ScenarioDraft, row: number, value: DraftNumber): boolean {
    const word = String(value).toLowerCase();
    const on = STATES.get(word);
    if (on === undefined && word !== '' && value !== LONG_OFF) return false;
    const { hours = null, mw } = stateOf(scenario, row) ?? {};
    setEntry(scenario, 'initial', names[row], on === undefined ? undefined : { on, hours, mw: on ? mw : undefined });
    return true;
  }

  const amount = (key: 'hours' | 'mw', width: number): Column => ({
    ...entryColumn(names, 'initial', key, width),
    write(scenario, row, value) {
      const state = stateOf(scenario, row);
      if (!state && value === null) return;
      // An output says that the unit is on.
      const begun = { on: key === 'mw' && value !== 0, hours: null };
      setEntry(scenario, 'initial', names[row], { ...(state ?? begun), [key]: value });
    },
  });

  return {
    columns: [
      { ...nameColumn('Unit', names), swatch: (_, row) => unitColor(row) },
      {
        ...entryColumn(names, 'initial', 'on', 96),
        text: true,
        choices: ['On', 'Off', LONG_OFF],
        read: (scenario, row) => ({ true: 'On', false: 'Off', undefined: LONG_OFF })[`${stateOf(scenario, row)?.on}`],
        write: writeState,
      },
      amount('hours', 110),
      { ...amount('mw', 96), placeholder: (scenario, row) => (stateOf(scenario, row)?.on ? 'not known' : undefined) },
      soleColumn(names, 'startCaps', 'starts', 96),
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [
      { path: ['scenario', 'initial'], column: 1 },
      { path: ['scenario', 'startCaps'], column: 4 },
    ],
  };
}

function nameColumn(label: string, names: string[]): Column {
  return { label, text: true, width: 150, locked: () => true, read: (_, row) => names[row] };
}

export function fuelPriceSheet(plant: PlantDraft, present: ScenarioDraft, currency: string): Sheet<ScenarioDraft> {
  const names = rowNames(plant.fuels ?? [], present, ['fuelPrices', 'fuelCaps']);
  return {
    columns: [
      nameColumn('Fuel', names),
      {
        ...soleColumn(names, 'fuelPrices', 'pricePerGj', 130, currency),
        placeholder(_, row) {
          const price = plant.fuels?.find(({ name }) => name === names[row])?.pricePerGj;
          return `the plant's ${numberText(price ?? undefined)}`;
        },
      },
      soleColumn(names, 'fuelCaps', 'gj', 130),
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [
      { path: ['scenario', 'fuelPrices'], column: 1 },
      { path: ['scenario', 'fuelCaps'], column: 2 },
    ],
  };
}
