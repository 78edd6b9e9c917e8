import type { Scenario } from '../../../model/case';
import type { Cause } from '../../../model/result';
import { SYSTEM_TOLERANCE_MW } from '../../../model/basics/tolerances';
import { capitalise, countOf, formatMw, formatNumber, listOf } from '../../../model/words';
import { reserveFields, shortageFields, surplusFields } from '../fields';
import { periodName } from '../../../model/time/period-words';
import type { PeriodNeeds } from './period-needs';
import { causeOf, type Field, type Why } from '../reason';
import type { UnitReach } from './unit-reach';

const UNITS_QUOTED = 3;

/** What the units can do together in one period. */
export interface Totals {
  lowMw: number;
  highMw: number;
  topMw: number;
  headroomMw: number;
}

export function totalsOf(units: UnitReach[]): Totals {
  const totals = { lowMw: 0, highMw: 0, topMw: 0, headroomMw: 0 };
  for (const { cannotRun, mustRun, range, topMw, whileOff } of units) {
    totals.lowMw += mustRun ? range.lowMw : whileOff.lowMw;
    totals.highMw += Math.max(cannotRun ? 0 : range.highMw, mustRun ? 0 : whileOff.highMw);
    totals.topMw += Math.max(cannotRun ? 0 : topMw, mustRun ? 0 : whileOff.highMw);
    if (!cannotRun) totals.headroomMw += Math.max(topMw - range.lowMw, 0);
  }
  return totals;
}

/** A unit whose own rules keep it both on and off. */
export function conflictCause(
  scenario: Scenario,
  { terms, mustRun, cannotRun }: UnitReach,
  period: number,
): Cause | undefined {
  if (!mustRun || !cannotRun) return undefined;
  const [on, off] = [mustRun(), cannotRun()];
  const { name } = terms.unit;
  const obstacle = off.text.replace(`${on.text}, but `, '');
  const sentences = [
    `${name} can be neither on nor off in ${periodName(scenario, period)}.`,
    `It must run: ${on.text}.`,
    `It cannot: ${obstacle}.`,
  ];
  return causeOf(sentences, [off, on, { periods: [period + 1], fields: [] }], [name]);
}

/** A period whose demand or reserve lies outside what the units can do together. */
export function periodCause(
  scenario: Scenario,
  needs: PeriodNeeds,
  units: UnitReach[],
  totals: Totals,
): Cause | undefined {
  if (needs.leastMw > totals.highMw + SYSTEM_TOLERANCE_MW) return shortage(scenario, needs, units, totals);
  if (totals.lowMw > needs.mostMw + SYSTEM_TOLERANCE_MW) return surplus(scenario, needs, units, totals);
  const spareMw = Math.min(totals.topMw - needs.leastMw, totals.headroomMw);
  return needs.reserveMw > spareMw + SYSTEM_TOLERANCE_MW ? reserveShortage(scenario, needs, units, spareMw) : undefined;
}

/** One unit's part in a cause: how many MW it accounts for, what it does, and why. */
interface Part {
  unit: string;
  mw: number;
  does: string;
  why: Why;
}

function shortage(scenario: Scenario, needs: PeriodNeeds, units: UnitReach[], { highMw }: Totals): Cause {
  const { period, demandMw, leastMw } = needs;
  const missingMw = leastMw - highMw;
  const parts = heldBack(units, (unit) => unit.range.highMw);
  const helpers = needs.helpers('more');
  const others =
    leastMw < demandMw ? ` from the units, after ${formatMw(demandMw - leastMw)} of ${listOf(helpers.words)}` : '';
  const need = `${capitalise(periodName(scenario, period))} needs ${formatMw(leastMw)}${others}`;
  const fields = [...shortageFields(scenario, period), ...helpers.fields];
  const missing = `${formatMw(missingMw)} is missing`;
  if (units.length === 1 && parts.length === 1) {
    const [{ unit, why }] = parts;
    const reason = why();
    const does = highMw > 0 ? `can reach only ${formatNumber(highMw, 4)}` : 'cannot run';
    const sentences = [`${need}, but ${unit} ${does}: ${reason.text}.`, `${missing}.`];
    return causeOf(sentences, [{ periods: [period + 1], fields }, reason], [unit], missingMw);
  }
  const headline = `${need}, but the units can reach only ${formatNumber(highMw, 4)}${parts.length ? '' : ' at full output'}: ${missing}.`;
  return assemble(headline, parts, period, fields, parts.length ? [] : units, missingMw);
}

