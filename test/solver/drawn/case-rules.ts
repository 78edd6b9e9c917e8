import type { Case, Curve, Series, Unit } from '../../../src-main/model/case';
import type { Draw } from './draw';
import { drawHours, FUELS } from './unit-rules';

/** A case that has its units and its demand, with the measures by which a rule fits itself to any size. */
export interface Draft extends Pick<Case, 'plant' | 'scenario'> {
  periods: number;
  /** A period in hours. */
  h: number;
  capacityMw: number;
}

/** Adds one rule, or by chance nothing, to a draft that has the rules before. */
type CaseRule = (draft: Draft, draw: Draw) => void;

const drawSeries = ({ periods }: Draft, draw: Draw, value: () => number): Series =>
  draw.chance(5) ? draw.list(periods, value) : value();
const drawMwSeries = (draft: Draft, draw: Draw, mostShareOfCapacity: number) =>
  drawSeries(draft, draw, () => draw.whole(0, Math.round(mostShareOfCapacity * draft.capacityMw)));
const drawOutput = ({ minMw, maxMw }: Unit, draw: Draw) => Math.round(minMw + draw.share() * (maxMw - minMw));
const mapSeries = (series: Series, change: (value: number) => number) =>
  Array.isArray(series) ? series.map(change) : change(series);

const reserve: CaseRule = (draft, draw) => {
  draft.scenario.reserve = draw.maybe(5, () => ({
    rule: draw.maybe(9, () => draw.oneOf('ramp', 'capacity', 'ramp')),
    percent: draw.maybe(5, () => draw.whole(0, 20)),
    mw: draw.maybe(6, () => drawMwSeries(draft, draw, 0.1)),
  }));
};

/** Sometimes all alike, so that twins stay twins. */
const initialStates: CaseRule = ({ plant, scenario, h }, draw) => {
  if (!draw.chance(9)) return;
  const drawState = () =>
    draw.maybe(7, () => ({
      on: draw.oneOf(true, true, false),
      hours: drawHours(draw, h, 5),
      part: draw.maybe(6, () => draw.share()),
    }));
  const [areAlike, first] = [draw.chance(5), drawState()];
  scenario.initial = plant.units.flatMap(({ name, minMw, maxMw }) => {
    const state = areAlike ? first : drawState();
    if (!state) return [];
    const { on, hours, part } = state;
    const mw = on && part !== undefined ? Math.round(minMw + part * (maxMw - minMw)) : undefined;
    return { unit: name, on, hours, mw };
  });
};

const windows: CaseRule = ({ plant, scenario, periods }, draw) => {
  if (!draw.chance(4)) return;
  scenario.windows = draw.list(draw.whole(1, 3), () => {
    const unit = draw.oneOf(...plant.units);
    const kind = draw.oneOf('off', 'on', 'derate', 'fixed', 'off');
    const from = draw.whole(1, periods);
    const to = Math.min(from + draw.whole(0, Math.max(2, Math.floor(periods / 3))), periods);
    if (kind === 'derate') return { unit: unit.name, kind, from, to, mw: Math.round(draw.share() * unit.maxMw) };
    return { unit: unit.name, kind, from, to, mw: kind === 'fixed' ? drawOutput(unit, draw) : undefined };
  });
};

const startCaps: CaseRule = ({ plant, scenario }, draw) => {
  if (draw.chance(2)) scenario.startCaps = [{ unit: draw.oneOf(...plant.units).name, starts: draw.oneOf(1, 1, 0, 2) }];
};

const renewables: CaseRule = (draft, draw) => {
  if (!draw.chance(3)) return;
  draft.scenario.renewables = ['Wind', 'Sun'].slice(0, draw.oneOf(1, 1, 2)).map((name) => {
    const maxMw = drawMwSeries(draft, draw, 0.2);
    const firmShare = draw.share();
    return { name, maxMw, minMw: draw.maybe(4, () => mapSeries(maxMw, (mw) => Math.floor(mw * firmShare))) };
  });
};

const market: CaseRule = (draft, draw) => {
  if (!draw.chance(4)) return;
  const price = drawSeries(draft, draw, () => draw.whole(-20, 90));
  const [spread, sides] = [draw.oneOf(0, 5, 30), draw.oneOf('both', 'buy', 'sell')];
  const trade = (price: Series) => ({ price, limitMw: draw.maybe(6, () => drawMwSeries(draft, draw, 0.3)) });
  draft.scenario.market = {
    buy: sides === 'sell' ? undefined : trade(mapSeries(price, (sale) => sale + spread)),
    sell: sides === 'buy' ? undefined : trade(price),
  };
};

const fuelPrices: CaseRule = ({ scenario }, draw) => {
  if (draw.chance(2)) scenario.fuelPrices = [{ fuel: draw.oneOf(...FUELS).name, pricePerGj: draw.whole(0, 9) }];
};

const co2Price: CaseRule = ({ scenario }, draw) => {
  scenario.co2Price = draw.maybe(3, () => draw.whole(0, 80));
};

function atFullLoad(curve: Curve, maxMw: number): number {
  return curve.kind === 'points' ? curve.points.at(-1).perHour : (curve.a * maxMw + curve.b) * maxMw + curve.c;
}

/** Around what a fuel's units would burn for their share of the demand, so that a cap often binds and can be kept. */
function drawBurnGj({ plant, scenario, h, capacityMw }: Draft, draw: Draw, fuel: string): number {
  const fullLoadHours = (h * scenario.demandMw.reduce((sum, mw) => sum + mw, 0)) / (capacityMw || 1);
  const burners = plant.units.filter((unit) => unit.fuel === fuel);
  const gjPerHour = burners.reduce((sum, { heat, maxMw }) => sum + atFullLoad(heat, maxMw), 0);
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

/** A plant that only sells. It comes last, since other rules take their size from the demand. */
const merchant: CaseRule = ({ scenario }, draw) => {
  if (scenario.market?.sell && draw.chance(2)) scenario.demandMw.fill(0);
};

export const CASE_RULES = [
  reserve,
  initialStates,
  windows,
  startCaps,
  renewables,
  market,
  fuelPrices,
  co2Price,
  co2Cap,
  fuelCaps,
  merchant,
];
