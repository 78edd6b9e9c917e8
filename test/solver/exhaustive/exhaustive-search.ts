import type { Case, Curve, Series, Unit } from '../../../src-main/model/case';
import type { Plan } from '../../../src-main/model/plan';
import { minimise, type Programme, type Row } from './convex-programme';
import { heatPrice, product, unitChoices, type UnitChoice } from './unit-choices';

const MOST_MONEY_A_PERIOD = 1e6;

const at = (series: Series, period: number) => (Array.isArray(series) ? series[period] : series);

/**
 * The true optimum of a tiny case, or undefined where it has no plan: every commitment and every convex piece of every
 * curve is tried, and each is dispatched exactly. It shares no code with the solver or the checker.
 */
export function searchExhaustively(tiny: Case): { cost: number; plan: Plan } | undefined {
  let best: { cost: number; plan: Plan } | undefined;
  for (const choices of commitmentsOf(tiny)) best = dispatch(tiny, choices, best?.cost ?? Infinity) ?? best;
  return best;
}

/** For every commitment that has a plan, those in which the units together give least, and most, in one period. */
export function extremePlans(tiny: Case, period: number): Plan[] {
  return commitmentsOf(tiny).flatMap((choices) =>
    [1, -1].flatMap((sign) => dispatch(tiny, choices, Infinity, { period, sign })?.plan ?? []),
  );
}

function commitmentsOf(tiny: Case): UnitChoice[][] {
  return product(tiny.plant.units.map((unit) => unitChoices(tiny, unit))).filter((choices) =>
    mayBalance(tiny, choices),
  );
}

/** Only spares the simplex commitments that plainly cannot meet the demand. */
function mayBalance({ scenario }: Case, choices: UnitChoice[]): boolean {
  return scenario.demandMw.every((demand, period) => {
    const total = (end: 'low' | 'high') => choices.reduce((sum, { periods }) => sum + (periods[period]?.[end] ?? 0), 0);
    const limit = (trade?: { limitMw?: Series }) => (trade ? at(trade.limitMw ?? Infinity, period) : 0);
    const renewableMw = (scenario.renewables ?? []).reduce((sum, { maxMw }) => sum + at(maxMw, period), 0);
    const mostMw = total('high') + renewableMw + limit(scenario.market?.buy);
    return total('low') - limit(scenario.market?.sell) <= demand + 1e-6 && demand - 1e-6 <= mostMw;
  });
}

/** The straight line that touches a curve at an output, from within an interval. */
function touchingLine(curve: Curve | undefined, mw: number, { low, high }: { low: number; high: number }) {
  if (!curve) return { slope: 0, intercept: 0 };
  if (curve.kind === 'quadratic') return { slope: 2 * curve.a * mw + curve.b, intercept: curve.c - curve.a * mw * mw };
  const { points } = curve;
  if (points.length === 1) return { slope: 0, intercept: points[0].perHour };
  const inside = Math.min(Math.max(mw, low + 1e-9), high - 1e-9);
  const right = points.findIndex((point, index) => index > 0 && (point.mw >= inside || index === points.length - 1));
  const slope = (points[right].perHour - points[right - 1].perHour) / (points[right].mw - points[right - 1].mw);
  return { slope, intercept: points[right].perHour - slope * points[right].mw };
}

