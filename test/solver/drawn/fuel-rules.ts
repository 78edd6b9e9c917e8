import type { Curve } from '../../../src-main/model/case';
import { drawSeries, type CaseRule, type Draft } from './draft';
import type { Draw } from './draw';
import { FUELS, MOST_HEAT_FACTOR, waysToRun } from './unit-rules';

const LEAST_PRICE = -2;

const bendOf = (curve?: Curve) => (curve?.kind === 'quadratic' ? curve.a : 0);

/** Negative only where that turns no quadratic concave. */
const fuelPrices: CaseRule = (draft, draw) => {
  if (!draw.chance(2 + draft.realism)) return;
  draft.scenario.fuelPrices = (draw.chance(3) ? FUELS : [draw.oneOf(...FUELS)]).map(({ name }) => {
    const burners = draft.plant.units.flatMap(waysToRun).filter(({ fuel }) => fuel === name);
    const mayPay = burners.every(({ cost, heat }) => bendOf(cost) + LEAST_PRICE * MOST_HEAT_FACTOR * bendOf(heat) >= 0);
    const least = mayPay && draw.chance(4) ? LEAST_PRICE : 0;
    const price = () => draw.whole(least, 9);
    return { fuel: name, pricePerGj: draft.realism > 0 ? drawSeries(draft, draw, price) : price() };
  });
};

const co2Price: CaseRule = ({ scenario }, draw) => {
  scenario.co2Price = draw.maybe(3, () => draw.whole(0, 80));
};

function atFullLoad(curve: Curve, maxMw: number): number {
  return curve.kind === 'points' ? curve.points.at(-1).perHour : (curve.a * maxMw + curve.b) * maxMw + curve.c;
}

/** Around what a fuel's units would burn for their share of the demand, so that a cap often binds and can be kept. */
function drawBurnGj(draft: Draft, draw: Draw, fuel: string, { from = 1, to = draft.periods } = {}): number {
  const { plant, scenario, h, capacityMw } = draft;
  const fullLoadHours =
    (h * scenario.demandMw.slice(from - 1, to).reduce((sum, mw) => sum + mw, 0)) / (capacityMw || 1);
  const gjPerHour = plant.units
    .map((unit) => waysToRun(unit).map((way) => (way.fuel === fuel ? atFullLoad(way.heat, way.maxMw) : 0)))
    .reduce((sum, byMode) => sum + Math.max(...byMode), 0);
  return Math.round(draw.oneOf(1, 0.8, 0.6, 1.2, 0.9, 0.7, 1.5, 0.4, 1.1, 0) * fullLoadHours * gjPerHour);
}

const co2Cap: CaseRule = (draft, draw) => {
  if (!draw.chance(2)) return;
  const tonnes = FUELS.reduce((sum, fuel) => sum + fuel.co2TonnesPerGj * drawBurnGj(draft, draw, fuel.name), 0);
  draft.scenario.co2CapTonnes = Math.round(10 * tonnes) / 10;
};

const fuelCaps: CaseRule = (draft, draw) => {
  if (!draw.chance(2)) return;
  const capped = draw.chance(2) ? FUELS : [draw.oneOf(...FUELS)];
  draft.scenario.fuelCaps = capped.map(({ name }) => ({ fuel: name, gj: drawBurnGj(draft, draw, name) }));
};

/** They may overlap, and name one fuel. */
const capsOnSpans: CaseRule = (draft, draw) => {
  if (!draw.chance(draft.realism)) return;
  const caps = draw.list(draw.oneOf(1, 1, 2), () => {
    const [fuel, from] = [draw.oneOf(...FUELS).name, draw.maybe(7, () => draw.whole(1, draft.periods))];
    const span = { from, to: draw.maybe(7, () => draw.whole(from ?? 1, draft.periods)) };
    return { fuel, gj: drawBurnGj(draft, draw, fuel, span), ...span };
  });
  draft.scenario.fuelCaps = [...(draft.scenario.fuelCaps ?? []), ...caps];
};

/** Often at the fuel's least price, which makes the first GJ free. */
const takeOrPay: CaseRule = (draft, draw) => {
  const { scenario, periods, realism } = draft;
  if (!draw.chance(realism)) return;
  scenario.takeOrPay = (draw.chance(3) ? FUELS : [draw.oneOf(...FUELS)]).flatMap(({ name: fuel, pricePerGj }) => {
    const prices = scenario.fuelPrices?.find((one) => one.fuel === fuel)?.pricePerGj ?? pricePerGj;
    const turn = draw.whole(1, periods);
    const [early, late] = [{ to: turn }, { from: Math.min(turn + 1, periods) }];
    const spans = draw.oneOf<{ from?: number; to?: number }[]>(
      [{}],
      [early],
      [late],
      turn < periods ? [early, late] : [{}],
    );
    return spans.flatMap((span) => {
      const least = Array.isArray(prices) ? Math.min(...prices.slice((span.from ?? 1) - 1, span.to)) : prices;
      if (least < 0) return [];
      const gj = draw.oneOf(1, 2) * drawBurnGj(draft, draw, fuel, span) + draw.oneOf(0, 50);
      return { fuel, gj, pricePerGj: least * draw.oneOf(1, 0.5, 0.75, 1, 0), ...span };
    });
  });
};

export const FUEL_RULES = [fuelPrices, co2Price, co2Cap, fuelCaps, capsOnSpans, takeOrPay];
