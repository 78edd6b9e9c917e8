import type { Mode } from '../model/case';
import { SPELLINGS } from './schedule-header';

const NO_MODE = new Set(['', '-', 'off', '0']);

/**
 * The mode that a cell names: null for none, and undefined for a text that names no single one.
 * @param readings The cell under each encoding that the file may have.
 */
export function modeIn(readings: string[], modes: Mode[]): string | null | undefined {
  // An export puts an apostrophe before a name that a spreadsheet would run as a formula.
  const texts = readings.flatMap((text) => [text, text.replace(/^\s*'/, '')]);
  for (const spell of SPELLINGS) {
    const found = modes.filter(({ name }) => texts.some((text) => spell(text) === spell(name)));
    if (found.length === 1) return found[0].name;
    if (found.length > 1) return found.find(({ name }) => name === readings[0])?.name;
  }
  return NO_MODE.has(readings[0].trim().toLowerCase()) ? null : undefined;
}
