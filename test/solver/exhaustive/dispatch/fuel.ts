import type { Curve } from '../../../../src-main/model/case';
import type { Row } from '../convex-programme';
import { ambientFactor, co2TonnesPerGj, covers, heatPrice, total } from '../inputs';
import type { Piece, UnitChoice } from '../unit-choices';
import type { Model, Terms } from './model';

const MOST_MONEY_AN_HOUR = 1e6;
const MOST_GJ = 1e6;

/** The straight line that touches a curve at an output, from within an interval. */
function touchingLine(curve: Curve | undefined, mw: number, { low, high }: Piece) {
  if (!curve) return { slope: 0, intercept: 0 };
  if (curve.kind === 'quadratic') return { slope: 2 * curve.a * mw + curve.b, intercept: curve.c - curve.a * mw * mw };
  const { points } = curve;
  if (points.length === 1) return { slope: 0, intercept: points[0].perHour };
  const inside = Math.min(Math.max(mw, low + 1e-9), high - 1e-9);
  const right = points.findIndex((point, index) => index > 0 && (point.mw >= inside || index === points.length - 1));
  const slope = (points[right].perHour - points[right - 1].perHour) / (points[right].mw - points[right - 1].mw);
  return { slope, intercept: points[right].perHour - slope * points[right].mw };
}

/**
 * The cost of running, the caps and the contracts. Under a contract at p, the cost of a burn is its price less p, plus p
 * for the greater of the burn and the amount, which is convex.
 */
export function addFuel(model: Model, choices: UnitChoice[], outputs: number[][]): void {
  const { tiny, h, programme } = model;
  const { fuelCaps = [], takeOrPay = [], co2CapTonnes } = model.isWhole ? tiny.scenario : {};
  const runs = choices.flatMap(({ unit, periods }, index) =>
    model.periods.flatMap((period, place) => {
      const [piece, output] = [periods[period], outputs[index][place]];
      const heatFactor = ambientFactor(tiny, unit, 'heatFactor', period);
      return piece.mode ? { period, piece, output, heatFactor, fuel: piece.mode.fuel } : [];
    }),
  );

  for (const { period, piece, output, heatFactor, fuel } of runs) {
    const contract = takeOrPay.find((one) => one.fuel === fuel && covers(one, period));
    const price = heatFactor * (heatPrice(tiny, fuel, period) - (contract?.pricePerGj ?? 0));
    const money = model.variable(-MOST_MONEY_AN_HOUR, MOST_MONEY_AN_HOUR, h);
    programme.tangents.push((x) => {
      const [cost, heat] = [piece.mode.cost, piece.mode.heat].map((curve) => touchingLine(curve, x[output], piece));
      return {
        terms: [
          [output, cost.slope + price * heat.slope],
          [money, -1],
        ],
        bound: -cost.intercept - price * heat.intercept,
      };
    });
  }

  type WeightOf = (burn: { fuel?: string; period: number }) => number;
  const inStarts = (weightOf: WeightOf) =>
    total(choices.flatMap(({ starts }) => starts.map((start) => start.gj * weightOf(start))));
  function capRuns(limit: number, weightOf: WeightOf, ...terms: Terms) {
    const counted = runs
      .map((run) => ({ ...run, weight: h * run.heatFactor * weightOf(run) }))
      .filter(({ weight }) => weight > 0);
    programme.tangents.push((x) => {
      const row: Row = { terms: [...terms], bound: limit };
      for (const { piece, output, weight } of counted) {
        const { slope, intercept } = touchingLine(piece.mode.heat, x[output], piece);
        row.terms.push([output, weight * slope]);
        row.bound -= weight * intercept;
      }
      return row;
    });
  }
  const cap = (limit: number, weightOf: WeightOf) => capRuns(limit - inStarts(weightOf), weightOf);
  const within =
    (span: (typeof fuelCaps)[number]): WeightOf =>
    ({ fuel, period }) =>
      Number(fuel === span.fuel && covers(span, period));

  for (const span of fuelCaps) cap(span.gj, within(span));
  if (co2CapTonnes !== undefined) cap(co2CapTonnes, ({ fuel }) => co2TonnesPerGj(tiny, fuel));
  for (const contract of takeOrPay) {
    const paidGj = model.variable(Math.max(0, contract.gj - inStarts(within(contract))), MOST_GJ, contract.pricePerGj);
    capRuns(0, within(contract), [paidGj, -1]);
  }
}
