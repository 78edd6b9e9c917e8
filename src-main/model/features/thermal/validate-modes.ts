import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { formatMw, quote } from '../../words';
import { nearestHint } from '../../words/nearest';
import type { Unit } from './schema';

/** What is wrong with a name that should be one of a unit's modes. */
export function unknownMode({ modes }: Partly<Unit>, name: string | undefined): string | undefined {
  const known = new Set(entriesOf(modes).flatMap(([, mode]) => mode.name ?? []));
  if (name === undefined || known.has(name)) return undefined;
  return `${quote(name)} is not among the unit's modes${nearestHint(name, known)}`;
}

/** How a unit, its modes and its transitions fit together. Paths begin within the unit. */
export function validateModes(unit: Partly<Unit>, report: Report): void {
  const { modes, transitions } = unit;
  if (!modes) {
    if (transitions?.length) report(['transitions'], 'has no meaning for a unit without modes');
    return;
  }
  for (const key of ['cost', 'fuel', 'heat'] as const) {
    if (unit[key] !== undefined) report([key], 'has no meaning for a unit with modes; give it to each mode');
  }
  const least = Math.min(...Array.from(modes, (mode) => mode?.minMw ?? NaN));
  const greatest = Math.max(...Array.from(modes, (mode) => mode?.maxMw ?? NaN));
  for (const [key, dueMw, which] of [
    ['minMw', least, 'least'],
    ['maxMw', greatest, 'greatest'],
  ] as const) {
    const mw = unit[key] ?? NaN;
    if (Math.abs(mw - dueMw) > 0)
      report([key], `is ${formatMw(mw, 9)}, but the ${which} of its modes' is ${formatMw(dueMw, 9)}`);
  }

  const firstIndexes = new Map<string, number>();
  for (const [index, transition] of entriesOf(transitions)) {
    for (const key of ['from', 'to'] as const) {
      const complaint = unknownMode(unit, transition[key]);
      if (complaint) report(['transitions', index, key], complaint);
    }
    const { from, to } = transition;
    if (from === undefined || to === undefined) continue;
    const pair = JSON.stringify([from, to]);
    const first = firstIndexes.get(pair);
    if (from === to) report(['transitions', index, 'to'], `is ${quote(to)}, the same as the mode left`);
    else if (first === undefined) firstIndexes.set(pair, index);
    else report(['transitions', index, 'to'], `is ${quote(to)}, which repeats transition ${first + 1}`);
  }
}
