import { modeNamed, transitionBetween } from '../features/thermal/modes';
import type { Mode } from '../features/thermal/schema';
import type { UnitTerms } from '../features/thermal/unit-terms';
import { meterToleranceMw } from './readings';

/** What speaks against a reading of the modes, the gravest first. */
const DOUBT = { outOfRange: 1e6, forbiddenChange: 1e3, notPlanned: 1, change: 0.6 };

interface Path {
  doubt: number;
  mode?: Mode;
  before?: Path;
}

function mwOutside({ unit }: UnitTerms, { minMw, maxMw }: Mode, mw: number): number {
  return Math.max(Math.max(minMw - mw, mw - maxMw) - meterToleranceMw(unit.maxMw), 0);
}

export function fitsSeveralModes(terms: UnitTerms, mw: number): boolean {
  return (terms.unit.modes ?? []).filter((mode) => mwOutside(terms, mode, mw) === 0).length > 1;
}

function doubtOfChange({ unit }: UnitTerms, from?: Mode, to?: Mode): number {
  if (from === to) return 0;
  if (from && to) return transitionBetween(unit, from.name, to.name) ? DOUBT.change : DOUBT.forbiddenChange;
  return (from ? from.canStop : to?.canStart) === false ? DOUBT.forbiddenChange : 0;
}

/** The modes that hold a unit's MW. Among several: by changes that are allowed, as planned, and with few changes. */
export function inferModes(
  terms: UnitTerms,
  on: (0 | 1)[],
  mw: number[],
  planned?: (string | null)[],
): (string | null)[] {
  const { unit, initial } = terms;
  const likeliest = (paths: Path[]) => paths.reduce((best, path) => (path.doubt < best.doubt ? path : best));
  let paths: Path[] = [{ doubt: 0, mode: modeNamed(unit, initial.mode) }];
  for (const [period, isOn] of on.entries()) {
    const earlier = paths;
    paths = (isOn ? (unit.modes ?? []) : [undefined]).map((mode) => {
      const outside = mode ? mwOutside(terms, mode, mw[period]) : 0;
      const isAgainstPlan = mode && planned?.[period] && planned[period] !== mode.name;
      const own = (outside > 0 ? DOUBT.outOfRange * (1 + outside) : 0) + (isAgainstPlan ? DOUBT.notPlanned : 0);
      return likeliest(
        earlier.map((before) => ({
          doubt: before.doubt + own + doubtOfChange(terms, before.mode, mode),
          mode,
          before,
        })),
      );
    });
  }
  const names: (string | null)[] = [];
  for (let path = likeliest(paths); path.before; path = path.before) names.push(path.mode?.name ?? null);
  return names.reverse();
}
