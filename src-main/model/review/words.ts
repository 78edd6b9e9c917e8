import { COST_KIND_LABELS, formatGap } from '../result/words';
import type { CostByKind } from '../features';
import { capitalise, formatFixed, formatMoney, formatMwh } from '../words';
import type { Hindsight } from './hindsight';
import type { DayReview } from './review-day';
import type { Output } from './sides';

/** Less than this prints as no energy at all. */
const LEAST_MWH = 0.05;

/** Those whose key would not do as a name. */
const RULE_NAMES: Record<string, string> = {
  ambient: 'Maximum at the temperature',
  'co2-cap': 'CO2 cap',
  crew: 'Start crew',
  holding: 'Reserve held',
  limits: 'Output limits',
  market: 'Market limit',
  'minimum-down': 'Minimum down time',
  'minimum-up': 'Minimum up time',
  'mode-time': 'Minimum time in a mode',
  product: 'Reserve product',
  'run-up': 'Run-up or run-down',
  'store-end': "Store's end level",
  transition: 'Change of mode',
  window: 'Outage or must-run',
};

export const ruleName = (rule: string): string => RULE_NAMES[rule] ?? capitalise(rule.replace('-', ' '));

/** As in "+12.5". */
export function formatChange(value: number, decimals: number): string {
  const text = formatFixed(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

export function describeDelivery({ demand, hindsightCase }: DayReview): string {
  const { mwh, deliveredMwh, aboveMwh, belowMwh } = demand;
  if (aboveMwh + belowMwh < LEAST_MWH) return `The plant delivered the demand of ${formatMwh(mwh, 1)}.`;
  const { shortPrice, surplusPrice } = hindsightCase.scenario.imbalance ?? {};
  const unpriced =
    'no price, so the plan and the actual are for different energy. Hindsight is for what was delivered.';
  const pricing =
    shortPrice !== undefined && surplusPrice !== undefined
      ? "Both are in the actual cost, at the scenario's imbalance prices, so hindsight is for the demand."
      : (shortPrice ?? surplusPrice) === undefined
        ? `That difference has ${unpriced}`
        : `The ${shortPrice === undefined ? 'surplus' : 'shortfall'} is in the actual cost. The other has ${unpriced}`;
  return (
    `The plant delivered ${formatMwh(deliveredMwh, 1)} against a demand of ${formatMwh(mwh, 1)}: ` +
    `${formatMwh(aboveMwh, 1)} above it in some periods, and ${formatMwh(belowMwh, 1)} below it in others. ${pricing}`
  );
}

export function describeHindsight(review: DayReview, { cost, gap, remark }: Hindsight): string {
  if (cost === undefined) return `There is no plan in hindsight. ${remark}`;
  const money = (amount: number) => formatMoney(amount, review.hindsightCase.plant.currency);
  const above = review.actual.cost - cost;
  const excuse = review.findings.length > 0 ? ', but it did not keep every rule' : '';
  const verdict = above > -0.005 ? `${money(Math.max(above, 0))} more` : `${money(-above)} less${excuse}`;
  const proof = gap === undefined ? '' : `, with a proven gap of ${formatGap(gap)}`;
  return [`The best plan in hindsight costs ${money(cost)}${proof}. The actual cost ${verdict}.`, remark]
    .join(' ')
    .trim();
}

export interface OutputRow {
  name: string;
  plan: Output;
  actual: Output;
  hindsight?: Output;
  /** The actual less the plan, in the period where they are farthest apart. */
  largestMw: number;
}

/** The units, then the plan's other parts. */
export function outputRows({ plan, actual }: DayReview, hindsight?: Hindsight | null): OutputRow[] {
  return (['units', 'others'] as const).flatMap((list) =>
    actual[list].map((own) => {
      const named = (outputs?: Output[]) => outputs?.find(({ name }) => name === own.name);
      const planned = named(plan[list]) ?? { name: own.name, mw: own.mw.map(() => 0), energyMwh: 0 };
      const largestMw = own.mw
        .map((mw, at) => mw - planned.mw[at])
        .reduce((most, mw) => (Math.abs(mw) > Math.abs(most) ? mw : most), 0);
      return { name: own.name, plan: planned, actual: own, hindsight: named(hindsight?.[list]), largestMw };
    }),
  );
}

/** The heading and the text of each figure in a table by unit. */
export const OUTPUT_COLUMNS: [title: string, text: (row: OutputRow) => string][] = [
  ['Plan MWh', ({ plan }) => formatFixed(plan.energyMwh, 1)],
  ['Actual MWh', ({ actual }) => formatFixed(actual.energyMwh, 1)],
  ['Difference', ({ plan, actual }) => formatChange(actual.energyMwh - plan.energyMwh, 1)],
  ['Farthest MW', ({ largestMw }) => formatChange(largestMw, 1)],
  ['Hindsight MWh', ({ hindsight }) => (hindsight ? formatFixed(hindsight.energyMwh, 1) : '')],
  ['Starts (plan)', ({ plan, actual }) => (actual.starts === undefined ? '' : `${actual.starts} (${plan.starts})`)],
  ['Plan cost', ({ plan }) => (plan.cost === undefined ? '' : formatFixed(plan.cost, 0))],
  ['Actual cost', ({ actual }) => (actual.cost === undefined ? '' : formatFixed(actual.cost, 0))],
];

/** Each kind of cost that any side has, and then the total: a label, and the plan's, the actual's and hindsight's. */
export function costRows({ plan, actual }: DayReview, hindsight?: Hindsight | null): string[][] {
  const sides = [plan, actual, hindsight];
  const row = (label: string, amounts: (number | undefined)[]) => [
    label,
    ...amounts.map((amount) => (amount === undefined ? '' : formatFixed(amount, 2))),
  ];
  const kinds = (Object.keys(COST_KIND_LABELS) as (keyof CostByKind)[]).filter((kind) =>
    sides.some((side) => side?.costByKind?.[kind]),
  );
  return [
    ...kinds.map((kind) =>
      row(
        COST_KIND_LABELS[kind],
        sides.map((side) => side?.costByKind && (side.costByKind[kind] ?? 0)),
      ),
    ),
    row(
      'Total',
      sides.map((side) => side?.cost),
    ),
  ];
}
