import type { PlantDraft, ScenarioDraft, UnitDraft } from '../model/case/draft';

/** The new name of each renamed mode, by the name under which the scenarios know its unit. */
export type ModeRenames = Map<string, Map<string, string>>;

const namesOf = ({ modes }: UnitDraft) => (modes ?? []).map(({ name }) => name);

/** In a list without keys, a renamed entry is one whose name is gone while its place holds a name that is new. */
export function renamedInPlace(was: string[], is: string[]): Map<string, string> {
  if (is.length < was.length) return new Map();
  return new Map(was.flatMap((name, at) => (is.includes(name) || was.includes(is[at]) ? [] : [[name, is[at]]])));
}

export function findModeRenames(
  before: PlantDraft,
  after: PlantDraft,
  knownAs: (unit: UnitDraft) => string,
): ModeRenames {
  const earlier = new Map(before.units.map((unit) => [unit.key, namesOf(unit)]));
  return new Map(
    after.units.flatMap((unit) => {
      const renamed = renamedInPlace(earlier.get(unit.key) ?? [], namesOf(unit));
      return renamed.size > 0 ? [[knownAs(unit), renamed]] : [];
    }),
  );
}

/** A state in a mode that was deleted is left as it is: only the user can say which mode the unit is in. */
export function followModeRenames({ initial = [] }: ScenarioDraft, renames: ModeRenames): void {
  for (const state of initial) {
    const mode = state.mode === undefined ? undefined : renames.get(state.unit)?.get(state.mode);
    if (mode !== undefined) state.mode = mode;
  }
}
