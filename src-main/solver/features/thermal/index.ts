import type { Feature } from '../../problem/feature';
import { pricesPerGj } from '../fuel/prices';
import { prepareUnit, type UnitSetting } from './prepare-unit';
import { ThermalUnit } from './thermal-unit';

export const thermal: Feature = {
  resources(input, rows) {
    const { plant, scenario } = input;
    const prices = new Map<string | undefined, Float64Array>();
    const pricesOf = (fuel?: string) => prices.get(fuel) ?? prices.set(fuel, pricesPerGj(input, fuel)).get(fuel)!;
    const settings = new Map<string, UnitSetting>();
    for (const { name } of plant.units) settings.set(name, { scenario, rows, pricesOf, windows: [] });
    const about = (unit: string): Partial<UnitSetting> => settings.get(unit) ?? {};
    for (const state of scenario.initial ?? []) about(state.unit).initial = state;
    for (const cap of scenario.startCaps ?? []) about(cap.unit).maxStarts = cap.starts;
    for (const window of scenario.windows ?? []) about(window.unit).windows?.push(window);
    return [...settings.values()].map((setting, i) => new ThermalUnit(prepareUnit(plant.units[i], setting)));
  },
};
