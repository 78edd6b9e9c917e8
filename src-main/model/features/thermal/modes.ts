import type { Mode, Transition, Unit } from './schema';

/** The limits and curves under which a unit runs: those of a mode, or of a unit without modes. */
export type Setting = Pick<Mode, 'name' | 'minMw' | 'maxMw' | 'cost' | 'fuel' | 'heat'>;

export function settingsOf(unit: Unit): Setting[] {
  return unit.modes ?? [unit];
}

export function modeNamed({ modes }: Unit, name: string | null | undefined): Mode | undefined {
  return modes?.find((mode) => mode.name === name);
}

/** Undefined where the change is not allowed. Without a list of transitions, every change is, and is free. */
export function transitionBetween({ transitions }: Unit, from: string, to: string): Transition | undefined {
  return transitions ? transitions.find((each) => each.from === from && each.to === to) : { from, to };
}

/** The fuel that a unit's starts burn, where they burn any. */
export function startFuelOf({ startCosts, startFuel, fuel }: Unit): string | undefined {
  return startCosts?.some(({ fuelGj }) => fuelGj) ? (startFuel ?? fuel) : undefined;
}

/** Every fuel that a unit can burn: those that it runs on, then that of its starts. */
export function fuelsBurntBy(unit: Unit): string[] {
  const running = settingsOf(unit).map(({ fuel, heat }) => heat && fuel);
  return [...new Set([...running, startFuelOf(unit)])].filter((fuel) => fuel !== undefined);
}
