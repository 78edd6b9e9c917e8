import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber, PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { unitColor } from '../../src-main/charts/colors';
import type { Sheet, SheetColumn } from '../editing/sheet';
import { numberText } from '../ui/typed-number';

// These sheets have a row for each unit or fuel of the plant, over lists in which most of them have no entry.

type Column = SheetColumn<ScenarioDraft>;
type ListName = 'initial' | 'startCaps' | 'fuelPrices' | 'fuelCaps';
type Entry = { unit: string } | { fuel: string };

const ownerOf = (entry: Entry) => ('unit' in entry ? entry.unit : entry.fuel);
const entriesIn = (scenario: ScenarioDraft, list: ListName): Entry[] => scenario[list] ?? [];
const indexIn = (scenario: ScenarioDraft, list: ListName, name: string) =>
  entriesIn(scenario, list).findIndex((entry) => ownerOf(entry) === name);

/** The plant's names, then any that only the scenario knows, so that those entries can be cleared. */
function rowNames(known: { name: string }[], scenario: ScenarioDraft, lists: ListName[]): string[] {
  return [
    ...new Set([...known.map(({ name }) => name), ...lists.flatMap((list) => entriesIn(scenario, list).map(ownerOf))]),
  ];
}

/** A column of one field of a list's entries. */
function entryColumn(names: string[], list: ListName, key: string): Pick<Column, 'path'> {
  return {
    path(row, scenario): CasePath | undefined {
      const index = indexIn(scenario, list, names[row]);
      return index < 0 ? undefined : ['scenario', list, index, key];
    },
  };
}

/** The list with an owner's entry replaced, added or, given none, taken out. */
function withEntry<Item extends Entry>(list: Item[] = [], owner: string, entry: Item | undefined): Item[] | undefined {
  const index = list.findIndex((other) => ownerOf(other) === owner);
  list.splice(index < 0 ? list.length : index, 1, ...(entry ? [entry] : []));
  return list.length > 0 ? list : undefined;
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
    const state = on === undefined ? undefined : { unit: names[row], on, hours, mw: on ? mw : undefined };
    scenario.initial = withEntry(scenario.initial, names[row], state);
    return true;
  }

  const amount = (key: 'hours' | 'mw'): Pick<Column, 'path' | 'write'> => ({
    ...entryColumn(names, 'initial', key),
    write(scenario, row, value) {
      const state = stateOf(scenario, row);
      if (!state && value === null) return;
      // An output says that the unit is on.
      const begun = { unit: names[row], on: key === 'mw' && value !== 0, hours: null };
      scenario.initial = withEntry(scenario.initial, names[row], { ...(state ?? begun), [key]: value });
    },
  });

  return {
    columns: [
      { ...nameColumn('Unit', names), swatch: (_, row) => unitColor(row) },
      {
        label: 'State',
        unit: 'at the start',
        text: true,
        width: 96,
        choices: ['On', 'Off', LONG_OFF],
        ...entryColumn(names, 'initial', 'on'),
        read: (scenario, row) => ({ true: 'On', false: 'Off', undefined: LONG_OFF })[`${stateOf(scenario, row)?.on}`],
        write: writeState,
      },
      { label: 'In that state for', unit: 'h', width: 110, ...amount('hours') },
      {
        label: 'Output',
        unit: 'MW',
        hint: 'With it, the ramps and the stop limit hold into period 1',
        width: 96,
        ...amount('mw'),
        placeholder: (scenario, row) => (stateOf(scenario, row)?.on ? 'not known' : undefined),
      },
      {
        label: 'Start cap',
        unit: 'starts',
        hint: 'The most starts over the whole horizon',
        width: 96,
        ...entryColumn(names, 'startCaps', 'starts'),
        placeholder: () => 'no limit',
        write(scenario, row, starts) {
          const unit = names[row];
          scenario.startCaps = withEntry(scenario.startCaps, unit, starts === null ? undefined : { unit, starts });
        },
      },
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
        label: "The day's price",
        unit: `${currency}/GJ`,
        width: 130,
        ...entryColumn(names, 'fuelPrices', 'pricePerGj'),
        placeholder(_, row) {
          const price = plant.fuels?.find(({ name }) => name === names[row])?.pricePerGj;
          return `the plant's ${numberText(price ?? undefined)}`;
        },
        write(scenario, row, pricePerGj) {
          const fuel = names[row];
          const price = pricePerGj === null ? undefined : { fuel, pricePerGj };
          scenario.fuelPrices = withEntry(scenario.fuelPrices, fuel, price);
        },
      },
      {
        label: 'Fuel cap',
        unit: 'GJ over the horizon',
        width: 130,
        ...entryColumn(names, 'fuelCaps', 'gj'),
        placeholder: () => 'no limit',
        write(scenario, row, gj) {
          const fuel = names[row];
          scenario.fuelCaps = withEntry(scenario.fuelCaps, fuel, gj === null ? undefined : { fuel, gj });
        },
      },
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [
      { path: ['scenario', 'fuelPrices'], column: 1 },
      { path: ['scenario', 'fuelCaps'], column: 2 },
    ],
  };
}
