import * as fc from 'fast-check';
import type { Case, Curve, Scenario, Series, Unit } from '../../../src-main/model/case';
import { unitChoices } from './unit-choices';

const FUELS = ['Coal', 'Gas'];
const MOST_UNIT_PERIODS = 12;
const MOST_DISPATCHES = 1_000;

/** STOKER_PROPERTY_RUNS and STOKER_PROPERTY_SEED widen the search beyond what every test run can afford. */
export function propertyRuns(usual: number) {
  return {
    numRuns: Number(process.env.STOKER_PROPERTY_RUNS ?? usual),
    seed: Number(process.env.STOKER_PROPERTY_SEED ?? 2010),
  };
}

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const oneOf = <Value>(...values: Value[]) => fc.noBias(fc.constantFrom(...values));
const listOf = <Value>(item: fc.Arbitrary<Value>, minLength: number, maxLength = minLength) =>
  fc.noBias(fc.array(item, { minLength, maxLength }));
/** Present in so many draws out of ten. */
const maybe = <Value>(inTen: number, value: fc.Arbitrary<Value>) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 10 - inTen, arbitrary: fc.constant(undefined) },
    { weight: inTen, arbitrary: value },
  );
const share = whole(0, 10).map((tenths) => tenths / 10);

/** Quadratic, or through points whose slopes may fall, and whose ends may lie beyond the unit's range. */
function curve(minMw: number, maxMw: number, size: number): fc.Arbitrary<Curve> {
  const quadratic = fc
    .tuple(oneOf(0, 0.01, 0.05, 0.2), whole(5, 50), oneOf(0, 20, 100, 400))
    .map(([a, b, c]): Curve => ({ kind: 'quadratic', a: a * size, b: b * size, c: c * size }));
  const points = fc
    .tuple(listOf(whole(5, 60), 1, 3), whole(0, 600), oneOf(0, 0, 0, 5))
    .map(([slopes, base, overhang]): Curve => {
      const [from, to] = [Math.max(minMw - overhang, 0), maxMw + overhang];
      const points = [{ mw: from, perHour: (base + 15 * from) * size }];
      for (const [index, slope] of (to > from ? slopes : []).entries()) {
        const mw = index === slopes.length - 1 ? to : from + Math.round(((index + 1) * (to - from)) / slopes.length);
        points.push({ mw, perHour: points[index].perHour + slope * size * (mw - points[index].mw) });
      }
      return { kind: 'points', points };
    });
  return fc.oneof(quadratic, points);
}

/** Hours that are whole periods, or fall between two. */
const hoursOf = (h: number, mostPeriods: number) => whole(0, 2 * mostPeriods).map((halves) => (halves * h) / 2);

function unit(h: number): fc.Arbitrary<Omit<Unit, 'name'>> {
  return fc
    .tuple(oneOf(0, 0, 10, 20, 40), oneOf(60, 30, 100, 60, 100, 0), oneOf('cost', 'cost', 'heat', 'both'))
    .chain(([minMw, span, priced]) => {
      const maxMw = minMw + span;
      const ramp = maybe(
        5,
        oneOf(25, 10, 40, 70, 25, 0).map((mw) => mw / h),
      );
      const limit = maybe(
        4,
        oneOf(0, 0, 10, 30, 200).map((mw) => minMw + mw),
      );
      const tiers = listOf(fc.tuple(whole(1, 4), whole(0, 500)), 1, 3).map((steps) => {
        let [afterHours, cost] = [-h / 2, 0];
        return steps.map(([halves, rise]) => ({ afterHours: (afterHours += (halves * h) / 2), cost: (cost += rise) }));
      });
      const none = fc.constant(undefined);
      return fc.record({
        minMw: fc.constant(minMw),
        maxMw: fc.constant(maxMw),
        cost: priced === 'heat' ? none : curve(minMw, maxMw, 1),
        fuel: priced === 'cost' ? none : oneOf(...FUELS),
        heat: priced === 'cost' ? none : curve(minMw, maxMw, 0.25),
        startCosts: maybe(7, tiers),
        stopCost: maybe(3, whole(0, 300)),
        rampUpMwPerHour: ramp,
        rampDownMwPerHour: ramp,
        startLimitMw: limit,
        stopLimitMw: limit,
        minUpHours: maybe(5, hoursOf(h, 4)),
        minDownHours: maybe(5, hoursOf(h, 4)),
      });
    });
}

/** A plant may hold a twin, which the solver counts rather than tells apart, and a dear unit that can do anything. */
function units(count: number, h: number): fc.Arbitrary<Unit[]> {
  const peaker = { minMw: 0, maxMw: 120, cost: { kind: 'quadratic', a: 0, b: 90, c: 10 } } as const;
  return fc
    .tuple(listOf(unit(h), count), oneOf(false, false, false, true), oneOf(false, true))
    .map(([drawn, hasTwin, hasPeaker]) =>
      drawn.map((own, index) => {
        const isPeaker = hasPeaker && index > 0 && index === count - 1;
        return { ...(hasTwin && index === 1 ? drawn[0] : isPeaker ? peaker : own), name: 'ABCD'[index] };
      }),
    );
}

