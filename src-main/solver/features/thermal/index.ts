import { seriesAt } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { prepareUnit, type UnitSetting } from './prepare-unit';
import { ThermalUnit } from './thermal-unit';

export const thermal: Feature = {
  resources({ plant, scenario }, rows) {
    const settings = new Map<string, UnitSetting>();
    for (const unit of plant.units) {
      const fuel = plant.fuels?.find(({ name }) => name === unit.fuel);
      const fuelPrice = scenario.fuelPrices?.find((price) => price.fuel === unit.fuel) ?? fuel;
      settings.set(unit.name, {
        initial: scenario.initial?.find((state) => state.unit === unit.name),
        maxStarts: scenario.startCaps?.find((cap) => cap.unit === unit.name)?.starts,
        windows: [],
        pricePerGj: seriesAt(fuelPrice?.pricePerGj ?? 0, 0) + (scenario.co2Price ?? 0) * (fuel?.co2TonnesPerGj ?? 0),
      });
    }
    for (const window of scenario.windows ?? []) settings.get(window.unit)?.windows.push(window);
    return [...settings].map(
      ([name, setting], i) => new ThermalUnit(name, prepareUnit(plant.units[i], setting, scenario, rows)),
    );
  },
};
