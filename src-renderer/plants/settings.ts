import type { CasePath, Mode } from '../../src-main/model/case';
import type { Draft, PlantDraft, UnitDraft } from '../../src-main/model/case/draft';
import { draftValue } from '../editing/paths';

/** What has limits, curves and a fuel: a mode, or a unit that has no modes. */
export type SettingDraft = Pick<Draft<Mode>, 'name' | 'minMw' | 'maxMw' | 'cost' | 'fuel' | 'heat'>;

export const unitPath = (row: number, ...rest: CasePath): CasePath => ['plant', 'units', row, ...rest];

export const settingAt = (plant: PlantDraft, path: CasePath) => draftValue(plant, path) as SettingDraft;

export const settingsOf = (unit: UnitDraft): SettingDraft[] => unit.modes ?? [unit];

/** The fuels that a unit runs on. */
export function fuelsOf(unit: UnitDraft): string[] {
  return [...new Set(settingsOf(unit).flatMap(({ fuel }) => fuel ?? []))];
}

export function fuelOptions({ fuels = [] }: PlantDraft, whenAbsent: string) {
  return [{ value: undefined, label: whenAbsent }, ...fuels.map(({ name }) => ({ value: name, label: name }))];
}
