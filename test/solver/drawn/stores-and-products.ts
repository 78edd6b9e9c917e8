import { drawMwSeries, drawSeries, type CaseRule, type Draft } from './draft';
import type { Draw } from './draw';

/** Some cannot charge or discharge at all, and some cannot reach their end level. */
export function drawStores({ plant, scenario, h, capacityMw }: Draft, draw: Draw): void {
  const sizeMw = Math.max(10, Math.round(capacityMw / 10));
  const efficiency = () => draw.maybe(7, () => draw.oneOf(0.9, 0.8, 0.5, 1));
  plant.stores = ['Battery', 'Lake'].slice(0, draw.oneOf(1, 1, 1, 2)).map((name) => {
    const capacityMwh = sizeMw * h * draw.oneOf(2, 1, 0.5, 4);
    return {
      name,
      capacityMwh,
      minMwh: draw.maybe(4, () => capacityMwh * draw.oneOf(0.1, 0.25, 0.5, 0.1, 1)),
      chargeMw: sizeMw * draw.oneOf(1, 1, 0.5, 2, 1, 2, 0),
      dischargeMw: sizeMw * draw.oneOf(1, 1, 0.5, 2, 1, 2, 0),
      chargeEfficiency: efficiency(),
      dischargeEfficiency: efficiency(),
      lossPerHour: draw.maybe(3, () => draw.oneOf(0.01, 0.1, 0)),
      costPerMwh: draw.maybe(4, () => draw.whole(0, 15)),
    };
  });
  scenario.storeLevels = plant.stores
    .filter(() => draw.chance(8))
    .map(({ name, minMwh = 0, capacityMwh }) => ({
      store: name,
      startMwh: Math.min(capacityMwh, minMwh + draw.share() * (capacityMwh - minMwh)),
      endMwh: draw.maybe(5, () => draw.share() * capacityMwh),
    }));
}

export const stores: CaseRule = (draft, draw) => {
  if (draw.chance(draft.realism)) drawStores(draft, draw);
};

function drawProviders({ plant }: Draft, draw: Draw) {
  const cap = (inTen: number) => draw.maybe(inTen, () => draw.oneOf(10, 5, 25, 200, 0));
  const units = plant.units.map(({ name }) => ({ name, maxMw: cap(4), offMw: cap(5) }));
  const stores = (plant.stores ?? []).map(({ name }) => ({ name, maxMw: cap(3) }));
  return [...units, ...stores].filter(() => !draw.chance(2));
}

/** Needed, sold or both. A sale may pay more than a shortfall costs. */
export function drawProducts(draft: Draft, draw: Draw): void {
  const money = (least: number, most: number) => drawSeries(draft, draw, () => draw.whole(least, most));
  draft.scenario.reserveProducts = draw.list(
    draft.isCrowded ? draw.whole(3, 7) : draw.oneOf(1, 2, 1, 2, 3),
    (index) => {
      const use = draw.oneOf('needed', 'sold', 'needed', 'both');
      const [isNeeded, isSold] = [use !== 'sold', use !== 'needed'];
      return {
        name: `Product ${index + 1}`,
        direction: draw.oneOf('up', 'down', 'both', 'up', 'both'),
        minutes: draw.maybe(6, () => draft.h * draw.oneOf(15, 30, 15, 5, 90)),
        sustainHours: draw.maybe(6, () => draft.h * draw.oneOf(1, 0.25, 2, 0)),
        needMw: isNeeded ? drawMwSeries(draft, draw, 0.12) : undefined,
        shortfallPrice: isNeeded ? draw.maybe(6, () => money(0, 120)) : undefined,
        price: isSold ? money(-3, 40) : undefined,
        limitMw: isSold ? draw.maybe(5, () => drawMwSeries(draft, draw, 0.2)) : undefined,
        providers: draw.maybe(draft.plant.stores ? 9 : 6, () => drawProviders(draft, draw)),
      };
    },
  );
}

export const products: CaseRule = (draft, draw) => {
  if (draw.chance(Math.ceil(1.5 * draft.realism))) drawProducts(draft, draw);
};
