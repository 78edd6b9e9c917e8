import { addBurns, burnOfUnit } from '../features/thermal/burn';
import { summariseUnit } from '../features/thermal/cost';
import type { ThermalDay } from '../features/thermal/day';
import type { Passage } from '../features/thermal/passages';
import { hoursOfSteps } from '../features/thermal/steps';
import { stopsAfter, type UnitDay } from '../features/thermal/unit-day';
import { termsOfUnits, type UnitTerms } from '../features/thermal/unit-terms';
import type { Case } from '../case';
import { planDay } from '../plan/plan-day';
import { layParts, type Part } from './parts';

interface Piece {
  day: UnitDay;
  offset: number;
  periods: number;
}

/** A run-up or run-down that was broken off as a period began. */
function brokenOff(passage: Passage, end: number, periodHours: number): Passage {
  const hoursDone = end * periodHours - passage.beginsAtHours;
  const steps = passage.steps
    .map((step, at) => ({ ...step, hours: Math.min(step.hours, hoursDone - hoursOfSteps(passage.steps.slice(0, at))) }))
    .filter(({ hours }) => hours > 0);
  return { ...passage, steps, end };
}

/** One that goes on over a joint is taken from the later piece, which has it whole. */
function passagesOf({ day, offset, periods }: Piece, next?: Piece): Passage[] {
  return day.passages
    .filter(({ first }) => first < periods)
    .flatMap((passage) => {
      if (!next || passage.end < periods) return passage;
      const goesOn = next.day.passages.some(({ kind, isUnderWay }) => isUnderWay && kind === passage.kind);
      return goesOn ? [] : brokenOff(passage, periods, day.periodHours);
    })
    .map(({ beginsAtHours, first, end, ...passage }) => ({
      ...passage,
      beginsAtHours: beginsAtHours + offset * day.periodHours,
      first: first + offset,
      end: end + offset,
    }));
}

function joinUnit(terms: UnitTerms, pieces: Piece[]): UnitDay {
  const laid = <Value>(of: (day: UnitDay) => Value[]) =>
    pieces.flatMap(({ day, periods }) => of(day).slice(0, periods));
  const moved = <Event extends { period: number }>(of: (day: UnitDay) => Event[]) =>
    pieces.flatMap(({ day, offset, periods }) =>
      of(day).flatMap((event) => (event.period < periods ? [{ ...event, period: event.period + offset }] : [])),
    );
  const passages = pieces.flatMap((piece, index) => passagesOf(piece, pieces[index + 1]));
  const inPassage = moved(({ passageIn }) => [...passageIn].map(([period, own]) => ({ period, own })));
  const passageAt = (period: number) => passages.findLast(({ first, end }) => first <= period && period < end);
  return {
    ...terms,
    on: laid(({ on }) => on),
    mw: laid(({ mw }) => mw),
    modes: laid(({ modes }) => modes).map((mode) => terms.unit.modes?.find(({ name }) => name === mode?.name)),
    switches: moved(({ switches }) => switches),
    modeExits: new Map(moved(({ modeExits }) => [...modeExits.values()]).map((exit) => [exit.period, exit])),
    passages,
    passageIn: new Map(inPassage.map(({ period, own }) => [period, passageAt(period) ?? own])),
    stopsAtCuts: new Map(
      pieces.map(({ day, offset, periods }) => [offset + periods - 1, stopsAfter(day, periods - 1)]),
    ),
  };
}

/**
 * Starts, stops and passages are those of each part in its own case. Read afresh from the joined outputs, a trip would
 * gain a run-down, and a corrected state a start that nobody ordered.
 */
export function joinUnits(whole: Case, parts: Part[]): ThermalDay {
  const days = layParts(parts).map((part) => ({ ...part, units: planDay(part.case, part.plan).units }));
  const piecesOf = (index: number) =>
    days.map(({ units, offset, periods }) => ({ day: units[index], offset, periods }));
  const units = termsOfUnits(whole).map((terms, index) => joinUnit(terms, piecesOf(index)));
  const burns = units.map(burnOfUnit);
  const unitSummaries = units.map((unit, index) => summariseUnit(unit, burns[index], whole.scenario.co2Price ?? 0));
  return { units, unitSummaries, burn: addBurns(burns) };
}
