import type { Case, Curve, Unit } from '../../../src-main/model/case';

/** One way to run a unit: for each period, off or an interval of output on which its curves are convex. */
export interface UnitChoice {
  unit: Unit;
  periods: ({ low: number; high: number; reserveTop: number } | undefined)[];
  switchingCost: number;
}

export function product<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
}

export function heatPrice({ plant, scenario }: Case, unit: Unit): number {
  const fuel = plant.fuels?.find(({ name }) => name === unit.fuel);
  if (!fuel) return 0;
  const { pricePerGj } = scenario.fuelPrices?.find((price) => price.fuel === fuel.name) ?? fuel;
  return pricePerGj + (scenario.co2Price ?? 0) * (fuel.co2TonnesPerGj ?? 0);
}

/** Every choice that keeps the unit's own on/off rules, written straight from the formats page. */
export function unitChoices(tiny: Case, unit: Unit): UnitChoice[] {
  const kinks = kinksOf(unit, heatPrice(tiny, unit));
  return product(tiny.scenario.demandMw.map(() => [false, true])).flatMap((on) => {
    const switchingCost = priceSwitching(tiny, unit, on);
    if (switchingCost === undefined) return [];
    const pieces = on.map((_, period) => piecesOf(tiny, unit, on, period, kinks));
    return product(pieces).map((periods) => ({ unit, periods, switchingCost }));
  });
}

function priceSwitching({ scenario }: Case, unit: Unit, on: boolean[]): number | undefined {
  const h = scenario.periodMinutes / 60;
  const initial = scenario.initial?.find((state) => state.unit === unit.name);
  const tripped = scenario.windows?.some((w) => w.unit === unit.name && w.kind === 'off' && w.from === 1);
  let startsLeft = scenario.startCaps?.find((cap) => cap.unit === unit.name)?.starts ?? Infinity;
  let isOn = initial?.on ?? false;
  let hours = initial?.hours ?? Infinity;
  let cost = 0;
  for (const [period, next] of on.entries()) {
    if (next && !isOn) {
      if (hours + 1e-9 < (unit.minDownHours ?? 0) || startsLeft-- === 0) return undefined;
      const tiers = unit.startCosts ?? [];
      cost += (tiers.filter((tier) => tier.afterHours <= hours + 1e-9).pop() ?? tiers[0])?.cost ?? 0;
    } else if (isOn && !next) {
      const isTooSoon = hours + 1e-9 < (unit.minUpHours ?? 0);
      const isTooHigh = period === 0 && (initial?.mw ?? 0) > (unit.stopLimitMw ?? Infinity);
      if ((isTooSoon || isTooHigh) && !(period === 0 && tripped)) return undefined;
      cost += unit.stopCost ?? 0;
    }
    hours = (next === isOn ? hours : 0) + h;
    isOn = next;
  }
  return cost;
}

function piecesOf(
  { scenario }: Case,
  unit: Unit,
  on: boolean[],
  period: number,
  kinks: number[],
): UnitChoice['periods'] {
  const windows = (scenario.windows ?? []).filter(
    (w) => w.unit === unit.name && w.from <= period + 1 && period + 1 <= w.to,
  );
  if (!on[period]) return windows.some(({ kind }) => kind === 'on' || kind === 'fixed') ? [] : [undefined];
  if (windows.some(({ kind }) => kind === 'off')) return [];

  const wasOn = period > 0 ? on[period - 1] : scenario.initial?.find((state) => state.unit === unit.name)?.on;
  const maximum = Math.min(unit.maxMw, ...windows.map(({ mw }) => mw ?? Infinity));
  const low = Math.max(unit.minMw, ...windows.map(({ kind, mw = 0 }) => (kind === 'fixed' ? mw : 0)));
  const high = Math.min(
    maximum,
    wasOn ? Infinity : (unit.startLimitMw ?? Infinity),
    on[period + 1] === false ? (unit.stopLimitMw ?? Infinity) : Infinity,
  );
  if (low > high) return [];
  const reserveTop = scenario.reserve?.rule === 'ramp' ? high : maximum;
  const ends = [low, ...kinks.filter((mw) => low < mw && mw < high), high];
  return ends.slice(1).map((end, index) => ({ low: ends[index], high: end, reserveTop }));
}

/** Where a curve bends downwards; for heat at a negative price, wherever it bends. */
function kinksOf(unit: Unit, price: number): number[] {
  const bends = (curve: Curve | undefined, everyBend: boolean) => {
    const points = curve?.kind === 'points' ? curve.points : [];
    const slopeTo = (at: number) => (points[at].perHour - points[at - 1].perHour) / (points[at].mw - points[at - 1].mw);
    return points.filter((_, at) => at > 0 && at < points.length - 1 && (everyBend || slopeTo(at + 1) < slopeTo(at)));
  };
  return [...new Set([...bends(unit.cost, false), ...bends(unit.heat, price < 0)].map(({ mw }) => mw))].sort(
    (a, b) => a - b,
  );
}
