import { unitColor } from '../../src-main/charts/colors';
import type { InitialState } from '../../src-main/model/case';
import type { Draft, DraftNumber, PlantDraft, ScenarioDraft, UnitDraft } from '../../src-main/model/case/draft';
import { nameColumn } from '../editing/columns';
import type { Sheet, SheetColumn } from '../editing/sheet';
import { widthFor } from '../ui/grid/grid';
import { entryColumn, rowNames, setEntry, soleColumn } from './keyed-lists';

type Column = SheetColumn<ScenarioDraft>;
type State = Draft<InitialState>;

const [LONG_OFF, RUNNING_DOWN] = ['Long off', 'Running down'];
const STATES = new Map([
  ...['on', '1', 'yes', 'true'].map((word) => [word, true] as const),
  ...['off', '0', 'no', 'false', RUNNING_DOWN.toLowerCase()].map((word) => [word, false] as const),
]);

const hasRunUp = (unit?: UnitDraft) => !!unit?.startCosts?.some(({ runUp }) => runUp?.length);

export function initialSheet(plant: PlantDraft, present: ScenarioDraft): Sheet<ScenarioDraft> {
  const names = rowNames(plant.units, present, ['initial', 'startCaps']);
  const units = new Map(plant.units.map((unit) => [unit.name, unit]));
  const stateOf = ({ initial }: ScenarioDraft, row: number) => initial?.find(({ unit }) => unit === names[row]);
  const isGiven = (key: keyof State) => !!present.initial?.some((state) => (state[key] ?? false) !== false);

  function readState(scenario: ScenarioDraft, row: number): string {
    const state = stateOf(scenario, row);
    return !state ? LONG_OFF : state.on ? 'On' : state.runningDown ? RUNNING_DOWN : 'Off';
  }

  function writeState(scenario: ScenarioDraft, row: number, value: DraftNumber): boolean {
    const word = String(value).toLowerCase();
    const on = STATES.get(word);
    if (on === undefined && word !== '' && value !== LONG_OFF) return false;
    const { hours = null, mw, mode, modeHours, onInHours } = stateOf(scenario, row) ?? {};
    const rest = on ? { mw, mode, modeHours } : { onInHours, runningDown: value === RUNNING_DOWN || undefined };
    setEntry(scenario, 'initial', names[row], on === undefined ? undefined : { on, hours, ...rest });
    return true;
  }

  /** @param saysOn Whether a value of it means that the unit is on, where no state is given yet. */
  const field = (key: keyof State, width: number, saysOn: (value: DraftNumber) => boolean): Column => ({
    ...entryColumn(names, 'initial', key, width),
    write(scenario, row, typed) {
      const [state, value] = [stateOf(scenario, row), typed === '' ? undefined : typed];
      if (!state && (value ?? null) === null) return;
      setEntry(scenario, 'initial', names[row], { ...(state ?? { on: saysOn(typed), hours: null }), [key]: value });
    },
  });

  /** A cell that means nothing for its unit is shut, unless it holds something that must be cleared. */
  function ruleField(key: keyof State, width: number, isOn: boolean, hasRule: (unit?: UnitDraft) => boolean): Column {
    const column = field(key, width, () => isOn);
    const applies = (scenario: ScenarioDraft, row: number) =>
      hasRule(units.get(names[row])) && (stateOf(scenario, row)?.on ?? isOn) === isOn;
    return {
      ...column,
      locked: (scenario, row) => !applies(scenario, row) && (stateOf(scenario, row)?.[key] ?? null) === null,
      placeholder: (scenario, row) =>
        applies(scenario, row) && stateOf(scenario, row) ? column.placeholder?.(scenario, row) : undefined,
    };
  }

  const hasModes = (unit?: UnitDraft) => !!unit?.modes;
  const modeNames = [...new Set(plant.units.flatMap(({ modes = [] }) => modes.map(({ name }) => name)))];
  const modeColumns: Column[] = [
    {
      ...ruleField('mode', widthFor(modeNames, 64, 130), true, hasModes),
      text: true,
      choices: modeNames,
      choicesAt: (row) => units.get(names[row])?.modes?.map(({ name }) => name) ?? [],
    },
    ruleField('modeHours', 98, true, hasModes),
  ];
  const runsDown = plant.units.some(({ runDown }) => runDown?.length) || isGiven('runningDown');

  const columns: Column[] = [
    { ...nameColumn('Unit', names), width: 16 + widthFor(names, 90, 200), swatch: (_, row) => unitColor(row) },
    {
      ...entryColumn(names, 'initial', 'on', 100),
      text: true,
      choices: ['On', 'Off', ...(runsDown ? [RUNNING_DOWN] : []), LONG_OFF],
      path(row, { initial = [] }) {
        const index = initial.findIndex(({ unit }) => unit === names[row]);
        return index < 0
          ? undefined
          : ['scenario', 'initial', index, initial[index].runningDown ? 'runningDown' : 'on'];
      },
      read: readState,
      write: writeState,
    },
    field('hours', 80, () => false),
    {
      ...field('mw', 80, (mw) => mw !== 0),
      placeholder: (scenario, row) => (stateOf(scenario, row)?.on ? 'not known' : undefined),
    },
    ...(modeNames.length > 0 || isGiven('mode') || isGiven('modeHours') ? modeColumns : []),
    ...(plant.units.some(hasRunUp) || isGiven('onInHours') ? [ruleField('onInHours', 112, false, hasRunUp)] : []),
    soleColumn(names, 'startCaps', 'starts', 68),
  ];
  return {
    columns,
    rowCount: () => names.length,
    rowNames: names,
    lists: [
      { path: ['scenario', 'initial'], column: 1 },
      { path: ['scenario', 'startCaps'], column: columns.length - 1 },
    ],
  };
}