function unitStates(plant: Unit[], periods: number, h: number) {
  const outputOf = ({ minMw, maxMw }: Unit, part: number) => Math.round(minMw + part * (maxMw - minMw));
  const state = maybe(7, fc.record({ on: oneOf(true, true, false), hours: hoursOf(h, 5), part: maybe(6, share) }));
  const initial = fc.tuple(listOf(state, plant.length), oneOf(false, true)).map(([states, areAlike]) =>
    plant.flatMap((unit, index) => {
      const drawn = states[areAlike ? 0 : index];
      if (!drawn) return [];
      const { on, hours, part } = drawn;
      return { unit: unit.name, on, hours, mw: on && part !== undefined ? outputOf(unit, part) : undefined };
    }),
  );
  const window = fc
    .tuple(oneOf(...plant), oneOf('off', 'on', 'derate', 'fixed' as const), whole(1, periods), whole(0, 2), share)
    .map(([unit, kind, from, more, part]) => {
      const mw = { off: undefined, on: undefined, derate: Math.round(part * unit.maxMw), fixed: outputOf(unit, part) }[
        kind
      ];
      return { unit: unit.name, kind, from, to: Math.min(from + more, periods), mw };
    });
  const startCap = fc.record({ unit: oneOf(...plant.map(({ name }) => name)), starts: oneOf(1, 1, 0, 2) });
  return {
    initial: maybe(9, initial),
    windows: maybe(4, listOf(window, 1, 3)),
    startCaps: maybe(2, listOf(startCap, 1)),
  };
}

function scenario(plant: Unit[], periods: number, periodMinutes: number): fc.Arbitrary<Scenario> {
  const h = periodMinutes / 60;
  const series = (value: fc.Arbitrary<number>): fc.Arbitrary<Series> => fc.oneof(value, listOf(value, periods));
  const shifted = (base: Series, change: (value: number) => number) =>
    Array.isArray(base) ? base.map(change) : change(base);
  const capacityMw = plant.reduce((sum, { maxMw }) => sum + maxMw, 0);
  const demandMw = fc
    .tuple(oneOf(0.5, 0.35, 0.65, 0.5, 0.2), oneOf(0.01, 0.02, 0.04), listOf(whole(-10, 10), periods))
    .map(([level, swing, steps]) => steps.map((step) => Math.round(Math.max(level + swing * step, 0) * capacityMw)));
  const renewable = fc.tuple(series(whole(0, 50)), maybe(4, share)).map(([maxMw, firm]) => ({
    name: 'Wind',
    maxMw,
    minMw: firm === undefined ? undefined : shifted(maxMw, (mw) => Math.floor(mw * firm)),
  }));
  const limitMw = maybe(6, series(whole(0, 60)));
  const market = fc
    .tuple(series(whole(-20, 90)), oneOf(0, 5, 30), oneOf('both', 'buy', 'sell'), limitMw, limitMw)
    .map(([price, spread, sides, buyLimit, sellLimit]) => ({
      buy: sides === 'sell' ? undefined : { price: shifted(price, (sale) => sale + spread), limitMw: buyLimit },
      sell: sides === 'buy' ? undefined : { price, limitMw: sellLimit },
    }));
  const typicalGj = (capacityMw * periods * h * 8) / 2;
  const fuel = oneOf(...FUELS);
  return fc
    .record({
      name: fc.constant('Drawn'),
      periodMinutes: fc.constant(periodMinutes),
      demandMw,
      reserve: maybe(
        5,
        fc.record({
          rule: maybe(9, oneOf('ramp', 'capacity', 'ramp' as const)),
          percent: maybe(5, whole(0, 20)),
          mw: maybe(6, series(whole(0, 25))),
        }),
      ),
      ...unitStates(plant, periods, h),
      renewables: maybe(3, listOf(renewable, 1)),
      market: maybe(4, market),
      fuelPrices: maybe(2, listOf(fc.record({ fuel, pricePerGj: whole(0, 9) }), 1)),
      co2Price: maybe(3, whole(0, 80)),
      co2CapTonnes: maybe(
        2,
        share.map((part) => Math.round(part * typicalGj * 0.7) / 10),
      ),
      fuelCaps: maybe(2, listOf(fc.record({ fuel, gj: share.map((part) => Math.round(part * typicalGj * 0.7)) }), 1)),
      isMerchant: oneOf(false, false, false, true),
    })
    .map(({ isMerchant, ...drawn }) =>
      isMerchant && drawn.market?.sell ? { ...drawn, demandMw: drawn.demandMw.map(() => 0) } : drawn,
    );
}

/** Valid cases small enough to search exhaustively, feasible or not, that draw on every feature of the format. */
export const tinyCases: fc.Arbitrary<Case> = fc
  .tuple(oneOf(1, 2, 2, 2, 3, 3, 3, 4), oneOf(1, 2, 3, 4, 4, 5, 6, 6), oneOf(60, 60, 15, 30, 120, 5))
  .chain(([count, wantedPeriods, periodMinutes]) => {
    const periods = Math.min(wantedPeriods, Math.floor(MOST_UNIT_PERIODS / count));
    return units(count, periodMinutes / 60).chain((plant) =>
      fc.tuple(fc.constant(plant), scenario(plant, periods, periodMinutes)),
    );
  })
  .map(([units, scenario]) => {
    const fuels = [
      { name: 'Coal', pricePerGj: 2, co2TonnesPerGj: 0.1 },
      { name: 'Gas', pricePerGj: 6, co2TonnesPerGj: 0.05 },
    ];
    // Through JSON, as a file would come: without keys that are undefined.
    return JSON.parse(
      JSON.stringify({ format: 'stoker-case', version: 1, plant: { name: 'Tiny', fuels, units }, scenario }),
    );
  })
  .filter(
    (tiny: Case) =>
      tiny.plant.units.reduce((ways, unit) => ways * unitChoices(tiny, unit).length, 1) <= MOST_DISPATCHES,
  );
