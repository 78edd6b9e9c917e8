import { overlap, type Carried } from '../../problem/seam';
import type { Ends } from './stage';

interface Bounded {
  ends: Ends;
  bound: number;
}

function canMeet(tail: Carried[], head: Carried[]): boolean {
  for (let i = 0; i < tail.length; i++)
    if (!overlap(tail[i].place, head[i].place) || !overlap(tail[i].mw, head[i].mw)) return false;
  return true;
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
      if (step === 0) return void (sums[k] = stages[k].map(() => 0));
      const last = order[step - 1];
      const cheapestFirst = stages[last]
        .map((part, j) => ({ part, sum: sums[last][j] + part.bound }))
        .filter(({ sum }) => sum < Infinity)
        .sort((a, b) => a.sum - b.sum || 0);
      sums[k] = stages[k].map((part) => cheapestFirst.find((other) => meets(other.part, part))?.sum ?? Infinity);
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
