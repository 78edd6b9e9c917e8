import * as fc from 'fast-check';

const CHOICES = 10_000;

/** Reads choices off a tape of random numbers. A zero is the plainest choice, so a shrunk tape gives a plainer case. */
export class Draw {
  private position = 0;

  constructor(private readonly tape: number[]) {}

  /** Both ends included. */
  whole(least: number, most: number): number {
    const choice = this.tape[this.position++ % this.tape.length];
    return least + Math.floor((choice / CHOICES) * (most - least + 1));
  }

  /** From 0 to 1 in tenths: round figures make ties, and ties find faults. */
  share(): number {
    return this.whole(0, 10) / 10;
  }

  oneOf<Value>(...values: Value[]): Value {
    return values[this.whole(0, values.length - 1)];
  }

  /** True in so many draws out of ten. */
  chance(inTen: number): boolean {
    return this.whole(1, 10) > 10 - inTen;
  }

  maybe<Value>(inTen: number, value: () => Value): Value | undefined {
    return this.chance(inTen) ? value() : undefined;
  }

  list<Value>(length: number, item: (index: number) => Value): Value[] {
    return Array.from({ length }, (_, index) => item(index));
  }
}

/** What `make` draws, for fast-check. A tape that runs out is read again from its start. */
export function drawnBy<Value>(tapeLength: number, make: (draw: Draw) => Value): fc.Arbitrary<Value> {
  const choice = fc.integer({ min: 0, max: CHOICES - 1 });
  const tape = fc.noBias(fc.array(choice, { minLength: tapeLength, maxLength: tapeLength }));
  return tape.map((choices) => make(new Draw(choices)));
}
