import type { Case } from '../../model/case';
import { sum } from '../../model/basics/sum';
import { capitalise, formatMw, formatNumber, listOf } from '../../model/words';
import { BALANCE } from '../problem/rows';
import { shortageFields, surplusFields } from './fields';
import { firstPeriods } from './first-periods';
import { heldNeeds } from './held-needs';
import type { ViolationSolver } from './least-violation';
import { periodName } from '../../model/time/period-words';
import type { Field } from './reason';

export interface Headline {
  text: string;
  fields: Field[];
  missingMw?: number;
}

/** How nearly a period can be met when all those before it are. */
export function measureMiss(infeasible: Case, period: number, solver: ViolationSolver): Headline {
  const { scenario } = infeasible;
  const demandMw = scenario.demandMw[period];
  const name = periodName(scenario, period);
  const unmeasured = { text: `No plan gets through ${name}.`, fields: [] };
  const head = firstPeriods(infeasible, period + 1);

  const needs = heldNeeds(scenario, period).filter(({ mw }) => mw > 0);
  // A product is likelier to fall short by itself than to crowd out the reserve, so the last are asked first.
  const choices = [...needs.map((need) => [need]).reverse(), ...(needs.length > 1 ? [needs] : [])];
  for (const short of choices) {
    const missingMw = solver.solve(head, { minimised: { families: short.map(({ family }) => family), period } });
    if (missingMw === 'unknown') return unmeasured;
    if (missingMw === 'infeasible') continue;
    const asked = listOf(short.map((need) => `${formatMw(need.mw)} of ${need.name}`));
    const heldMw = formatNumber(sum(short.map(({ mw }) => mw)) - missingMw, 4);
    return {
      text: `${capitalise(name)} needs ${asked} on top of its demand of ${formatMw(demandMw)}, but no plan holds more than ${heldMw}: ${formatMw(missingMw)} is missing.`,
      fields: [...short.flatMap(({ fields }) => fields), ...shortageFields(scenario, period)],
      missingMw,
    };
  }

  const short = solver.solve(head, { minimised: { families: [BALANCE.name], period } });
  if (typeof short !== 'number') return unmeasured;
  const miss = `${formatMw(Math.abs(short))} is ${short < 0 ? 'too much' : 'missing'}`;
  return {
    text: `${capitalise(name)} needs ${formatMw(demandMw)}, but the nearest that any plan comes is ${formatNumber(demandMw - short, 4)}: ${miss}.`,
    fields: (short < 0 ? surplusFields : shortageFields)(scenario, period),
    missingMw: Math.abs(short),
  };
}
