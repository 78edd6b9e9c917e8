import type { Case, Curve, Unit } from '../../../src-main/model/case';
import { ambientFactor, HAIR, heatPrice, initialOf, modesOf, product, total, windowsIn, type Mode } from './inputs';
import { historiesOf, type History } from './unit-history';

/** A unit in one period: off, or in a mode and within an interval of output on which its curves are convex. */
export interface Piece {
  mode?: Mode;
  low: number;
  high: number;
  /** The outputs between which its products must fit. One that is off has them from 0. */
  floorMw: number;
  ceilingMw: number;
  /** The most output that the old reserve may count on, but for the ramp and the products. */
  reserveTop: number;
}

/** One way to run a unit. */
export interface UnitChoice extends History {
  unit: Unit;
  periods: Piece[];
}

/** Every choice that keeps the unit's own rules, but for those that tie outputs together. */
export function unitChoices(tiny: Case, unit: Unit): UnitChoice[] {
  return piecesByHistory(tiny, unit).flatMap(({ history, pieces }) =>
    product(pieces).map((periods) => ({ ...history, unit, periods })),
  );
}

export function countChoices(tiny: Case, unit: Unit): number {
  return total(piecesByHistory(tiny, unit).map(({ pieces }) => pieces.reduce((ways, { length }) => ways * length, 1)));
}

/** Like pieces are one object, so that what is known of one can be looked up. */
function piecesByHistory(tiny: Case, unit: Unit) {
  const known = new Map<string, Piece[]>();
  const wasOn = initialOf(tiny, unit.name)?.on ?? false;
  function piecesIn({ modes, transientMw, hoursOff }: History, period: number): Piece[] {
    const mode = modes[period];
    const isFirst = period > 0 ? !modes[period - 1] : !wasOn;
    const isLast = period + 1 < modes.length && !modes[period + 1];
    const isRested = hoursOff[period] + HAIR >= (unit.minDownHours ?? 0);
    const key = mode ? `${period} ${mode.name} ${isFirst} ${isLast}` : `${period} ${transientMw[period]} ${isRested}`;
    if (!known.has(key)) {
      const limitMw = Math.min(
        (isFirst ? unit.startLimitMw : undefined) ?? Infinity,
        (isLast ? unit.stopLimitMw : undefined) ?? Infinity,
      );
      known.set(
        key,
        mode
          ? piecesOn(tiny, unit, mode, period, limitMw)
          : [pieceOff(tiny, unit, period, transientMw[period], isRested)],
      );
    }
    return known.get(key);
  }
  return historiesOf(tiny, unit).map((history) => ({
    history,
    pieces: history.modes.map((_, period) => piecesIn(history, period)),
  }));
}

function maximumOf(tiny: Case, unit: Unit, mode: Mode, period: number): number {
  const windowsMw = windowsIn(tiny, unit, period).map(({ mw = Infinity }) => mw);
  return Math.min(mode.maxMw * ambientFactor(tiny, unit, 'maxFactor', period), ...windowsMw);
}

function pieceOff(tiny: Case, unit: Unit, period: number, transientMw: number | undefined, isRested: boolean): Piece {
  const isReady =
    isRested && transientMw === undefined && !windowsIn(tiny, unit, period).some(({ kind }) => kind === 'off');
  const ceilingMw = isReady ? Math.max(...modesOf(unit).map((mode) => maximumOf(tiny, unit, mode, period))) : 0;
  return { low: transientMw ?? 0, high: transientMw ?? 0, floorMw: 0, ceilingMw, reserveTop: 0 };
}

function piecesOn(tiny: Case, unit: Unit, mode: Mode, period: number, limitMw: number): Piece[] {
  const fixed = windowsIn(tiny, unit, period).filter(({ kind }) => kind === 'fixed');
  const floorMw = Math.max(mode.minMw, ...fixed.map(({ mw }) => mw));
  const reach = maximumOf(tiny, unit, mode, period);
  if (floorMw > Math.min(reach, limitMw) + HAIR) return [];
  const [ceilingMw, topMw] = [reach, Math.min(reach, limitMw)].map((mw) => Math.max(mw, floorMw));
  const reserveTop = tiny.scenario.reserve?.rule === 'ramp' ? topMw : ceilingMw;

  let intervals = [[floorMw, topMw]];
  const kinks = kinksOf(mode, heatPrice(tiny, mode.fuel, period));
  for (const { from, to } of unit.forbiddenMw ?? []) {
    intervals = intervals
      .flatMap(([low, high]) => [
        [low, Math.min(high, from)],
        [Math.max(low, to), high],
      ])
      .filter(([low, high]) => low <= high + HAIR);
  }
  return intervals.flatMap(([low, high]) => {
    const ends = [low, ...kinks.filter((mw) => low < mw && mw < high), Math.max(low, high)];
    return ends.slice(1).map((end, index) => ({ mode, low: ends[index], high: end, floorMw, ceilingMw, reserveTop }));
  });
}

/** Where a curve bends downwards; for heat at a negative price, wherever it bends. */
function kinksOf({ cost, heat }: Mode, price: number): number[] {
  const bends = (curve: Curve | undefined, everyBend: boolean) => {
    const points = curve?.kind === 'points' ? curve.points : [];
    const slopeTo = (at: number) => (points[at].perHour - points[at - 1].perHour) / (points[at].mw - points[at - 1].mw);
    return points.filter((_, at) => at > 0 && at < points.length - 1 && (everyBend || slopeTo(at + 1) < slopeTo(at)));
  };
  return [...new Set([...bends(cost, false), ...bends(heat, price < 0)].map(({ mw }) => mw))].sort((a, b) => a - b);
}
