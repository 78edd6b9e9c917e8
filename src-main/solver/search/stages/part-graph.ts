import { overlap, type Carried } from '../../problem/seam';
import type { Ends } from './stage';

interface Bounded {
  ends: Ends;
  bound: number;
}

interface Vertex<Part> {
  part: Part;
  /** The parts of the neighbouring stages that it can meet. */
  earlier: Vertex<Part>[];
  later: Vertex<Part>[];
  /** The least that all earlier stages add to it, and all later ones. */
  costBefore: number;
  costAfter: number;
}

/**
 * The parts of each stage, and which of them meet at the seams. Every plan passes through one part of each stage, so the
 * cheapest such path is a bound. A part's bound may change at any time, and its ends never.
 */
export class PartGraph<Part extends Bounded> {
  private readonly stages: Vertex<Part>[][] = [];
  /** Of every plan that passes through a part which has been let go. */
  private ruledOutBound = Infinity;

  /** Each stage begins as one part. */
  constructor(wholeStages: Part[]) {
    for (const part of wholeStages) this.stages.push([linked(part, this.stages.at(-1) ?? [], [])]);
  }

  partsOf(stage: number): Part[] {
    return this.stages[stage].map(({ part }) => part);
  }

  /** Puts narrower parts in the place of one. False if it has been replaced already. */
  replace(stage: number, part: Part, narrower: Part[]): boolean {
    const wide = this.stages[stage].find((vertex) => vertex.part === part);
    if (!wide) return false;
    this.remove(stage, wide);
    for (const narrow of narrower) this.stages[stage].push(linked(narrow, wide.earlier, wide.later));
    return true;
  }

  /** The path is empty where no plan is left. */
  cheapestPath(): { bound: number; path: Part[] } {
    this.sweepBackwards();
    const fromHere = ({ part, costAfter }: Vertex<Part>) => part.bound + costAfter;
    const cheapestOf = (vertices: Vertex<Part>[]) => {
      const least = leastOf(vertices, fromHere);
      return least < Infinity ? vertices.find((vertex) => fromHere(vertex) === least) : undefined;
    };
    const path: Part[] = [];
    for (let at = cheapestOf(this.stages[0]); at; at = cheapestOf(at.later)) path.push(at.part);
    return { bound: Math.min(leastOf(this.stages[0], fromHere), this.ruledOutBound), path };
  }

  /** Lets go of the parts on no path below the cutoff. Gives the others, each with the least that the other stages add. */
  keepBelow(cutoff: number): { part: Part; rest: number }[][] {
    this.sweepForwards();
    this.sweepBackwards();
    return this.stages.map((vertices, stage) =>
      [...vertices].flatMap((vertex) => {
        const { part } = vertex;
        const rest = vertex.costBefore + vertex.costAfter;
        if (part.bound + rest < cutoff) return { part, rest };
        if (part.bound + rest < this.ruledOutBound) this.ruledOutBound = part.bound + rest;
        this.remove(stage, vertex);
        return [];
      }),
    );
  }

  private sweepForwards(): void {
    for (const vertices of this.stages.slice(1))
      for (const vertex of vertices)
        vertex.costBefore = leastOf(vertex.earlier, ({ part, costBefore }) => costBefore + part.bound);
  }

  private sweepBackwards(): void {
    for (const vertices of this.stages.slice(0, -1).reverse())
      for (const vertex of vertices)
        vertex.costAfter = leastOf(vertex.later, ({ part, costAfter }) => costAfter + part.bound);
  }

  private remove(stage: number, vertex: Vertex<Part>): void {
    const lists = [
      this.stages[stage],
      ...vertex.earlier.map(({ later }) => later),
      ...vertex.later.map(({ earlier }) => earlier),
    ];
    for (const list of lists) list.splice(list.indexOf(vertex), 1);
  }
}

/** A vertex that is joined, both ways, to those of these neighbours that it can meet. */
function linked<Part extends Bounded>(part: Part, before: Vertex<Part>[], after: Vertex<Part>[]): Vertex<Part> {
  const earlier = before.filter((other) => canMeet(other.part.ends.tail, part.ends.head));
  const later = after.filter((other) => canMeet(part.ends.tail, other.part.ends.head));
  const vertex = { part, earlier, later, costBefore: 0, costAfter: 0 };
  for (const other of earlier) other.later.push(vertex);
  for (const other of later) other.earlier.push(vertex);
  return vertex;
}

function canMeet(tail: Carried[], head: Carried[]): boolean {
  return tail.every(({ place, mw }, i) => overlap(place, head[i].place) && overlap(mw, head[i].mw));
}

/** Unlike `Math.min`, it passes over the NaN of a path through both an unbounded part and an infeasible one. */
function leastOf<Item>(items: Item[], costOf: (item: Item) => number): number {
  let least = Infinity;
  for (let k = 0; k < items.length; k++) {
    const cost = costOf(items[k]);
    if (cost < least) least = cost;
  }
  return least;
}
