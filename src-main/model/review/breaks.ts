import { spansWhere } from '../basics/spans';
import type { Case } from '../case';
import { checkPlan, type Finding } from '../checker';
import type { Plan } from '../plan';
import { inSpan } from '../time/period-words';
import { capitalise, listOf } from '../words';
import type { Leg } from './legs';
import type { MeteredNews } from './trips';
import { loosenedCase, steadiedPlan } from './meter-tolerance';

/** The findings on one rule and one unit. */
export interface RuleBreak {
  rule: string;
  unit?: string;
  /** Counted from 1. Empty where the rule spans the horizon. */
  periods: number[];
  /** As in "from 14:00 to 16:00". */
  when: string;
  /** What happened the first time. */
  message: string;
}

export interface Breaks {
  /** All that the checker finds, however small. */
  findings: Finding[];
  breaks: RuleBreak[];
  /** Those that meters which are a little out would explain. */
  withinTolerance: RuleBreak[];
}

const keyOf = ({ rule, unit, period }: Finding) => JSON.stringify([rule, unit, period]);

function group(findings: Finding[], { scenario }: Case): RuleBreak[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    // Only its message tells one cap from another.
    const key = JSON.stringify([finding.rule, finding.unit, finding.period ? '' : finding.message]);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return [...groups.values()].map((alike) => {
    const [{ rule, unit, message }] = alike;
    const periods = new Set(alike.flatMap(({ period }) => period ?? []));
    const spans = spansWhere(scenario.demandMw.length, (period) => periods.has(period + 1));
    const when =
      listOf(
        spans.map(({ from, to }) => inSpan(scenario, from, to)),
        4,
      ) || 'over the day';
    const text = message.replace(/^Period \d+: /, '').replace(/^The plan /, 'The plant ');
    return { rule, unit, periods: [...periods], when, message: unit ? text : capitalise(text) };
  });
}

/** With the day's numbers of the periods, in place of the leg's. */
function inTheDay(finding: Finding, offset: number): Finding {
  if (!finding.period || offset === 0) return finding;
  const period = finding.period + offset;
  return { ...finding, period, message: finding.message.replace(/^Period \d+/, `Period ${period}`) };
}

export function breaksOf(legs: (Leg & { plan: Plan })[], day: Case, unforeseen: MeteredNews[]): Breaks {
  const findingsOf = (check: (validCase: Case, plan: Plan) => { findings: Finding[] }) =>
    legs.flatMap((leg) => check(leg.case, leg.plan).findings.map((finding) => inTheDay(finding, leg.offset)));
  const findings = findingsOf(checkPlan);
  // The mean of the period in which a unit tripped is no output at which it ran.
  const isOfTrip = ({ unit, period }: Finding) =>
    unforeseen.some(({ window, partPeriod }) => partPeriod && unit === window.unit && period === partPeriod);
  const loosely = findingsOf((strict, plan) => checkPlan(loosenedCase(strict), steadiedPlan(strict, plan)));
  const lasting = new Set(loosely.filter((finding) => !isOfTrip(finding)).map(keyOf));
  const [real, slight] = [true, false].map((wanted) => findings.filter((one) => lasting.has(keyOf(one)) === wanted));
  return { findings, breaks: group(real, day), withinTolerance: group(slight, day) };
}
