import { distance } from 'fastest-levenshtein';
import { LIMITS } from '../basics/limits';
import { quote } from './index';

/** The known word nearest to a mistyped one, whatever its letter case. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.slice(0, LIMITS.nameLength).toLowerCase();
  let best: string | undefined;
  let leastDistance = Infinity;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    // A word cut short, such as "rampUp", is nearer to its full form than the count of edits says.
    const edits =
      typed.length > 2 && lower.startsWith(typed) ? 1 - typed.length / lower.length : distance(typed, lower);
    if (edits < leastDistance) [best, leastDistance] = [candidate, edits];
  }
  return best;
}

/** As in `; the nearest is "minUpHours"`, or nothing where nothing is known. */
export function nearestHint(word: string, known: Iterable<string>): string {
  const hint = nearest(word, known);
  return hint === undefined ? '' : `; the nearest is ${quote(hint)}`;
}
