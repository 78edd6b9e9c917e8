import { z } from 'zod';
import { InputError } from '../model/basics/input-error';
import { LIMITS } from '../model/basics/limits';
import { formatNumber } from '../model/words';
import { decodeText } from './decode-text';
import { refuseIfTooLarge } from './read-file';

/** Parses a user's JSON file. Whatever is wrong with it becomes an InputError that names the file and the place. */
export function parseJsonFile(bytes: Uint8Array, fileName: string): unknown {
  refuseIfTooLarge(bytes, fileName);
  const refuse = (text: string) => new InputError(`${fileName} ${text}.`);
  const { text, isGuess } = decodeText(bytes);
  if (!text.trim()) throw refuse('is empty');
  if (!/^\s*[[{]/.test(text)) throw refuse('is not a JSON file: it does not begin with "{"');

  const { problem, isCutOff } = scan(text);
  if (problem) throw refuse(problem);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = offsetOf(message, text);
    if (isCutOff && offset >= text.trimEnd().length)
      throw refuse(`is cut off: it ends in line ${lineAt(text, offset)} with a bracket still open`);
    const place = offset < text.length ? ` in line ${lineAt(text, offset)}` : '';
    throw refuse(
      `is not valid JSON${place}: ${message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '').replace(/\s+/g, ' ')}`,
    );
  }
  if (isGuess) {
    const line = lineAt(text, text.search(/[^\s -~]/));
    throw refuse(
      `is in a legacy code page, so the names in it (line ${line}) cannot be read with certainty; save it as UTF-8`,
    );
  }
  return value;
}

/** A list whose first bad entry alone is reported: a report of every one could outgrow the memory. */
export function jsonListOf<Entry>(isEntry: (value: unknown) => boolean, complaint: (position: number) => string) {
  return z.custom<Entry[]>(Array.isArray, 'must be a list').superRefine((list, context) => {
    const index = list.findIndex((value) => !isEntry(value));
    if (index >= 0) context.addIssue({ code: 'custom', message: complaint(index + 1) });
  });
}

/** V8 gives either a position, or the text from ten characters before it. */
function offsetOf(syntaxMessage: string, text: string): number {
  const [, ellipsis, excerpt] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(syntaxMessage) ?? [];
  if (excerpt !== undefined) return ellipsis ? text.indexOf(excerpt) + 10 : text.length;
  return Number(/at position (\d+)/.exec(syntaxMessage)?.[1] ?? text.length);
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

const tooMany = (limit: number, what: string) => ({
  problem: `holds more than the limit of ${formatNumber(limit)} ${what}`,
});

/** Finds what JSON.parse would let through, or choke on: deep nesting, a flood of values, and a key given twice. */
function scan(text: string): { problem?: string; isCutOff?: boolean } {
  const open: (Set<string> | undefined)[] = [];
  let values = 0;
  let lastString = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      const from = at + 1;
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      lastString = text.slice(from, at);
    } else if (character === '{' || character === '[') {
      open.push(undefined);
      values++;
      if (open.length > LIMITS.jsonDepth) return { problem: `is nested more than ${LIMITS.jsonDepth} levels deep` };
    } else if (character === ',') {
      values++;
    } else if (character === '}' || character === ']') {
      open.pop();
    } else if (character === ':' && open.length > 0) {
      const keys = (open[open.length - 1] ??= new Set());
      if (keys.has(lastString))
        return {
          problem: `gives the key "${lastString.slice(0, LIMITS.nameLength)}" twice, the second time in line ${lineAt(text, at)}`,
        };
      if (keys.add(lastString).size > LIMITS.jsonKeysOfAnObject)
        return tooMany(LIMITS.jsonKeysOfAnObject, 'keys in one object');
    }
    if (values > LIMITS.jsonValues) return tooMany(LIMITS.jsonValues, 'values');
  }
  return { isCutOff: open.length > 0 };
}
