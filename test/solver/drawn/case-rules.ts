import type { Series, Unit } from '../../../src-main/model/case';
import { drawMwSeries, drawSeries, mapSeries, type CaseRule } from './draft';
import type { Draw } from './draw';
import { FUEL_RULES } from './fuel-rules';
import { products, stores } from './stores-and-products';
import { drawHours } from './unit-rules';

const drawOutput = ({ minMw, maxMw }: Unit, draw: Draw) => Math.round(minMw + draw.share() * (maxMw - minMw));

const reserve: CaseRule = (draft, draw) => {
  draft.scenario.reserve = draw.maybe(5, () => ({
    rule: draw.maybe(9, () => draw.oneOf('ramp', 'capacity', 'ramp')),
    percent: draw.maybe(5, () => draw.whole(0, 20)),
    mw: draw.maybe(6, () => drawMwSeries(draft, draw, 0.1)),
  }));
};

const reserveShortfall: CaseRule = (draft, draw) => {
  const { reserve } = draft.scenario;
  if (reserve) reserve.shortfallPrice = draw.maybe(3, () => drawSeries(draft, draw, () => draw.whole(0, 60)));
};

/** Sometimes all alike, so that twins stay twins. */
const initialStates: CaseRule = ({ plant, scenario, h, periods, realism }, draw) => {
  if (!draw.chance(9)) return;
  const drawState = () =>
    draw.maybe(7, () => ({
      on: draw.oneOf(true, true, false),
      hours: drawHours(draw, h, draw.oneOf(5, 5, 1)),
      part: draw.maybe(6, () => draw.share()),
      modeIndex: draw.whole(0, 5),
      modePart: draw.maybe(5, () => draw.oneOf(0.5, 0, 1)),
      onInHours: draw.maybe(realism, () => h * Math.min(draw.oneOf(1, 2, 0, 3, 4), periods + 1)),
      runningDown: draw.maybe(2 * realism, () => !draw.chance(1)),
    }));
  const [areAlike, first] = [draw.chance(4), drawState()];
  scenario.initial = plant.units.flatMap((unit) => {
    const state = areAlike ? first : drawState();
    if (!state) return [];
    const { on, hours, part, modeIndex, modePart, onInHours, runningDown } = state;
    if (!on) return { unit: unit.name, on, hours, onInHours, runningDown: unit.runDown && runningDown };
    const mode = unit.modes?.[modeIndex % unit.modes.length];
    const { minMw, maxMw } = mode ?? unit;
    const mw = part === undefined ? undefined : Math.round(minMw + part * (maxMw - minMw));
    const modeHours = mode && modePart !== undefined ? modePart * hours : undefined;
    return { unit: unit.name, on, hours, mw, mode: mode?.name, modeHours };
  });
};

const windows: CaseRule = ({ plant, scenario, periods }, draw) => {
  if (!draw.chance(4)) return;
  scenario.windows = draw.list(draw.whole(1, 3), () => {
    const unit = draw.oneOf(...plant.units);
    const kind = draw.oneOf('off', 'on', 'derate', 'fixed', 'off');
    const from = draw.chance(2) ? 1 : draw.whole(1, periods);
    const to = Math.min(from + draw.whole(0, Math.max(2, Math.floor(periods / 3))), periods);
    if (kind === 'derate') return { unit: unit.name, kind, from, to, mw: Math.round(draw.share() * unit.maxMw) };
    return { unit: unit.name, kind, from, to, mw: kind === 'fixed' ? drawOutput(unit, draw) : undefined };
  });
};

const startCaps: CaseRule = ({ plant, scenario }, draw) => {
  if (draw.chance(2)) scenario.startCaps = [{ unit: draw.oneOf(...plant.units).name, starts: draw.oneOf(1, 1, 0, 2) }];
};

const crews: CaseRule = ({ plant, h, realism }, draw) => {
  plant.crews = draw.maybe(realism, () =>
    draw.list(draw.oneOf(1, 1, 2), (index) => ({
      name: `Crew ${index + 1}`,
      units: plant.units.map(({ name }) => name).filter(() => !draw.chance(2)),
      starts: draw.oneOf(1, 1, 1, 1, 2, 2, 0),
      hours: draw.maybe(7, () => h / 2 + drawHours(draw, h, 4)),
    })),
  );
};

const ambient: CaseRule = (draft, draw) => {
  if (!draft.plant.units.some((unit) => unit.ambient)) return;
  draft.scenario.ambientCelsius = draw.maybe(9, () => drawSeries(draft, draw, () => 5 * draw.whole(-1, 8)));
};

const renewables: CaseRule = (draft, draw) => {
  if (!draw.chance(3)) return;
  draft.scenario.renewables = ['Wind', 'Sun'].slice(0, draw.oneOf(1, 1, 2)).map((name) => {
    const maxMw = drawMwSeries(draft, draw, 0.2);
    const firmShare = draw.share();
    const minMw = draw.maybe(4, () => mapSeries(maxMw, (mw) => Math.floor(mw * firmShare)));
    const costPerMwh = draw.maybe(2 * draft.realism, () => drawSeries(draft, draw, () => draw.whole(-40, 40)));
    return { name, maxMw, minMw, costPerMwh };
  });
};

const market: CaseRule = (draft, draw) => {
  if (!draw.chance(4)) return;
  const least = draw.oneOf(-20, -20, -80);
  const price = drawSeries(draft, draw, () => draw.whole(least, 90));
  const [spread, sides] = [draw.oneOf(0, 5, 30), draw.oneOf('both', 'buy', 'sell')];
  const trade = (price: Series) => ({ price, limitMw: draw.maybe(6, () => drawMwSeries(draft, draw, 0.3)) });
  draft.scenario.market = {
    buy: sides === 'sell' ? undefined : trade(mapSeries(price, (sale) => sale + spread)),
    sell: sides === 'buy' ? undefined : trade(price),
  };
};

/** A surplus never costs less than an unlimited purchase is paid, but often just that. */
const imbalance: CaseRule = (draft, draw) => {
  if (!draw.chance(2 * draft.realism)) return;
  const { buy } = draft.scenario.market ?? {};
  const leastPrice = buy && buy.limitMw === undefined ? Math.max(0, ...[buy.price].flat().map((price) => -price)) : 0;
  draft.scenario.imbalance = {
    shortPrice: draw.maybe(8, () => drawSeries(draft, draw, () => draw.oneOf(150, 80, 40, 1000, 0))),
    surplusPrice: draw.maybe(8, () => drawSeries(draft, draw, () => Math.max(draw.oneOf(20, 0, 5, 300), leastPrice))),
  };
};

/** Prices that swing from one period to the next make units start, stop and change mode. */
const swingingMarket: CaseRule = (draft, draw) => {
  if (!draw.chance(Math.min(draft.realism, 3))) return;
  const price = draw.list(draft.periods, () => draw.oneOf(120, -60, 30, 200, 0, -150));
  const limitMw = draw.maybe(5, () => Math.round(draft.capacityMw * draw.oneOf(0.5, 0.3, 1)));
  draft.scenario.market = { buy: { price: price.map((sale) => sale + 5), limitMw }, sell: { price, limitMw } };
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
  crews,
  ambient,
  renewables,
  market,
  swingingMarket,
  imbalance,
  ...FUEL_RULES,
  stores,
  products,
  merchant,
  reserveShortfall,
];
