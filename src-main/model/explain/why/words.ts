import { describeHold } from '../../features/thermal/hold-words';
import type { Hold } from '../../features/thermal/holds';
import { formatMoney, listOf } from '../../words';
import { reasonsIn, type Reason, type UnitWhy } from './index';

/** As in "the cap on Gas". */
function nameRule({ kind, name }: Reason): string {
  const names = {
    reserve: 'the reserve',
    product: `the reserve product ${name}`,
    'fuel-cap': `the cap on ${name}`,
    'co2-cap': 'the CO2 cap',
    contract: `the take-or-pay contract for ${name}`,
  };
  return names[kind];
}

const EFFECTS: Record<Reason['effect'], { opening: string; ending?: string }> = {
  on: { opening: 'Runs for', ending: ': its output could be had more cheaply' },
  off: { opening: 'Barred by', ending: ': too little is left for it to run' },
  down: { opening: 'Held back by' },
  up: { opening: 'Held up by' },
};

/** As in "Held back by the cap on Gas". */
export function labelReason(reason: Reason): string {
  return `${EFFECTS[reason.effect].opening} ${nameRule(reason)}`;
}

/** One sentence for each way in which these rules hold a unit. */
export function describeReasons(reasons: Reason[]): string[] {
  return Object.entries(EFFECTS).flatMap(([wanted, { opening, ending = '' }]) => {
    const names = reasons.filter(({ effect }) => effect === wanted).map(nameRule);
    return names.length > 0 ? `${opening} ${listOf(names)}${ending}.` : [];
  });
}

/** All that holds a unit in a period, which counts from 0, and then its incremental cost beside the marginal price. */
export function describeWhy(
  why: UnitWhy,
  period: number,
  {
    hold,
    holdSentence,
    price,
    currency,
  }: { hold: Hold; holdSentence?: string; price: number | null; currency?: string },
): string[] {
  const cost = why.incrementalCost[period];
  const reasons = reasonsIn(why, period);
  const isFree = !hold && reasons.every(({ effect }) => effect === 'on');
  const perMwh = (money: number | null) => (money === null ? 'undefined' : `${formatMoney(money, currency)} a MWh`);
  return [
    ...describeReasons(reasons),
    ...(hold || isFree ? [holdSentence ?? describeHold(hold, cost !== null)] : []),
    ...(cost === null ? [] : [`Incremental cost: ${perMwh(cost)}`, `Marginal price: ${perMwh(price)}`]),
  ];
}

/** One line of a table of what the plant's rules hold. Cost and price are ranges over its periods. */
export interface ReasonRow extends Reason {
  unit: string;
  cost: string;
  price: string;
}

export const REASONS_TITLE = 'Held by reserve, caps and contracts';
export const REASONS_NOTE =
  'Where one of these, and not its cost, decides what a unit does. The incremental cost is that of its next MWh.';

export function reasonRows(whyInMoney: UnitWhy[], marginalPrice: (number | null)[] = []): ReasonRow[] {
  return whyInMoney.flatMap(({ name, incrementalCost, reasons }) =>
    reasons.map((reason) => {
      const [cost, price] = [incrementalCost, marginalPrice].map((all) =>
        rangeOf(all.slice(reason.from - 1, reason.to)),
      );
      return { ...reason, unit: name, cost, price };
    }),
  );
}

function rangeOf(values: (number | null)[]): string {
  const known = values.filter((value) => value !== null);
  if (known.length === 0) return '';
  return [...new Set([Math.min(...known), Math.max(...known)].map((end) => formatMoney(end)))].join(' to ');
}
