import type { Case } from '../../model/case';
import { explainPricedPlan } from '../../model/explain';
import type { Cause, Result } from '../../model/result';
import { describeDays } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import { countOf, formatFixed, formatMoney, periodSpan } from '../../model/words';
import { describeGap, describeStatus, METHOD_LABELS, STATUS_LABELS } from '../../model/result/words';
import { describeUnmet } from '../../model/result/unmet-words';
import { planTables } from './plan-tables';
import { shortfallText } from './shortfall-text';

const WIDTH_OF_A_PIPE = 160;

/** A result for a person to read. The verdict comes last, where a long output leaves the cursor. */
export function resultText(solved: Case, result: Result, width = WIDTH_OF_A_PIPE): string {
  const { plant, scenario } = solved;
  const size = `${countOf(plant.units.length, 'unit')}, ${countOf(scenario.demandMw.length, 'period')} of ${countOf(scenario.periodMinutes, 'minute')}`;
  const heading = `${plant.name}: ${scenario.name}\n${[describeDays(scenario), size].filter(Boolean).join('; ')}`;
  const plan = result.units && { ...result, units: result.units };
  const tables = plan
    ? planTables(solved, { ...plan, ...explainPricedPlan(solved, plan, result.marginalPrice) }, width)
    : [];
  return [
    heading,
    ...tables,
    verdict(result, solved),
    ...(result.causes ?? []).map(causeText),
    ...shortfallText(solved, result, width),
  ].join('\n\n');
}

function verdict(result: Result, { plant: { currency }, scenario }: Case): string {
  const { status, cost, keptCost, lowerBound, method, seconds, notice } = result;
  return [
    cost !== undefined && `Cost    ${formatMoney(cost, currency)}`,
    keptCost !== undefined &&
      `Kept    ${formatMoney(keptCost, currency)} for ${periodSpan(1, keptPeriods(scenario))}; the rest is look-ahead, and is not ordered`,
    lowerBound !== undefined && `Bound   ${formatMoney(lowerBound, currency)}`,
    cost !== undefined && `Gap     ${describeGap(result, currency)}`,
    `Status  ${STATUS_LABELS[status]}. ${describeStatus(result)}`,
    ...(result.unmet ?? []).map((line) => `WARNING ${describeUnmet(line, scenario)}`),
    notice && `Notice  ${notice}`,
    `Method  ${METHOD_LABELS[method]}, ${formatFixed(seconds, 2)} s`,
  ]
    .filter(Boolean)
    .join('\n');
}

function causeText({ message, fields = [] }: Cause): string {
  return [
    message,
    ...(fields.length > 0 ? ['Inputs that could mend it:'] : []),
    ...fields.map(({ label }) => `  ${label}`),
  ].join('\n');
}
