import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { capitalise, formatGiven } from '../../words';
import { FUEL_REFERENCE } from '../fuel';
import { describeCurve } from './curve';
import type { AmbientRow, Curve, ForbiddenRange, Mode, StartTier, Step, Transition } from './schema';
import { describeSteps } from './steps';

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

export const CURVE_FIELDS = {
  cost: { ...curveField('cost curve', 'money'), hidesKey: true },
  fuel: { ...FUEL_REFERENCE, reportTitle: false },
  heat: curveField('heat curve', 'GJ'),
} satisfies Record<string, Field>;

export const describeYesNo = (value: unknown) => (value ? 'yes' : 'no');

function stepsField(label: string): Field {
  return {
    label,
    reportTitle: false,
    describe: describeSteps,
    list: { noun: `${label} step`, most: LIMITS.steps, tableTitle: `${capitalise(label)} steps` },
    fields: {
      hours: { label: 'duration', measure: 'h', editor: { heading: 'For' } },
      mw: { label: 'output', measure: 'MW', editor: { hint: 'The mean output of the step; 0 is notice or warming' } },
    } satisfies Fields<Step>,
  };
}

export const RUN_DOWN = stepsField('run-down');

function describeTier({ cost, afterHours, fuelGj, runUp = [] }: StartTier): string {
  const fuel = fuelGj === undefined ? '' : ` and ${formatGiven(fuelGj)} GJ`;
  const steps = runUp.length > 0 ? ` (run-up: ${describeSteps(runUp)})` : '';
  return `${formatGiven(cost)}${fuel} after ${formatGiven(afterHours)} h${steps}`;
}

export const START_COSTS: Field = {
  label: 'list of start costs',
  title: 'start costs',
  reportTitle: false,
  describe: (tiers: StartTier[]) => tiers.map(describeTier).join('; ') || undefined,
  list: { noun: 'start tier', most: LIMITS.startTiers },
  fields: {
    afterHours: { label: 'time off', measure: 'h', editor: { heading: 'Off for at least' } },
    cost: { label: 'cost', title: 'start cost', measure: 'money' },
    fuelGj: {
      label: 'fuel of the start',
      measure: 'GJ',
      editor: { heading: 'Start fuel', hint: 'Burnt in the first period on, at its price', whenEmpty: 'none' },
    },
    runUp: stepsField('run-up'),
  } satisfies Fields<StartTier>,
};

export const FORBIDDEN_RANGES: Field = {
  label: 'list of forbidden ranges',
  title: 'forbidden ranges',
  reportTitle: false,
  describe: (ranges: ForbiddenRange[]) =>
    ranges.map(({ from, to }) => `${formatGiven(from)} to ${formatGiven(to)} MW`).join('; ') || undefined,
  list: { noun: 'forbidden range', most: LIMITS.forbiddenRanges, tableTitle: 'Forbidden ranges' },
  fields: {
    from: { label: 'lower end', measure: 'MW', editor: { heading: 'From' } },
    to: { label: 'upper end', measure: 'MW', editor: { heading: 'To' } },
  } satisfies Fields<ForbiddenRange>,
};

const describeAmbientRow = ({ celsius, maxFactor = 1, heatFactor = 1 }: AmbientRow) =>
  `at ${formatGiven(celsius)} °C maximum × ${formatGiven(maxFactor)}, heat × ${formatGiven(heatFactor)}`;

export const AMBIENT: Field = {
  label: 'ambient table',
  reportTitle: false,
  describe: (rows: AmbientRow[]) => rows.map(describeAmbientRow).join('; ') || undefined,
  list: { noun: 'ambient row', most: LIMITS.ambientRows, tableTitle: 'Effect of the temperature' },
  fields: {
    celsius: { label: 'temperature', measure: '°C' },
    maxFactor: {
      label: 'factor on the maximum',
      measure: '×',
      editor: { heading: 'Maximum', hint: "The share of the coldest day's maximum that is left", whenEmpty: '1' },
    },
    heatFactor: {
      label: 'factor on the heat',
      measure: '×',
      editor: { heading: 'Heat', hint: 'Multiplies the heat curve', whenEmpty: '1' },
    },
  } satisfies Fields<AmbientRow>,
};

export const OUTPUT_FIELDS = {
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
} satisfies Record<string, Field>;

export const MODE_FIELDS = {
  name: NAME,
  ...OUTPUT_FIELDS,
  ...CURVE_FIELDS,
  minHours: {
    label: 'minimum time',
    measure: 'h',
    editor: { heading: 'Min time', hint: 'It stays this long before it changes mode or stops', whenEmpty: 'none' },
  },
  canStart: {
    label: 'leave to start',
    title: 'can start',
    whenAbsent: 'yes',
    describe: describeYesNo,
    editor: { hint: 'The unit may start into this mode' },
  },
  canStop: {
    label: 'leave to stop',
    title: 'can stop',
    whenAbsent: 'yes',
    describe: describeYesNo,
    editor: { hint: 'The unit may stop from this mode' },
  },
} satisfies Fields<Mode>;

export const MODES: Field = {
  label: 'list of modes',
  reportTitle: false,
  list: { noun: 'mode', nameKey: 'name', most: LIMITS.modes, tableTitle: 'Modes' },
  fields: MODE_FIELDS,
};

function describeTransition({ from, to, cost, jumpMw }: Transition): string {
  const jump = jumpMw ? `, jump ${formatGiven(jumpMw)} MW` : '';
  return `${from} to ${to}${cost ? `, cost ${formatGiven(cost)}` : ''}${jump}`;
}

export const TRANSITIONS: Field = {
  label: 'list of transitions',
  title: 'transitions',
  reportTitle: false,
  describe: (transitions: Transition[]) => transitions.map(describeTransition).sort().join('; ') || 'no change allowed',
  list: { noun: 'transition', most: LIMITS.transitions, tableTitle: 'Transitions' },
  fields: {
    from: { label: 'mode left', editor: { heading: 'From' } },
    to: { label: 'mode entered', editor: { heading: 'To' } },
    cost: { label: 'cost', measure: 'money', editor: { whenEmpty: 'none' } },
    jumpMw: {
      label: 'jump',
      measure: 'MW',
      editor: { hint: 'How much wider the ramps are across this change', whenEmpty: 'none' },
    },
  } satisfies Fields<Transition>,
};
