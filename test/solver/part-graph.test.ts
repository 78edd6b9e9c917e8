import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { PartGraph } from '../../src-main/solver/search/stages/part-graph';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { product, total } from './exhaustive/inputs';
import { propertyRuns } from './exhaustive/tiny-cases';

const STAGES = 4;
const open = () => [0, 1].map(() => ({ place: [0, 3], mw: [0, 3] }));

const meet = (earlier, later) =>
  earlier.ends.tail.every((handed, i) =>
    ['place', 'mw'].every((key) => {
      const taken = later.ends.head[i][key];
      return handed[key][0] <= taken[1] && taken[0] <= handed[key][1];
    }),
  );

const pathsThrough = (stages) =>
  product(stages).filter((path) => path.slice(1).every((part, k) => meet(path[k], part)));
const costOf = (path) => total(path.map(({ bound }) => bound));
const leastCostOf = (paths) => Math.min(...paths.map(costOf));

/** Two parts that share one range of this one between them, and are bounded as high or higher. None if it is a point. */
function drawHalves(draw: Draw, part) {
  const side = draw.oneOf(...['head', 'tail'].filter((end) => part.ends[end].length > 0));
  const [resource, key] = [draw.whole(0, 1), draw.oneOf('place', 'mw')];
  const [least, most] = part.ends[side][resource][key];
  if (least === most) return undefined;
  const last = draw.whole(least, most - 1);
  return [
    [least, last],
    [last + 1, most],
  ].map((range) => {
    const ends = structuredClone(part.ends);
    ends[side][resource][key] = range;
    return { ends, bound: part.bound + (draw.chance(1) ? Infinity : draw.whole(0, 9)) };
  });
}

it('gives the cheapest of all paths through parts that meet, also once the dear parts are let go', async () => {
  const agrees = fc.property(
    drawnBy(400, (draw) => draw),
    (draw) => {
      const stages = draw.list(STAGES, (k) => [
        { ends: { head: k > 0 ? open() : [], tail: k < STAGES - 1 ? open() : [] }, bound: draw.whole(-9, 9) },
      ]);
      const graph = new PartGraph(stages.flat());
      let cutoff = leastCostOf(pathsThrough(stages)) + draw.whole(5, 30);
      for (let meeting = 0; meeting < 20; meeting++) {
        const k = draw.whole(0, STAGES - 1);
        const part = draw.oneOf(...graph.partsOf(k));
        const halves = part && drawHalves(draw, part);
        if (halves) {
          expect([graph.replace(k, part, halves), graph.replace(k, part, halves)]).toEqual([true, false]);
          stages[k].splice(stages[k].indexOf(part), 1, ...halves);
        }
        const paths = pathsThrough(stages);
        const least = leastCostOf(paths);
        const { bound, path } = graph.cheapestPath();
        expect(bound).toBeLessThanOrEqual(least);
        expect(bound).toBeGreaterThanOrEqual(Math.min(least, cutoff));
        if (least < cutoff) expect(pathsThrough(path.map((one) => [one])).map(costOf)).toEqual([least]);

        cutoff -= draw.whole(0, 1);
        graph.keepBelow(cutoff).forEach((kept, stage) => {
          const mattering = stages[stage].flatMap((one) => {
            const through = leastCostOf(paths.filter((parts) => parts[stage] === one));
            return through < cutoff ? { part: one, rest: through - one.bound } : [];
          });
          expect(new Set(kept)).toEqual(new Set(mattering));
        });
      }
    },
  );
  await fc.assert(agrees, { ...propertyRuns(repeats(120, 60)), endOnFailure: true });
});
