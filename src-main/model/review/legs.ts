import { spansWhere } from '../basics/spans';
import type { Case, UnitWindow } from '../case';
import { covers } from '../desk/outages';
import type { Plan } from '../plan';
import { remainingCase } from '../plan/carry-over';
import { keptCase, keptPlan } from '../plan/kept';
import { withTripsObeyed } from '../plan/trips';

/** A trip, or another window that the day's first plan did not have. */
export interface Unforeseen {
  window: UnitWindow;
  /** The period, counted from 1, as which it became known. */
  knownFrom: number;
}

/**
 * The day from one piece of news to the next. A trip is the beginning of a case and never the middle of one, where it
 * would be an ordered stop, with a run-down and a minimum up time.
 */
export interface Leg {
  /** From its first period to the horizon's end, with the windows that were known by then. */
  case: Case;
  /** The number of periods before it. */
  offset: number;
  periods: number;
}

/** What some windows say, and others do not. */
export function windowsBeyond(windows: UnitWindow[], others: UnitWindow[]): UnitWindow[] {
  return windows.flatMap((window) => {
    const isNew = (period: number) =>
      period >= window.from && !others.some((other) => covers(other, { ...window, from: period, to: period }));
    return spansWhere(window.to, (at) => isNew(at + 1)).map(({ from, to }) => ({ ...window, from, to }));
  });
}

/** The case with all after its first so many periods as a look-ahead. */
export function orderedFor(whole: Case, periods: number): Case {
  const lookAheadPeriods = whole.scenario.demandMw.length - periods || undefined;
  return { ...whole, scenario: { ...whole.scenario, lookAheadPeriods } };
}

/** Of a leg's case and a plan for it: the part that came to pass. */
export function passedPart(leg: Leg, plan: Plan): { case: Case; plan: Plan } {
  const cut = orderedFor(leg.case, leg.periods);
  return { case: keptCase(cut), plan: keptPlan(cut, plan) };
}

/** Takes the first so many periods of a case leg by leg. Each begins as the plan that is given for the one before ends. */
export class Legs {
  /** Undefined once all are done. */
  present: Leg | undefined;

  constructor(
    whole: Case,
    private readonly unforeseen: Unforeseen[],
    private readonly periods: number,
  ) {
    const news = unforeseen.map(({ window }) => window);
    const windows = whole.scenario.windows && windowsBeyond(whole.scenario.windows, news);
    this.present = this.legAt({ ...whole, scenario: { ...whole.scenario, windows } }, 0);
  }

  advance(plan: Plan): void {
    if (!this.present) return;
    const { case: own, offset, periods } = this.present;
    const done = offset + periods;
    this.present = done < this.periods ? this.legAt(remainingCase(own, plan, periods), done) : undefined;
  }

  private legAt(rest: Case, offset: number): Leg {
    const horizon = rest.scenario.demandMw.length;
    const news = this.unforeseen
      .filter(({ knownFrom }) => knownFrom === offset + 1)
      .map(({ window }) => ({ ...window, from: window.from - offset, to: Math.min(window.to - offset, horizon) }))
      .filter(({ from, to }) => from <= to);
    const later = this.unforeseen.map(({ knownFrom }) => knownFrom - 1).filter((done) => done > offset);
    const scenario =
      news.length > 0
        ? withTripsObeyed({ ...rest.scenario, windows: [...(rest.scenario.windows ?? []), ...news] })
        : rest.scenario;
    return { case: { ...rest, scenario }, offset, periods: Math.min(this.periods, ...later) - offset };
  }
}
