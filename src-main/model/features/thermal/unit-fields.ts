import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { formatGiven } from '../../words';
import { FUEL_REFERENCE } from '../fuel';
import {
  AMBIENT,
  CURVE_FIELDS,
  FORBIDDEN_RANGES,
  MODES,
  OUTPUT_FIELDS,
  RUN_DOWN,
  START_COSTS,
  TRANSITIONS,
} from './part-fields';
import type { Unit } from './schema';
import { curveAndStartTables } from './unit-tables';

export const UNIT_FIELDS = {
  name: NAME,
  ...OUTPUT_FIELDS,
  stopCost: {
    label: 'stop cost',
    reportTitle: false,
    measure: 'money',
    editor: { hint: 'The cost of each stop', whenEmpty: 'none' },
  },
  rampUpMwPerHour: {
    label: 'ramp up',
    measure: 'MW/h',
    editor: { heading: 'Ramp ↑', hint: 'How fast the output may rise', whenEmpty: 'no limit' },
  },
  rampDownMwPerHour: {
    label: 'ramp down',
    measure: 'MW/h',
    editor: { heading: 'Ramp ↓', hint: 'How fast the output may fall', whenEmpty: 'no limit' },
  },
  startLimitMw: {
    label: 'start limit',
    measure: 'MW',
    editor: { hint: 'The most output in the first period of a run', whenEmpty: 'max' },
  },
  stopLimitMw: {
    label: 'stop limit',
    measure: 'MW',
    editor: { hint: 'The most output in the last period of a run', whenEmpty: 'max' },
  },
  minUpHours: {
    label: 'minimum up time',
    reportTitle: 'minimum up',
    measure: 'h',
    editor: { heading: 'Min up', hint: 'Once started, it stays on this long', whenEmpty: 'none' },
  },
  minDownHours: {
    label: 'minimum down time',
    reportTitle: 'minimum down',
    measure: 'h',
    editor: { heading: 'Min down', hint: 'Once stopped, it stays off this long', whenEmpty: 'none' },
  },
  ...CURVE_FIELDS,
  startCosts: START_COSTS,
  startFuel: {
    ...FUEL_REFERENCE,
    label: 'start fuel',
    reportTitle: false,
    editor: { hint: 'The fuel that its starts burn', whenEmpty: "the unit's fuel" },
  },
  runDown: RUN_DOWN,
  forbiddenMw: FORBIDDEN_RANGES,
  ambient: AMBIENT,
  modes: MODES,
  transitions: TRANSITIONS,
} satisfies Fields<Unit>;

export const UNITS: Field = {
  label: 'list of units',
  list: {
    noun: 'unit',
    nameKey: 'name',
    most: LIMITS.units,
    isSubject: true,
    isRequired: true,
    isLong: true,
    countsAsRows: true,
    summarise: ({ minMw, maxMw }: Unit) => `${formatGiven(minMw)} to ${formatGiven(maxMw)} MW`,
    moreTables: curveAndStartTables,
  },
  fields: UNIT_FIELDS,
};

export const UNIT_REFERENCE: Field = { label: 'unit', refersTo: ['unit'] };
