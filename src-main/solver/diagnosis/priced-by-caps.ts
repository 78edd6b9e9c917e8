import type { Case, Unit } from '../../model/case';

/** Money decides nothing here. Only what a cap counts is priced, which steers a search for any plan clear of the caps. */
export function pricedByCaps({ plant, scenario, ...header }: Case): Case {
  const { fuelCaps = [], co2CapTonnes, market } = scenario;
  const isCapped = co2CapTonnes !== undefined || fuelCaps.length > 0;
  const unpriced = <Burner extends Pick<Unit, 'cost' | 'heat'>>(burner: Burner): Burner => ({
    ...burner,
    cost: undefined,
    heat: isCapped ? burner.heat : undefined,
  });
  const units = plant.units.map((unit): Unit => {
    const tiersMatter = unit.startCosts?.some(({ runUp, fuelGj }) => runUp?.length || (isCapped && fuelGj));
    return {
      ...unpriced(unit),
      startCosts: tiersMatter ? unit.startCosts?.map((tier) => ({ ...tier, cost: 0 })) : undefined,
      stopCost: undefined,
      modes: unit.modes?.map(unpriced),
      transitions: unit.transitions?.map((transition) => ({ ...transition, cost: undefined })),
    };
  });
  const prices = {
    fuelPrices: plant.fuels?.map(({ name }) => ({
      fuel: name,
      pricePerGj: fuelCaps.some(({ fuel }) => fuel === name) ? 1 : 0,
    })),
    co2Price: co2CapTonnes === undefined ? 0 : 10,
    market: { buy: market?.buy && { ...market.buy, price: 0 }, sell: market?.sell && { ...market.sell, price: 0 } },
    // A contract forbids nothing, though its row is among the caps'.
    takeOrPay: undefined,
    reserveProducts: scenario.reserveProducts?.map((product) => ({ ...product, price: undefined })),
  };
  return { ...header, plant: { ...plant, units }, scenario: { ...scenario, ...prices } };
}
