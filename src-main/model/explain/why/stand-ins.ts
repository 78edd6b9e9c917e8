import { seriesAt } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { PlanDay } from '../../plan/plan-day';
import { exceeds, type Points, type Situation, type StandIn } from './evidence';
import { BINDING_MW, type RunningPoint } from './running-point';

/** More power that is to be had in a period, at a price a MWh. */
interface Offer {
  mw: number;
  price: number;
  point?: RunningPoint;
}

/** A unit's room is offered in so many blocks, each at its mean cost. */
const BLOCKS = 4;

function offersBesideUnits({ scenario, plan }: PlanDay, period: number): Offer[] {
  const { buy, sell } = scenario.market ?? {};
  const offer = (mw: number, price: number | number[] | undefined) =>
    price === undefined || mw <= BINDING_MW ? [] : [{ mw, price: seriesAt(price, period) }];
  const surplusPrice = seriesAt(scenario.imbalance?.surplusPrice ?? 0, period);
  return [
    ...offer(seriesAt(buy?.limitMw ?? Infinity, period) - (plan.boughtMw?.[period] ?? 0), buy?.price),
    ...offer(plan.soldMw?.[period] ?? 0, sell?.price),
    ...offer(scenario.demandMw[period] - (plan.shortMw?.[period] ?? 0), scenario.imbalance?.shortPrice),
    ...offer(plan.surplusMw?.[period] ?? 0, -surplusPrice),
    ...(scenario.renewables ?? []).flatMap(({ name, maxMw, costPerMwh = 0 }) => {
      const takenMw = plan.renewables?.find((source) => source.name === name)?.mw[period] ?? 0;
      return offer(seriesAt(maxMw, period) - takenMw, costPerMwh);
    }),
  ];
}

function offersOf(point: RunningPoint): Offer[] {
  const mw = point.riseMw / BLOCKS;
  let price = -Infinity;
  return Array.from({ length: BLOCKS }, (_, block) => {
    const fromMw = point.mw + block * mw;
    // A cheap block is not to be had before a dear one below it.
    price = Math.max(price, (point.costAt(fromMw + mw) - point.costAt(fromMw)) / mw);
    return { mw, price, point };
  });
}

/**
 * Undefined for a unit whose output nothing could take over more cheaply: that one runs for the demand.
 * @param hasFuel Whether the caps leave a unit the fuel for all its room.
 */
export function standIns(
  day: PlanDay,
  points: Points,
  hasFuel: (at: Omit<Situation, 'price'>) => boolean,
): (at: Omit<Situation, 'price'>) => StandIn | undefined {
  const cheapestFirst = (offers: Offer[]) => offers.sort((a, b) => a.price - b.price);
  const offers = day.scenario.demandMw.map((_, period) => ({
    beside: cheapestFirst(offersBesideUnits(day, period)),
    ofUnits: cheapestFirst(
      points.flatMap(({ [period]: point }, index) =>
        point && point.riseMw > BINDING_MW && hasFuel({ index, period, point }) ? offersOf(point) : [],
      ),
    ),
  }));

  return ({ period, point }) => {
    const ownCost = point.costAt(point.mw);
    const taken: Offer[] = [];
    let leftMw = point.mw;
    const take = (some: Offer[]) => {
      for (const offer of some) {
        if (leftMw <= 0) return;
        if (offer.point === point) continue;
        taken.push({ ...offer, mw: Math.min(offer.mw, leftMw) });
        leftMw -= offer.mw;
      }
    };
    // What is not a unit's takes no reserve and no fuel, so as much of it comes first as is cheaper.
    const { beside, ofUnits } = offers[period];
    const cheaper = beside.filter(({ price }) => price * point.mw < ownCost);
    take(cheaper);
    take(ofUnits);
    take(beside.slice(cheaper.length));
    const cost = sum(taken.map(({ mw, price }) => mw * price));
    if (leftMw > BINDING_MW || !exceeds(ownCost, cost)) return undefined;
    const byUnits = taken.flatMap(({ point, mw }) => (point ? { point, mw } : []));
    return { byUnits, byUnitsMw: sum(byUnits.map(({ mw }) => mw)), savingPerHour: ownCost - cost };
  };
}
