import { seriesAt } from '../../basics/series';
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

function addOffersOf(point: RunningPoint, offers: Offer[]): void {
  const mw = point.riseMw / BLOCKS;
  for (let block = 1, price = -Infinity, costBefore = point.running.costAt(point.mw); block <= BLOCKS; block++) {
    const cost = point.running.costAt(point.mw + block * mw);
    // A cheap block is not to be had before a dear one below it.
    price = Math.max(price, (cost - costBefore) / mw);
    offers.push({ mw, price, point });
    costBefore = cost;
  }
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
  const known: { beside: Offer[]; ofUnits: Offer[] }[] = [];
  function offersIn(period: number) {
    const ofUnits: Offer[] = [];
    points.forEach(({ [period]: point }, index) => {
      if (point && point.riseMw > BINDING_MW && hasFuel({ index, period, point })) addOffersOf(point, ofUnits);
    });
    return { beside: cheapestFirst(offersBesideUnits(day, period)), ofUnits: cheapestFirst(ofUnits) };
  }

  return ({ period, point }) => {
    const ownCost = point.running.costAt(point.mw);
    const standIn: StandIn = { byUnits: [], byUnitsMw: 0, savingPerHour: ownCost };
    // What is not a unit's takes no reserve and no fuel, so as much of it comes first as is cheaper.
    const { beside, ofUnits } = (known[period] ??= offersIn(period));
    const cheaper = beside.filter(({ price }) => price * point.mw < ownCost);
    let leftMw = take(cheaper, point.mw, point, standIn);
    leftMw = take(ofUnits, leftMw, point, standIn);
    leftMw = take(beside.slice(cheaper.length), leftMw, point, standIn);
    return leftMw > BINDING_MW || !exceeds(ownCost, ownCost - standIn.savingPerHour) ? undefined : standIn;
  };
}

/** Adds the first offers to a stand-in, as far as they are needed. Gives the MW that are still wanted. */
function take(offers: Offer[], wantedMw: number, replaced: RunningPoint, standIn: StandIn): number {
  let leftMw = wantedMw;
  for (let k = 0; k < offers.length && leftMw > 0; k++) {
    const { point, price } = offers[k];
    if (point === replaced) continue;
    const mw = Math.min(offers[k].mw, leftMw);
    leftMw -= mw;
    standIn.savingPerHour -= mw * price;
    if (!point) continue;
    standIn.byUnits.push({ point, mw });
    standIn.byUnitsMw += mw;
  }
  return leftMw;
}
