import type { Case } from '../../../src-main/model/case';
import { findDirectCauses } from '../../../src-main/solver/diagnosis';
import { drawnBy, type Draw } from './draw';
import { drawCase, drawRealism } from './draw-case';

/** High minima and a load with two peaks leave the dual a gap that only cuts and branching close. */
function drawDay(draw: Draw, units: number, periods: number) {
  const ranges = draw.list(units, () => {
    const minMw = draw.whole(20, 70);
    return { minMw, maxMw: minMw + draw.oneOf(30, 15, 45, 60) };
  });
  const [level, swing] = [draw.oneOf(0.45, 0.35, 0.55), draw.oneOf(0.1, 0.15, 0.2)];
  const load = draw.list(periods, (t) => level - swing * Math.cos((4 * Math.PI * t) / periods) + 0.05 * draw.share());
  const peakerMw = draw.maybe(9, () => 35 * units);
  const periodMinutes = draw.oneOf(60, 60, 30, 120, 15);
  return drawCase({ periodMinutes, ranges, load, peakerMw, realism: drawRealism(draw) }, draw);
}

/** Every method takes the word of the direct tests, so one cannot be held to another where they speak. */
const needsSearch = (drawn: Case) => findDirectCauses(drawn).length === 0;

/** Few enough commitments to list them all, and enough units in a period for cuts to round. */
export const shortCases = drawnBy(700, (draw) => drawDay(draw, draw.whole(3, 4), draw.whole(2, 3)));

/** Too large for exhaustive search, and small enough for HiGHS to prove in about a second. */
export const mediumCases = drawnBy(2000, (draw) => drawDay(draw, draw.whole(4, 7), draw.whole(6, 14))).filter(
  needsSearch,
);

/** Where the tree runs long enough for the windows and the second core's share to have their turn. */
export const largeCases = drawnBy(2500, (draw) => drawDay(draw, draw.whole(7, 8), draw.whole(14, 18))).filter(
  needsSearch,
);
