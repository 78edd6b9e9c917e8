import type { Fault } from '../case';
import { CASE_FIELD } from '../case/fields';
import type { Field } from '../declarations/field';

const keysUnder = ({ fields = {} }: Field): string[] =>
  Object.entries(fields).flatMap(([key, field]) => [key, ...keysUnder(field)]);

/** Those that no one would take for a word. */
const COMPOUND_KEYS = new Set(keysUnder(CASE_FIELD).filter((key) => /[A-Z]/.test(key)));

/** A fault's words without the keys of the case file, which mean nothing on screen or on paper. Names are left alone. */
export function withoutKeys({ path, message }: Fault): string {
  const isKey = (word: string) => COMPOUND_KEYS.has(word) || (word.length > 1 && path.includes(word));
  return message.replace(/"(?:[^"\\]|\\.)*"| \((\w+)\)/g, (text, word?: string) => (word && isKey(word) ? '' : text));
}
