import type { Case } from '../../../model/case';
import type { Field } from '../reason';

/** A rule that may be part of a conflict, and how to do without it. */
export interface Suspect {
  /** As in "the ramps up". Rules of one family are first tried all together, and told together where they are many. */
  family: string;
  /** As in "the ramp up of A (20 MW an hour)". */
  text: string;
  fields: Field[];
  /** The parts of the plant that it concerns, by name. */
  units: string[];
  /** Edits a copy of the case so that it allows every plan that it did before, and more. */
  lift: (copy: Case) => void;
  /** Set where lifting also takes plans away, as that of a run-up does with its output. */
  givesOutput?: boolean;
}

/** A field as a sentence names it: "the ramp up of A". */
export const named = ({ label }: Field) => `the ${label.charAt(0).toLowerCase()}${label.slice(1)}`;

export function byFamily(suspects: Suspect[]): Suspect[][] {
  return [...new Set(suspects.map(({ family }) => family))].map((name) =>
    suspects.filter(({ family }) => family === name),
  );
}

/** The case without some of its rules. A lifted span is moved beyond the horizon, where `firstPeriods` drops it. */
export function lifting(whole: Case, lifted: Iterable<Suspect>): Case {
  const copy = structuredClone(whole);
  for (const suspect of lifted) suspect.lift(copy);
  return copy;
}
