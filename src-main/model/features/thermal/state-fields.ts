import { LIMITS } from '../../basics/limits';
import { SPAN_FIELDS, type Field, type Fields } from '../../declarations/field';
import { formatGiven, periodSpan } from '../../words';
import { describeYesNo } from './part-fields';
import type { InitialState, UnitWindow } from './schema';
import { UNIT_REFERENCE } from './unit-fields';

/** What a sentence, a report and an editor call each kind of window. */
export const WINDOW_KINDS: Record<UnitWindow['kind'], { label: string; title: string; heading: string }> = {
  off: { label: 'outage', title: 'Outage', heading: 'Outage' },
  on: { label: 'must-run', title: 'Must run', heading: 'Must run' },
  derate: { label: 'derate', title: 'Derate', heading: 'Derate' },
  fixed: { label: 'fixed output', title: 'Fixed output', heading: 'Fixed' },
};

function describeInitial({
  unit,
  on,
  hours,
  mw,
  mode,
  modeHours,
  onInHours,
  runningDown,
}: InitialState): [string, string] {
  const parts = [
    `${on ? 'on' : 'off'} for ${formatGiven(hours)} h`,
    mw !== undefined && `at ${formatGiven(mw)} MW`,
    mode !== undefined && `in mode ${mode}${modeHours === undefined ? '' : ` for ${formatGiven(modeHours)} h`}`,
    runningDown && 'running down',
    onInHours !== undefined && `running up, on in ${formatGiven(onInHours)} h`,
  ];
  return [`${unit}: initial state`, parts.filter(Boolean).join(', ')];
}

function describeWindows(windows: UnitWindow[], _plant: unknown, nameSpan = periodSpan): [string, string][] {
  const spans = new Map<string, string[]>();
  for (const { unit, kind, from, to, mw } of [...windows].sort((a, b) => a.from - b.from || a.to - b.to)) {
    const label = `${unit}: ${WINDOW_KINDS[kind].label}`;
    const text = nameSpan(from, to) + (mw === undefined ? '' : ` at ${formatGiven(mw)} MW`);
    if (!spans.get(label)?.push(text)) spans.set(label, [text]);
  }
  return [...spans].map(([label, texts]) => [label, texts.join('; ')]);
}

export const INITIAL: Field = {
  label: 'initial state',
  isState: true,
  list: {
    noun: 'initial state',
    nameKey: 'unit',
    most: LIMITS.units,
    describe: (states: InitialState[]) => states.map(describeInitial),
    tableTitle: 'Initial state',
    whenIncomplete: 'A unit not listed has long been off.',
  },
  fields: {
    unit: { ...UNIT_REFERENCE, isUnique: true },
    on: { label: 'state', describe: (on) => (on ? 'On' : 'Off'), editor: { unit: 'at the start' } },
    hours: { label: 'time in that state', reportTitle: 'for', measure: 'h', editor: { heading: 'In that state for' } },
    mw: {
      label: 'output',
      measure: 'MW',
      editor: { hint: 'With it, the ramps and the stop limit hold into period 1' },
    },
    mode: { label: 'mode', editor: { hint: 'For a unit with modes that is on' } },
    modeHours: {
      label: 'time in that mode',
      reportTitle: 'in that mode for',
      measure: 'h',
      editor: { heading: 'In that mode for', whenEmpty: 'as long as on' },
    },
    onInHours: {
      label: 'time until it is on',
      reportTitle: 'on in',
      measure: 'h',
      editor: { heading: 'On in', hint: 'For a unit that is already running up', whenEmpty: 'not running up' },
    },
    runningDown: {
      label: 'run-down under way',
      title: 'running down',
      describe: describeYesNo,
      editor: { hint: 'It has stopped, and still follows its run-down' },
    },
  } satisfies Fields<InitialState>,
};

export const WINDOWS: Field = {
  label: 'list of windows',
  list: {
    noun: 'window',
    nameKey: 'unit',
    most: LIMITS.windows,
    isSpan: true,
    isLong: true,
    describe: describeWindows,
    tableTitle: 'Outages and other windows',
  },
  fields: {
    unit: UNIT_REFERENCE,
    kind: { label: 'kind', describe: (kind: UnitWindow['kind']) => WINDOW_KINDS[kind].title },
    ...SPAN_FIELDS,
    mw: {
      label: 'output',
      measure: 'MW',
      editor: { hint: 'The lowered maximum of a derate, or the output of a fixed window' },
    },
  } satisfies Fields<UnitWindow>,
};

export const AMBIENT_CELSIUS: Field = {
  label: 'ambient temperature',
  measure: '°C',
  series: 'mean',
  cannotBeginLater: true,
  editor: { heading: 'Temperature', hint: 'For the units that have an ambient table', whenEmpty: 'no effect' },
};
