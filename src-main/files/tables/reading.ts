import { InputError } from '../../model/basics/input-error';
import type { ChoiceName, Choices } from './choices';
import type { Problem, Remark, TablePreview } from './preview';

/** A fault of a table, or a question about it. */
export class TableProblem extends InputError {
  constructor(
    message: string,
    readonly details: Omit<Problem, 'message'> = {},
  ) {
    super(message);
  }
}

/** The sheet does not hold what was asked for, though another one may. */
export class NotOnSheet extends TableProblem {}

const MOST_REASONS = 50;

/** The record of one reading: what was chosen, what was worked out, and what the user must be told. */
export class Reading {
  readonly used: Choices = {};
  readonly notes: Remark[] = [];
  columns: string[] = [];
  private readonly linesByReason = new Map<string, Set<number>>();

  constructor(readonly choices: Choices) {}

  note(message: string, choice?: ChoiceName): void {
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ message, choice });
  }

  leaveOut(line: number, ownReason: string): void {
    const hasRoom = this.linesByReason.has(ownReason) || this.linesByReason.size < MOST_REASONS;
    const reason = hasRoom ? ownReason : 'nothing to read';
    this.linesByReason.set(reason, (this.linesByReason.get(reason) ?? new Set<number>()).add(line));
  }

  get leftOut(): TablePreview['leftOut'] {
    return [...this.linesByReason].map(([reason, lines]) => ({ lines: describeLines([...lines]), reason }));
  }
}

const MOST_RANGES = 30;

/** As in "lines 3, 7–12". */
export function describeLines(lines: number[]): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b);
  const firsts = sorted.filter((line, index) => sorted[index - 1] !== line - 1);
  const lasts = sorted.filter((line, index) => sorted[index + 1] !== line + 1);
  const ranges = firsts.map((first, index) => (first === lasts[index] ? `${first}` : `${first}–${lasts[index]}`));
  const more = ranges.length > MOST_RANGES ? ` and so on to ${lasts.at(-1)} (${sorted.length} in all)` : '';
  return `${sorted.length === 1 ? 'line' : 'lines'} ${ranges.slice(0, MOST_RANGES).join(', ')}${more}`;
}

const LONGEST_QUOTE = 80;

export function quote(text: string | number): string {
  const whole = String(text).replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole}"`;
}

export function answersOf(values: readonly string[]): { value: string; label: string }[] {
  return values.map((value) => ({ value, label: value }));
}
