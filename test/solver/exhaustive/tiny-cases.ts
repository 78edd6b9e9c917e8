import type { Case } from '../../../src-main/model/case';
import { drawnBy, type Draw } from '../drawn/draw';
import { drawCase, drawRealism, type Outline } from '../drawn/draw-case';
import { countChoices } from './unit-choices';

const MOST_UNIT_PERIODS = 12;
const MOST_COMMITMENTS = 1_000;

/** STOKER_PROPERTY_RUNS and STOKER_PROPERTY_SEED widen the search beyond what every test run can afford. */
export function propertyRuns(usual: number) {
  return {
    numRuns: Number(process.env.STOKER_PROPERTY_RUNS ?? usual),
    seed: Number(process.env.STOKER_PROPERTY_SEED ?? 2010),
  };
}

function drawOutline(draw: Draw, units: number): Outline {
  const ranges = draw.list(units, () => {
    const minMw = draw.oneOf(0, 10, 20, 40, 20, 30);
    return { minMw, maxMw: minMw + draw.oneOf(60, 30, 100, 60, 100, 0) };
  });
  const isCrowded = units < 3 && draw.chance(1);
  const periods = Math.min(
    draw.oneOf(1, 2, 3, 4, 4, 5, 6, 6),
    isCrowded ? 3 - units : Math.floor(MOST_UNIT_PERIODS / units),
  );
  const [level, swing] = [draw.oneOf(0.5, 0.35, 0.65, 0.5, 0.2), draw.oneOf(0.01, 0.02, 0.04, 0.06)];
  const load = draw.list(periods, () => level + swing * draw.whole(-10, 10));
  const periodMinutes = draw.oneOf(60, 60, 15, 30, 120, 5, 20, 45);
  const peakerMw = units > 1 ? draw.maybe(6, () => 120) : undefined;
  return { periodMinutes, ranges, load, peakerMw, isCrowded, realism: isCrowded ? 6 : drawRealism(draw) };
}

const commitmentsIn = (small: Case) => small.plant.units.reduce((ways, unit) => ways * countChoices(small, unit), 1);

export const isSearchable = (small: Case, mostCommitments = MOST_COMMITMENTS) =>
  commitmentsIn(small) <= mostCommitments;

/** Most cases that leave no choice are passed over: there are many, and they try little. */
function searchable(mostCommitments: number, make: (draw: Draw) => Case) {
  return drawnBy(700, (draw) => ({ mayBeForced: draw.chance(1), tiny: make(draw) }))
    .filter(({ mayBeForced, tiny }) => {
      const commitments = commitmentsIn(tiny);
      return commitments <= mostCommitments && (commitments > 3 || mayBeForced);
    })
    .map(({ tiny }) => tiny);
}

/** Valid cases small enough to search exhaustively, feasible or not, that draw on every feature of the format. */
export const tinyCases = searchable(MOST_COMMITMENTS, (draw) =>
  drawCase(drawOutline(draw, draw.oneOf(1, 2, 2, 2, 3, 3, 1, 4)), draw),
);

/** The same, of one unit that has many rules. */
export const loneUnitCases = searchable(MOST_COMMITMENTS / 4, (draw) =>
  drawCase({ ...drawOutline(draw, 1), realism: draw.oneOf(0, 3, 5, 7) }, draw),
);
