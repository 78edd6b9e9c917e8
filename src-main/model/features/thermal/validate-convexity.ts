import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { quote } from '../../words';
import type { ThermalPlant, ThermalScenario } from './schema';

/** A fuel may pay its burner, but not so much that a quadratic cost turns concave, which no method can bound. */
export function validateConvexity(
  plant: Partly<ThermalPlant>,
  scenario: Partly<ThermalScenario>,
  report: Report,
): void {
  for (const [index, fuel] of entriesOf(plant.fuels)) {
    const override = entriesOf(scenario.fuelPrices).find(([, price]) => price.fuel === fuel.name);
    const prices = [(override?.[1] ?? fuel).pricePerGj].flat();
    const pricePerGj = Math.min(...prices.map((price) => price ?? NaN));
    const priceWithCo2 = pricePerGj + (scenario.co2Price ?? 0) * (fuel.co2TonnesPerGj ?? 0);
    const concave = plant.units?.find((unit) => {
      const [costA, heatA] = [unit?.cost, unit?.heat].map((curve) =>
        curve?.kind === 'quadratic' ? (curve.a ?? NaN) : 0,
      );
      return unit?.fuel === fuel.name && costA + priceWithCo2 * heatA < 0;
    });
    if (!concave) continue;
    const path = override ? ['scenario', 'fuelPrices', override[0]] : ['plant', 'fuels', index];
    const text = `is negative, which bends the cost of unit ${quote(concave.name ?? '')} downwards; give its heat curve as points`;
    report([...path, 'pricePerGj'], text);
  }
}
