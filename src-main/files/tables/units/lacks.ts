import type { ChoiceName } from '../choices';
import type { Answer, Blank } from '../preview';
import { describeLines, TableProblem } from '../reading';
import { labelOf, quantityOf, type Field } from './fields';
import { QUANTITIES } from './measures/quantities';

interface LackDetails {
  /** Rows that lack the same topic are asked about together. */
  topic: string;
  /** Given the lines concerned, as in "lines 2–5". */
  describe: (lines: string) => string;
  choice: ChoiceName;
  blanks: Blank[];
  answers?: Answer[];
}

/** A row needs a value that neither the table, the plant nor the user has given. */
export class Lack extends Error {
  constructor(
    readonly line: number,
    readonly details: LackDetails,
  ) {
    super(details.topic);
  }
}

export function blankFor(field: Field, key: string = field, label = labelOf(field)): Blank {
  return { key, label, measures: QUANTITIES[quantityOf(field)].usual };
}

/** One question for all rows that lack what the first one does, so that ten fuels are priced in one go. */
export function askForLacks(lacks: Lack[], Problem = TableProblem): TableProblem {
  const [{ line, details }] = lacks;
  const alike = lacks.filter((lack) => lack.details.topic === details.topic);
  const blanks = new Map(alike.flatMap((lack) => lack.details.blanks).map((blank) => [blank.key, blank]));
  const answers = new Map(alike.flatMap((lack) => lack.details.answers ?? []).map((answer) => [answer.value, answer]));
  return new Problem(details.describe(describeLines(alike.map((lack) => lack.line))), {
    line,
    choice: details.choice,
    blanks: [...blanks.values()],
    answers: [...answers.values()],
  });
}
