import { Option, type Command } from 'commander';
import type { z } from 'zod';
import type { TableChoices } from '../../files/tables/choices';
import { groupBy } from '../../files/tables/collections';
import type { Answer, Problem } from '../../files/tables/preview';
import { InputError } from '../../model/basics/input-error';

type FlagText = [placeholder: string, help: string];
/** The flags that one kind of table has beside those of every table. */
export type FlagTexts<Choices> = Record<Exclude<keyof Choices, keyof TableChoices>, FlagText>;

const TABLE_FLAGS: Record<keyof TableChoices, FlagText> = {
  sheet: ['name', 'the sheet of a workbook'],
  headerRow: ['line', 'the line of the column names, or 0 for none'],
  decimalMark: ['mark', 'the decimal mark'],
  separator: ['name', 'what separates the columns'],
  encoding: ['name', 'the encoding of a text file, as in windows-1250, shift_jis or gbk'],
};

const ANSWERS_LISTED = 20;

export const flagOf = (choice: string): string =>
  `--${choice.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A problem with the flag that settles it, and each answer as it would be typed. */
function describeProblem({ message, choice, answers = [] }: Problem): string {
  if (!choice) return message;
  const flag = flagOf(choice);
  if (answers.length === 0) return `${message} See ${flag}.`;
  const lines = answers.slice(0, ANSWERS_LISTED).map(({ value, label }) => {
    const typed = /^[\w./=+-]+$/.test(String(value)) ? value : JSON.stringify(value);
    return `  ${flag} ${typed}${String(value).endsWith(label) ? '' : `   (${label})`}`;
  });
  const more = answers.length > ANSWERS_LISTED ? ['  and more'] : [];
  return [`${message} Settle it with one of:`, ...lines, ...more].join('\n');
}

/** A question with each blank as a flag to fill in, and the answers of each flag together. */
export function describeQuestion({ blanks = [], answers = [], ...problem }: Problem): string {
  const filled = blanks.map(({ key, label, measures }): Answer => {
    const [usual, ...others] = measures ?? [];
    const value = `${key}=${usual ? `NUMBER ${usual}` : 'TEXT'}`;
    return { value, label: others.length > 0 ? `${label}; also ${others.join(', ')}` : label };
  });
  const byChoice = groupBy([...answers, ...filled], ({ choice }) => choice ?? problem.choice);
  const lines = [...byChoice].flatMap(([choice, answers]) =>
    describeProblem({ message: '', choice, answers }).split('\n').slice(1),
  );
  if (lines.length === 0) return describeProblem(problem);
  const other = problem.choice === 'fuelPrice' ? ['  --fuels FILE   (the fuels of a case or a plant)'] : [];
  return [`${problem.message} Settle it with${blanks.length > 1 ? '' : ' one of'}:`, ...lines, ...other].join('\n');
}

export type Flags = Record<string, unknown> & { json?: boolean };

export function addChoiceOptions(
  command: Command,
  shape: Record<string, z.ZodOptional<z.ZodType>>,
  own: Record<string, FlagText>,
): Command {
  for (const [choice, [placeholder, help]] of Object.entries({ ...own, ...TABLE_FLAGS })) {
    const schema = shape[choice]?.unwrap();
    if (!schema) continue;
    const option = new Option(`${flagOf(choice)} <${placeholder}>`, help);
    if (schema.type === 'enum') option.choices((schema as z.ZodEnum).options.map(String));
    if (schema.type === 'number') option.argParser((text) => (text.trim() ? Number(text) : NaN));
    if (schema.type === 'array') option.argParser((text, earlier: string[] = []) => [...earlier, text]);
    command.addOption(option);
  }
  return command;
}

/** For a command whose one argument is the table. */
export const addChoiceFlags: typeof addChoiceOptions = (...flags) =>
  addChoiceOptions(...flags).argument('<file>', 'a CSV, TSV, text or XLSX file');

export function choicesIn<Choices>(schema: z.ZodType<Choices>, { json: _, ...flags }: Flags): Choices {
  const parsed = schema.safeParse(flags);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${flagOf(String(path[0]))} is not valid. ${message}.`);
}
