import { seriesAt } from '../../basics/series';
import { sum } from '../../basics/sum';
import { inDirection, productDays, totalMw, type Direction, type Holding } from '../../features/products/day';
import { holdersOf, type Holder } from '../../features/products/providers';
import { spareMw } from '../../features/products/rules/limit';
import type { PlanDay } from '../../plan/plan-day';
import type { Evidence, Points, Rule, Situation } from './evidence';
import { BINDING_MW } from './running-point';

/** A product that costs no more than this is held where it is free. */
const FREE_PRICE = 1e-3;

const ruleOf = ({ product }: Pick<Holding, 'product'>): Rule => ({ kind: 'product', name: product.name });

export function productEvidence(day: PlanDay, points: Points): Evidence {
  const products = productDays(day);
  if (products.length === 0) return {};
  const holders = new Map(holdersOf(day).map((holder) => [holder.name, holder]));
  const unitHolders = day.units.map(({ unit }) => holders.get(unit.name));
  const heldBy = (index: number, direction: Direction) => inDirection(unitHolders[index]?.holdings ?? [], direction);
  const roomMw = (index: number, period: number, direction: Direction) => {
    const point = points[index][period];
    if (!point) return 0;
    const rangeMw = direction === 'up' ? point.maxMw - point.mw : point.mw - point.minMw;
    return rangeMw - totalMw(heldBy(index, direction), period);
  };

  /** For each product and period: what is held beyond what is due. */
  const slacks = new Map(
    products.map(({ product, heldMw, soldMw, shortMw }) => [
      product,
      heldMw.map((held, period) => held - (seriesAt(product.needMw ?? 0, period) + soldMw[period] - shortMw[period])),
    ]),
  );
  const spareOf = (holder: Holder | undefined, product: Holding['product'], period: number) => {
    const holding = holder?.holdings.find((each) => each.product === product && each.provider);
    return holder && holding ? spareMw(holder.limitsIn(period), holding, period) : 0;
  };
  const tallies = day.scenario.demandMw.map((_, period) => {
    const running = new Set(unitHolders.filter((_, index) => points[index][period]));
    const spareAmong = (product: Holding['product'], isRunning: boolean) =>
      sum([...holders.values()].map((each) => (running.has(each) === isRunning ? spareOf(each, product, period) : 0)));
    return {
      upRoomMw: sum(points.map((_, index) => roomMw(index, period, 'up'))),
      spares: products.map(({ product }) => ({
        product,
        slackMw: slacks.get(product)?.[period] ?? 0,
        runningMw: spareAmong(product, true),
        otherMw: spareAmong(product, false),
      })),
    };
  });

  const prices = new Map(day.plan.reserveProducts?.map(({ name, price }) => [name, price]));
  const binds = (product: Holding['product'], period: number) =>
    (slacks.get(product)?.[period] ?? 0) <= BINDING_MW && (prices.get(product.name)?.[period] ?? Infinity) > FREE_PRICE;

  /** Its products fill all its room on that side, and none has a MW to spare. */
  const fills =
    (direction: Direction) =>
    ({ index, period }: Situation) => {
      if (roomMw(index, period, direction) > BINDING_MW) return [];
      const held = heldBy(index, direction).filter(({ mw }) => mw[period] > BINDING_MW);
      return held.filter(({ product }) => binds(product, period)).map(ruleOf);
    };

  return {
    holdsDown: fills('up'),
    holdsUp: fills('down'),
    keepsOn({ index, period }, { byUnitsMw }) {
      const { upRoomMw, spares } = tallies[period];
      const lacking = spares.filter(({ product, slackMw, runningMw, otherMw }) => {
        const own = unitHolders[index]?.holdings.find((each) => each.product === product);
        const whileOffMw = product.direction === 'up' ? (own?.provider?.offMw ?? 0) : 0;
        const ownMw = own?.mw[period] ?? 0;
        const othersMw = runningMw - spareOf(unitHolders[index], product, period);
        // The others' extra output takes their room above, and adds to their room below.
        const gainMw =
          product.direction === 'down'
            ? othersMw + byUnitsMw
            : Math.min(othersMw, upRoomMw - roomMw(index, period, 'up') - byUnitsMw);
        const dueMw = (products.find((each) => each.product === product)?.heldMw[period] ?? 0) - slackMw;
        return dueMw > BINDING_MW && slackMw - ownMw + whileOffMw + gainMw + otherMw < -BINDING_MW;
      });
      return lacking.map(ruleOf);
    },
  };
}
