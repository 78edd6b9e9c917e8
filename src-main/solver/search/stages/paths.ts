import { overlap, type Carried } from '../../problem/seam';
import type { Ends } from './stage';

interface Bounded {
  ends: Ends;
  bound: number;
}

function canMeet(tail: Carried[], head: Carried[]): boolean {
  return tail.every(({ place, mw }, i) => overlap(place, head[i].place) && overlap(mw, head[i].mw));
}

/**
 * Every plan passes through one part of each stage, and those parts meet at the seams. So the cheapest such path is a
 * bound. `rests` holds, for each part, the least that the other stages add to it.
 */
export function cheapestPath<Part extends Bounded>(
  stages: Part[][],
): { bound: number; path: Part[]; rests: number[][] } {
  const sweep = (order: number[], meets: (from: Part, to: Part) => boolean) => {
    const sums: number[][] = [];
    order.forEach((k, step) => {
      const last = order[step - 1];
      sums[k] = stages[k].map((part) =>
        step === 0
          ? 0
          : stages[last].reduce(
              (least, other, j) =>
                sums[last][j] + other.bound < least && meets(other, part) ? sums[last][j] + other.bound : least,
              Infinity,
            ),
      );
    });
    return sums;
  };
  const before = sweep([...stages.keys()], (from, to) => canMeet(from.ends.tail, to.ends.head));
  const after = sweep([...stages.keys()].reverse(), (from, to) => canMeet(to.ends.tail, from.ends.head));
  const path: Part[] = [];
  let bound = Infinity;
  for (const [k, parts] of stages.entries()) {
    const costs = parts.map((part, j) =>
      k === 0 || canMeet(path[k - 1].ends.tail, part.ends.head) ? part.bound + after[k][j] : Infinity,
    );
    const least = Math.min(...costs);
    if (k === 0) bound = least;
    if (least === Infinity) break;
    path.push(parts[costs.indexOf(least)]);
  }
  return { bound, path, rests: before.map((sums, k) => sums.map((sum, j) => sum + after[k][j])) };
}
