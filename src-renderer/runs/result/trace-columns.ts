import type { FmsgStep, LayerStatistics, LrStep, MilpStep } from '../../../src-main/model/result';
import { inShownMark } from '../../../src-main/model/words/shown-mark';
import type { Method } from '../../../src-main/model/options/solve-options';
import { formatNumber } from '../../../src-main/model/words';
import { moneyText, NO_VALUE, secondsText } from '../run-words';
import type { Column } from '../tables/column';

/** Every method's steps, so that one table can show any of them. */
export type AnyStep = Partial<FmsgStep & LrStep & MilpStep>;
type NumberKey = Exclude<keyof AnyStep, 'outcome' | 'by'>;

/** Four digits of a number of any size. */
export function sizeText(value: number | undefined): string {
  if (value === undefined) return NO_VALUE;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e9)) return inShownMark(value.toExponential(2));
  return formatNumber(value, size < 1 ? 5 : Math.max(0, 3 - Math.floor(Math.log10(size))));
}

const OUTCOMES: Record<FmsgStep['outcome'], string> = {
  update: 'Update v and c',
  feasible: 'Feasible',
  'none-proved': 'None, proved',
  'none-found': 'None found',
};

const column = (key: NumberKey, label: string, width?: number, format = sizeText): Column<AnyStep> => ({
  label,
  width,
  number: true,
  text: (step) => format(step[key]),
});

export const PROFIT_HINT = ' The method works in costs, so a negative figure here is a profit.';

export const TRACES: Record<Method, { hint: string; columns: Column<AnyStep>[] }> = {
  fmsg: {
    hint: 'Each row asks for a point with L at most the level H. An infeasible point updates v and c, a feasible one lowers H, and a proved “none” puts the bound at H or above.',
    columns: [
      column('n', 'n', 48),
      column('k', 'k', 48),
      column('H', 'Level H', 128, moneyText),
      column('delta', 'Δ', 90),
      column('c', 'c', 84),
      { label: 'Answer', width: 124, text: ({ outcome }) => (outcome ? OUTCOMES[outcome] : '') },
      { label: 'By', text: ({ by = '' }) => by },
      column('L', 'L', 128, moneyText),
      column('violation', '‖f‖ (MW)', 84),
      column('step', 'Step s', 84),
    ],
  },
  lr: {
    hint: 'Each row is one subgradient step on the ordinary dual, whose best value is the bound.',
    columns: [
      column('iteration', 'Iteration'),
      column('dualValue', 'Dual value', undefined, moneyText),
      column('violation', 'Violation (MW)'),
      column('step', 'Step'),
    ],
  },
  milp: {
    hint: 'Each row is one run of HiGHS. Tangents are added to the cost curves until the true cost meets the bound.',
    columns: [
      column('round', 'Round'),
      column('tangents', 'Tangents'),
      column('lowerBound', 'Bound', undefined, moneyText),
      column('cost', 'Cost', undefined, moneyText),
    ],
  },
};

export const LAYER_COLUMNS: Column<LayerStatistics>[] = [
  { label: 'Layer', text: ({ name }) => name },
  { label: 'Answers', width: 80, number: true, text: ({ answers }) => formatNumber(answers) },
  { label: 'Time', width: 80, number: true, text: ({ seconds }) => secondsText(seconds) },
];
