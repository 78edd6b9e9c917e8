import type { Mode, Transition } from '../../src-main/model/case';
import type { Draft, UnitDraft } from '../../src-main/model/case/draft';

export type ModeDraft = Draft<Mode>;
export type TransitionDraft = Draft<Transition>;

/** A unit with modes reaches as low and as high as any of them. */
export function followModeLimits(unit: UnitDraft): void {
  const known = (key: 'minMw' | 'maxMw') =>
    (unit.modes ?? []).map((mode) => mode[key]).filter((mw) => typeof mw === 'number');
  if (known('minMw').length > 0) unit.minMw = Math.min(...known('minMw'));
  if (known('maxMw').length > 0) unit.maxMw = Math.max(...known('maxMw'));
}

/** The unit as it stands becomes its first mode. */
export function splitIntoModes(unit: UnitDraft): void {
  const { minMw, maxMw, cost, fuel, heat } = unit;
  if (unit.startCosts?.some(({ fuelGj }) => fuelGj)) unit.startFuel ??= fuel;
  unit.modes = [{ name: 'Mode 1', minMw, maxMw, cost, fuel, heat }];
  unit.cost = unit.fuel = unit.heat = undefined;
}

/** The unit keeps the limits and curves of its first mode. */
export function dropModes(unit: UnitDraft): void {
  const { minMw, maxMw, cost, fuel, heat } = unit.modes?.[0] ?? unit;
  Object.assign(unit, { minMw, maxMw, cost, fuel, heat, modes: undefined, transitions: undefined });
}

/** Transitions follow a mode's new name. A name that another mode has is refused: it would merge them. */
export function renameMode({ modes = [], transitions = [] }: UnitDraft, index: number, name: string): boolean {
  if (name === '' || modes.some((mode, other) => other !== index && mode.name === name)) return false;
  for (const transition of transitions) {
    for (const end of ['from', 'to'] as const) if (transition[end] === modes[index].name) transition[end] = name;
  }
  modes[index].name = name;
  return true;
}

export function removeModes(unit: UnitDraft, first: number, count: number): void {
  const { modes = [] } = unit;
  if (count >= modes.length) return dropModes(unit);
  const gone = new Set(modes.splice(first, count).map(({ name }) => name));
  unit.transitions = unit.transitions?.filter(({ from, to }) => !gone.has(from) && !gone.has(to));
  followModeLimits(unit);
}

function everyChange(modes: ModeDraft[] = []): TransitionDraft[] {
  return modes.flatMap((from) => modes.filter((to) => to !== from).map((to) => ({ from: from.name, to: to.name })));
}

/** Each change that a unit may make. One that lists none may make them all, for nothing. */
export const transitionsOf = ({ modes, transitions }: UnitDraft) => transitions ?? everyChange(modes);

export function setTransitions(unit: UnitDraft, transitions: TransitionDraft[]): void {
  const isFree = transitions.every(({ cost, jumpMw }) => !cost && !jumpMw);
  unit.transitions = isFree && transitions.length === everyChange(unit.modes).length ? undefined : transitions;
}
