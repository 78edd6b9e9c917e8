import type { Case } from '../../../src-main/model/case';
import { drawnBy, type Draw } from '../drawn/draw';
import { drawCase } from '../drawn/draw-case';
import { unitChoices } from './unit-choices';

const MOST_UNIT_PERIODS = 12;
const MOST_DISPATCHES = 1_000;

/** STOKER_PROPERTY_RUNS and STOKER_PROPERTY_SEED widen the search beyond what every test run can afford. */
export function propertyRuns(usual: number) {
  return {
    numRuns: Number(process.env.STOKER_PROPERTY_RUNS ?? usual),
    seed: Number(process.env.STOKER_PROPERTY_SEED ?? 2010),
  };
}

function drawTinyCase(draw: Draw): Case {
  const ranges = draw.list(draw.oneOf(1, 2, 2, 2, 3, 3, 3, 4), () => {
    const minMw = draw.oneOf(0, 0, 10, 20, 40);
    return { minMw, maxMw: minMw + draw.oneOf(60, 30, 100, 60, 100, 0) };
  });
  const periods = Math.min(draw.oneOf(1, 2, 3, 4, 4, 5, 6, 6), Math.floor(MOST_UNIT_PERIODS / ranges.length));
  const [level, swing] = [draw.oneOf(0.5, 0.35, 0.65, 0.5, 0.2), draw.oneOf(0.01, 0.02, 0.04)];
  const load = draw.list(periods, () => level + swing * draw.whole(-10, 10));
  const periodMinutes = draw.oneOf(60, 60, 15, 30, 120, 5);
  const peakerMw = ranges.length > 1 ? draw.maybe(7, () => 120) : undefined;
  return drawCase({ periodMinutes, ranges, load, peakerMw }, draw);
}

export const isSearchable = (small: Case) =>
  small.plant.units.reduce((ways, unit) => ways * unitChoices(small, unit).length, 1) <= MOST_DISPATCHES;

/** Valid cases small enough to search exhaustively, feasible or not, that draw on every feature of the format. */
export const tinyCases = drawnBy(250, drawTinyCase).filter(isSearchable);
