import { sum } from '../basics/sum';
import type { Hindsight } from './hindsight';
import type { DayReview } from './review-day';

/** What is added up over a month. */
export interface ReviewFigures {
  planCost: number;
  actualCost: number;
  /** Null without a plan in hindsight. */
  hindsightCost: number | null;
  /** The actual's cost above that. It may be negative where the actual broke a rule. */
  avoidableCost: number | null;
  demandMwh: number;
  deliveredMwh: number;
  breaks: number;
}

export interface ReviewedDay extends ReviewFigures {
  day: string;
  currency: string | null;
  isPartial: boolean;
}

export interface ReviewedMonth extends ReviewFigures {
  /** As in 2026-03. */
  month: string;
  currency: string | null;
  days: number;
  daysWithHindsight: number;
}

export function figuresOf({ plan, actual, demand, breaks }: DayReview, hindsight?: Hindsight | null): ReviewFigures {
  const hindsightCost = hindsight?.cost ?? null;
  return {
    planCost: plan.cost,
    actualCost: actual.cost,
    hindsightCost,
    avoidableCost: hindsightCost === null ? null : actual.cost - hindsightCost,
    demandMwh: demand.mwh,
    deliveredMwh: demand.deliveredMwh,
    breaks: breaks.length,
  };
}

/** In the days' order. A month in which the plant's money changed has a row for each. */
export function monthsOf(days: ReviewedDay[]): ReviewedMonth[] {
  const groups = new Map<string, ReviewedDay[]>();
  for (const day of days) {
    const key = day.day.slice(0, 7) + day.currency;
    if (!groups.get(key)?.push(day)) groups.set(key, [day]);
  }
  return [...groups.values()].map((own) => {
    const total = (figure: keyof ReviewFigures) => sum(own.map((day) => day[figure] ?? 0));
    const daysWithHindsight = own.filter(({ hindsightCost }) => hindsightCost !== null).length;
    return {
      month: own[0].day.slice(0, 7),
      currency: own[0].currency,
      days: own.length,
      daysWithHindsight,
      planCost: total('planCost'),
      actualCost: total('actualCost'),
      hindsightCost: daysWithHindsight > 0 ? total('hindsightCost') : null,
      avoidableCost: daysWithHindsight > 0 ? total('avoidableCost') : null,
      demandMwh: total('demandMwh'),
      deliveredMwh: total('deliveredMwh'),
      breaks: total('breaks'),
    };
  });
}