function reserveShortage(scenario: Scenario, needs: PeriodNeeds, units: UnitReach[], spareMw: number): Cause {
  const { period, demandMw, reserveMw } = needs;
  const missingMw = reserveMw - spareMw;
  const parts = heldBack(units, (unit) => unit.topMw);
  const need = `${capitalise(periodName(scenario, period))} needs ${formatMw(reserveMw)} of reserve on top of its demand of ${formatMw(demandMw)}`;
  const headline = `${need}, but the units can hold only ${formatNumber(spareMw, 4)} spare${parts.length ? '' : ' with all of them on'}: ${formatMw(missingMw)} is missing.`;
  const fields = [...reserveFields(scenario, period), ...shortageFields(scenario, period)];
  return assemble(headline, parts, period, fields, parts.length ? [] : units, missingMw);
}

function surplus(scenario: Scenario, needs: PeriodNeeds, units: UnitReach[], { lowMw }: Totals): Cause {
  const { period, demandMw, mostMw } = needs;
  const excessMw = lowMw - mostMw;
  const parts = units.flatMap(({ terms, mustRun, range, passages, whileOff }): Part[] => {
    if (passages && whileOff.lowMw > 0) {
      const mw = whileOff.lowMw;
      return [{ unit: terms.unit.name, mw, does: `gives ${formatMw(mw)}`, why: passages.underWay(period) }];
    }
    if (!mustRun || range.lowMw === 0) return [];
    const why = () => {
      const [on, low] = [mustRun(), range.whyLow()];
      const text = on.text === low.text ? on.text : `${on.text}, and ${low.text}`;
      return { text, periods: [...on.periods, ...low.periods], fields: [...on.fields, ...low.fields] };
    };
    return [{ unit: terms.unit.name, mw: range.lowMw, does: `must give at least ${formatMw(range.lowMw)}`, why }];
  });
  const helpers = needs.helpers('less');
  const others = helpers.words.length > 0 ? `, after ${listOf(helpers.words.reverse())}` : '';
  const headline = `${capitalise(periodName(scenario, period))} has a demand of ${formatMw(demandMw)}, but supply cannot fall below ${formatNumber(demandMw + excessMw, 4)}${others}: ${formatMw(excessMw)} is too much.`;
  return assemble(headline, parts, period, [...surplusFields(scenario, period), ...helpers.fields], [], excessMw);
}

function heldBack(units: UnitReach[], mostOf: (unit: UnitReach) => number): Part[] {
  return units.flatMap((reach) => {
    const { name, maxMw } = reach.terms.unit;
    const offMw = reach.whileOff.highMw;
    const cannot = offMw > 0 ? `cannot be on, and gives at most ${formatMw(offMw)}` : 'cannot run';
    if (reach.cannotRun) return { unit: name, mw: maxMw - offMw, does: cannot, why: reach.cannotRun };
    const why = reach.range.whyHigh;
    const mw = mostOf(reach);
    return why && mw < maxMw ? { unit: name, mw: maxMw - mw, does: `can reach only ${formatMw(mw)}`, why } : [];
  });
}

/** The headline, then a sentence for each of the units that account for most. */
function assemble(
  headline: string,
  parts: Part[],
  period: number,
  fields: Field[],
  alsoNamed: UnitReach[],
  missingMw: number,
): Cause {
  parts.sort((a, b) => b.mw - a.mw);
  const quoted = parts.slice(0, UNITS_QUOTED).map((part) => ({ ...part, ...part.why() }));
  const sentences = [headline, ...quoted.map(({ unit, does, text }) => `${unit} ${does}: ${text}.`)];
  if (parts.length > UNITS_QUOTED)
    sentences.push(`Such rules hold ${countOf(parts.length - UNITS_QUOTED, 'more unit')}.`);
  const names = [...parts.map(({ unit }) => unit), ...alsoNamed.map(({ terms }) => terms.unit.name)];
  // A window or an initial state is the day's own input, so it is likelier to be wrong than the plant's data.
  const ofTheDay = quoted
    .flatMap((part) => part.fields)
    .filter(({ path }) => path[1] === 'windows' || path[1] === 'initial');
  return causeOf(sentences, [{ periods: [period + 1], fields: [...ofTheDay, ...fields] }, ...quoted], names, missingMw);
}
