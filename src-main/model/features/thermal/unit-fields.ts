import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { formatGiven } from '../../words';
import { FUEL_REFERENCE } from '../fuel';
import { describeCurve } from './curve';
import type { Curve, Unit } from './schema';
import { curveAndStartTables } from './unit-tables';

type Tier = NonNullable<Unit['startCosts']>[number];

/** @param amount What the curve gives an hour. */
function curveField(label: string, amount: 'money' | 'GJ'): Field {
  return {
    label,
    reportTitle: false,
    describe: describeCurve,
    fields: {
      kind: { label: 'kind' },
      a: { label: 'quadratic coefficient', measure: `${amount}/MW²h` },
      b: { label: 'linear coefficient', measure: `${amount}/MWh` },
      c: { label: 'constant', measure: `${amount}/h` },
      points: {
        label: 'list of points',
        list: { noun: 'point', most: LIMITS.curvePoints },
        fields: { mw: { label: 'output', measure: 'MW' }, perHour: { label: 'value an hour', measure: `${amount}/h` } },
      },
    } satisfies Fields<Curve>,
  };
}

const describeTier = ({ cost, afterHours }: Tier) => `${formatGiven(cost)} after ${formatGiven(afterHours)} h`;

export const UNIT_FIELDS = {
  name: NAME,
  minMw: {
    label: 'minimum output',
    title: 'minimum',
    measure: 'MW',
    editor: { heading: 'Min', hint: 'The least output while on' },
  },
  maxMw: {
    label: 'maximum output',
    title: 'maximum',
    measure: 'MW',
    editor: { heading: 'Max', hint: 'The most output' },
  },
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
  cost: { ...curveField('cost curve', 'money'), hidesKey: true },
  fuel: { ...FUEL_REFERENCE, reportTitle: false },
  heat: curveField('heat curve', 'GJ'),
  startCosts: {
    label: 'list of start costs',
    title: 'start costs',
    reportTitle: false,
    describe: (tiers: Tier[]) => tiers.map(describeTier).join('; ') || undefined,
    list: { noun: 'start tier', most: LIMITS.startTiers },
    fields: {
      afterHours: { label: 'time off', measure: 'h', editor: { heading: 'Off for at least' } },
      cost: { label: 'cost', title: 'start cost', measure: 'money' },
    } satisfies Fields<Tier>,
  },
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
