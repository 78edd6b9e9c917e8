import { keepingOnAndOff } from '../../problem/schedule';
import { common, overlap, type Carried, type Range } from '../../problem/seam';
import type { Witness } from './part';
import type { Ends, Stage } from './stage';

/** Halvings of a range of output. A finer cut would only be undone by the next plan. */
const MW_HALVINGS = 5;
const HAIR_MW = 1e-5;

/** Where to split the parts on both sides of a seam, so that one of them has to give up its witness or pay for it. */
export interface Conflict {
  resource: number;
  coordinate: keyof Carried;
  /** For a place: between two whole numbers. */
  at: number;
  /** What the later stage's witness would lose by taking what the earlier hands it. */
  loss: number;
}

export interface Witnessed {
  ends: Ends;
  witness?: Witness;
}

/** How one resource passes through a part. */
interface Passage {
  /** All that it was worked out from, beside the part's ends. */
  key: string;
  conflict?: Conflict;
  handsOn?: Carried;
}

export class ConflictFinder {
  /** By resource. From one meeting to the next, most parts of the path keep their witness and what they are handed. */
  private readonly lastPassages = new WeakMap<Ends, Passage[]>();

  constructor(private readonly stages: Stage[]) {}

  /** Follows each resource along a path of parts. Gives the worst conflict at each seam, if its loss is above `tolerance`. */
  along(path: Witnessed[], tolerance: number): (Conflict | undefined)[] {
    const { stages, lastPassages } = this;
    const worst: (Conflict | undefined)[] = [];
    stages[0].stagings.forEach((_, i) => {
      let handed: Carried | undefined;
      path.forEach(({ ends, witness }, k) => {
        if (!witness) return void (handed = undefined);
        const known = lastPassages.get(ends) ?? [];
        lastPassages.set(ends, known);
        const key = [witness.cost, tolerance, handed?.place, handed?.mw].join();
        if (known[i]?.key !== key || witness.cost === Infinity)
          known[i] = { key, ...passThrough(stages[k], i, ends, witness, handed, tolerance) };
        const { conflict, handsOn } = known[i];
        const rival = worst[k - 1];
        if (conflict && (!rival || weightOf(conflict, stages[k]) > weightOf(rival, stages[k]))) worst[k - 1] = conflict;
        handed = handsOn;
      });
    });
    return worst;
  }
}

function passThrough(
  stage: Stage,
  i: number,
  ends: Ends,
  witness: Witness,
  handed: Carried | undefined,
  tolerance: number,
): Omit<Passage, 'key'> {
  const conflict = handed && new Handover(stage, i, ends, witness, tolerance).conflictWith(handed);
  const head =
    handed && !conflict ? { ...ends.head[i], place: common(ends.head[i].place, handed.place) } : ends.head[i];
  const tail = ends.tail[i] && stage.resource(i, head, ends.tail[i]).tailOf(witness.schedules[i]);
  return { conflict, handsOn: tail && tail.place[0] <= tail.place[1] ? tail : undefined };
}

/** What both ranges allow. An output that misses `own` by a hair is taken at its edge, since no split could part them. */
export function handedWithin(own: Range, handed: Range): Range {
  const [least, most] = common(own, handed);
  if (least <= most || least - most > HAIR_MW) return [least, most];
  return handed[0] > own[1] ? [most, most] : [least, least];
}

/** Among resources whose loss has no end, the largest comes first. */
function weightOf({ loss, resource }: Conflict, stage: Stage): number {
  return loss < Infinity ? loss : 1e30 * (1 + stage.maxMwOf(resource));
}

/** One resource coming into a stage, with its commitment held to the witness. */
class Handover {
  private readonly head: Carried;
  private readonly value: number;

  constructor(
    private readonly stage: Stage,
    private readonly i: number,
    private readonly ends: Ends,
    private readonly witness: Witness,
    private readonly tolerance: number,
  ) {
    this.head = ends.head[i];
    this.value = this.valueWith(this.head);
  }

  conflictWith(handed: Carried): Conflict | undefined {
    if (this.value === Infinity) return undefined;
    const place = common(this.head.place, handed.place);
    const loss = this.valueWith({ place, mw: handedWithin(this.head.mw, handed.mw) }) - this.value;
    if (loss <= this.tolerance) return undefined;
    const byPlace = this.valueWith({ ...this.head, place }) - this.value > this.tolerance / 2;
    if (byPlace) return { resource: this.i, coordinate: 'place', at: this.placeToSplit(handed.place), loss };
    return { resource: this.i, coordinate: 'mw', at: this.mwToSplit(handed.mw[0]), loss };
  }

  private placeToSplit(handed: Range): number {
    const [least, most] = this.head.place;
    if (!overlap(handed, this.head.place)) return handed[0] > most ? most + 0.5 : least - 0.5;
    const isAbove = this.isFree({ ...this.head, place: [handed[1] + 1, most] });
    const start = isAbove ? handed[1] : handed[0];
    let [barred, free] = [start, isAbove ? most : least];
    while (Math.abs(free - barred) > 1) {
      const middle = Math.floor((free + barred) / 2);
      if (this.isFree({ ...this.head, place: isAbove ? [start, middle] : [middle, start] })) free = middle;
      else barred = middle;
    }
    const [low, high] = isAbove ? [start, free] : [free, start];
    const border = this.stage.stagings[this.i].firstPlace.find((first) => first > low && first <= high);
    return border === undefined ? Math.floor((low + high) / 2) + 0.5 : border - 0.5;
  }

  private mwToSplit(handedMw: number): number {
    const [least, most] = common(this.head.mw, [0, this.stage.maxMwOf(this.i)]);
    if (handedMw < least || handedMw > most) return handedMw > most ? most + 1e-7 : least - 1e-7;
    const isAbove = this.isFree({ ...this.head, mw: [handedMw, most] });
    let [barred, free] = [handedMw, isAbove ? most : least];
    for (let k = 0; k < MW_HALVINGS; k++) {
      const middle = (free + barred) / 2;
      if (this.isFree({ ...this.head, mw: isAbove ? [handedMw, middle] : [middle, handedMw] })) free = middle;
      else barred = middle;
    }
    return (handedMw + free) / 2;
  }

  private isFree(head: Carried): boolean {
    return this.valueWith(head) - this.value <= this.tolerance / 4;
  }

  private valueWith(head: Carried): number {
    if (head.place[0] > head.place[1] || head.mw[0] > head.mw[1]) return Infinity;
    const { stage, i, ends, witness } = this;
    const resource = stage.resource(i, head, ends.tail[i]);
    const allowed = keepingOnAndOff(resource.allowed, witness.schedules[i].state);
    return resource.respond({ rows: witness.prices, penalty: 0 }, Infinity, allowed).value;
  }
}
