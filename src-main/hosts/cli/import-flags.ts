import type { Problem } from '../../files/tables/preview';

const ANSWERS_LISTED = 20;

export const flagOf = (choice: string): string =>
  `--${choice.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A problem with the flag that settles it, and each answer as it would be typed. */
export function describeProblem({ message, choice, answers = [] }: Problem): string {
  if (!choice) return message;
  const flag = flagOf(choice);
  if (answers.length === 0) return `${message} See ${flag}.`;
  const lines = answers.slice(0, ANSWERS_LISTED).map(({ value, label }) => {
    const typed = /^[\w./=-]+$/.test(String(value)) ? value : JSON.stringify(value);
    return `  ${flag} ${typed}${String(value).endsWith(label) ? '' : `   (${label})`}`;
  });
  const more = answers.length > ANSWERS_LISTED ? ['  and more'] : [];
  return [`${message} Settle it with one of:`, ...lines, ...more].join('\n');
}
