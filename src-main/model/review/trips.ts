import type { Case } from '../case';
import { describeKind } from '../desk/outages';
import { meterToleranceMw, type MeterReadings } from '../meters/readings';
import type { Plan } from '../plan';
import { inSpan, periodName } from '../time/period-words';
import { listOf } from '../words';
import type { Unforeseen } from './legs';

/** An outage takes the whole of the period in which it begins, but the meter has what the unit gave until then. */
function beganWithin({ window }: Unforeseen, { plant }: Case, readings: MeterReadings): boolean {
  const { maxMw = 0 } = plant.units.find(({ name }) => name === window.unit) ?? {};
  const mw = readings.units.find(({ name }) => name === window.unit)?.mw ?? [];
  const gavePower = (period: number) => mw[period - 1] > meterToleranceMw(maxMw);
  return window.kind === 'off' && window.to > window.from && gavePower(window.from) && !gavePower(window.from + 1);
}

export interface MeteredNews extends Unforeseen {
  /** The period before its window, if the unit gave power for a part of that and then tripped. */
  partPeriod?: number;
}

/** What became known while the meters ran, with each trip from the first period in which its unit gave nothing. */
export function asMetered(unforeseen: Unforeseen[], whole: Case, readings: MeterReadings): MeteredNews[] {
  return unforeseen
    .filter(({ knownFrom }) => knownFrom <= readings.periods)
    .map((news) => {
      const { window, knownFrom } = news;
      if (!beganWithin(news, whole, readings)) return news;
      const from = window.from + 1;
      return {
        window: { ...window, from },
        knownFrom: knownFrom < window.from ? knownFrom : from,
        partPeriod: window.from,
      };
    });
}

export function describeUnforeseen(unforeseen: Unforeseen[], { scenario }: Case): string[] {
  const news = unforeseen
    .filter(({ knownFrom }) => knownFrom > 1)
    .map(
      ({ window, knownFrom }) =>
        `the ${describeKind(window)} of ${window.unit} only at ${periodName(scenario, knownFrom - 1)}`,
    );
  return news.length > 0
    ? [`Hindsight learns of ${listOf(news)}, as the plant did, and plans the rest again from there.`]
    : [];
}

/** The meters cannot tell a trip from a choice, so a unit that fell out of its plan counts as one that could have run. */
export function describeDropouts({ scenario }: Case, plan: Plan, actual: Plan): string[] {
  return actual.units.flatMap(({ name, on }) => {
    const planned = plan.units.find((unit) => unit.name === name)?.on ?? [];
    const isOut = (period: number) =>
      scenario.windows?.some(
        ({ unit, kind, from, to }) => unit === name && kind === 'off' && from <= period + 1 && period < to,
      );
    const isMissing = (period: number) => planned[period] === 1 && on[period] === 0 && !isOut(period);
    const first = on.findIndex((_, period) => isMissing(period) && isMissing(period + 1));
    if (first < 0) return [];
    const end = on.findIndex((_, period) => period > first && !isMissing(period));
    const when = inSpan(scenario, first + 1, end < 0 ? on.length : end);
    return `${name} was planned on but was off ${when}, and is taken to have been available. If it tripped, enter that as an outage.`;
  });
}