/** With an `aim`, it minimises the units' signed output in one period in place of the cost. */
function dispatch(tiny: Case, choices: UnitChoice[], cutoff: number, aim?: { period: number; sign: number }) {
  const { plant, scenario } = tiny;
  const { demandMw, reserve, market } = scenario;
  const h = scenario.periodMinutes / 60;
  const programme: Programme = { variables: [], rows: [], tangents: [] };
  const variable = (low: number, high: number, cost = 0) => programme.variables.push({ low, high, cost }) - 1;
  const atMost = (bound: number, ...terms: Row['terms']) => bound < Infinity && programme.rows.push({ terms, bound });
  const supply = demandMw.map((): Row['terms'] => []);
  const headroom = demandMw.map((): Row['terms'] => []);
  const burners: { unit: Unit; output: number; piece: { low: number; high: number } }[] = [];

  const outputs = choices.map(({ unit, periods }) => {
    const initial = scenario.initial?.find((state) => state.unit === unit.name);
    const [up, down] = [unit.rampUpMwPerHour, unit.rampDownMwPerHour].map((rate) => (rate ?? Infinity) * h);
    const price = heatPrice(tiny, unit);
    let before = initial?.on && initial.mw !== undefined ? variable(initial.mw, initial.mw) : undefined;
    return periods.map((piece, period) => {
      if (!piece) return (before = undefined);
      const output = variable(piece.low, piece.high);
      const spare = variable(0, reserve ? unit.maxMw : 0);
      const money = variable(-MOST_MONEY_A_PERIOD, MOST_MONEY_A_PERIOD, h);
      supply[period].push([output, 1]);
      headroom[period].push([spare, -1]);
      burners.push({ unit, output, piece });
      atMost(piece.reserveTop, [output, 1], [spare, 1]);
      if (before !== undefined) {
        atMost(up, [output, 1], [before, -1], [spare, reserve?.rule === 'ramp' ? 1 : 0]);
        atMost(down, [before, 1], [output, -1]);
      }
      if (aim) return (before = output);
      programme.tangents.push((x) => {
        const [cost, heat] = [unit.cost, unit.heat].map((curve) => touchingLine(curve, x[output], piece));
        return {
          terms: [
            [output, cost.slope + price * heat.slope],
            [money, -1],
          ],
          bound: -cost.intercept - price * heat.intercept,
        };
      });
      return (before = output);
    });
  });

  const source = (sign: number, make: (period: number) => number) =>
    demandMw.map((_, period) => {
      const made = make(period);
      supply[period].push([made, sign]);
      return made;
    });
  const renewables = (scenario.renewables ?? []).map(({ name, minMw = 0, maxMw }) => ({
    name,
    outputs: source(1, (period) => variable(at(minMw, period), at(maxMw, period))),
  }));
  // No sale pays more than a purchase costs, so a bound far above any tiny plant loses nothing.
  const [bought, sold] = [market?.buy, market?.sell].map((trade, side) => {
    const sign = side === 0 ? 1 : -1;
    return (
      trade &&
      source(sign, (period) => variable(0, at(trade.limitMw ?? 1e4, period), sign * h * at(trade.price, period)))
    );
  });

  demandMw.forEach((demand, period) => {
    atMost(demand, ...supply[period]);
    atMost(-demand, ...supply[period].map(([index, sign]): [number, number] => [index, -sign]));
    atMost(-(demand * (reserve?.percent ?? 0)) / 100 - at(reserve?.mw ?? 0, period), ...headroom[period]);
  });

  const cap = (limit: number, weightOf: (unit: Unit) => number) =>
    programme.tangents.push((x) => {
      const row: Row = { terms: [], bound: limit };
      for (const { unit, output, piece } of burners) {
        const { slope, intercept } = touchingLine(unit.heat, x[output], piece);
        row.terms.push([output, h * weightOf(unit) * slope]);
        row.bound -= h * weightOf(unit) * intercept;
      }
      return row;
    });
  for (const { fuel, gj } of scenario.fuelCaps ?? []) cap(gj, (unit) => (unit.fuel === fuel ? 1 : 0));
  if (scenario.co2CapTonnes !== undefined) {
    cap(scenario.co2CapTonnes, (unit) => plant.fuels?.find(({ name }) => name === unit.fuel)?.co2TonnesPerGj ?? 0);
  }

  if (aim) {
    const aimedAt = outputs.map((own) => own[aim.period]);
    programme.variables.forEach((each, index) => (each.cost = aimedAt.includes(index) ? aim.sign : 0));
  }

  const switchingCost = choices.reduce((sum, choice) => sum + choice.switchingCost, 0);
  const solution = minimise(programme, cutoff - switchingCost);
  if (!solution) return undefined;
  const values = (indices: (number | undefined)[]) =>
    indices.map((index) => (index === undefined ? 0 : solution.x[index]));
  const plan: Plan = {
    units: choices.map(({ unit, periods }, index) => ({
      name: unit.name,
      on: periods.map((piece) => (piece ? 1 : 0)),
      mw: values(outputs[index]),
    })),
    renewables: renewables.map(({ name, outputs }) => ({ name, mw: values(outputs) })),
    boughtMw: bought && values(bought),
    soldMw: sold && values(sold),
  };
  return { cost: solution.value + switchingCost, plan };
}
