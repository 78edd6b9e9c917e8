import { entriesOf, valueAt, type Partly, type Report } from '../../basics/partly';
import { quote } from '../../words';
import { givenPrice } from '../fuel/prices';
import { factorAt } from './ambient';
import type { Curve, ThermalPlant, ThermalScenario, Unit } from './schema';

const bendOf = (curve?: Partly<Curve>) => (curve?.kind === 'quadratic' ? (curve.a ?? NaN) : 0);

/** A fuel may pay its burner, but not so much that a quadratic cost turns concave, which no method can bound. */
export function validateConvexity(
  plant: Partly<ThermalPlant>,
  scenario: Partly<ThermalScenario>,
  report: Report,
): void {
  const periods = Array.from({ length: scenario.demandMw?.length ?? 1 }, (_, period) => period);
  for (const [, fuel] of entriesOf(plant.fuels)) {
    const { path, priceIn } = givenPrice(plant, scenario, fuel.name);
    const withCo2 = (period: number) => priceIn(period) + (scenario.co2Price ?? 0) * (fuel.co2TonnesPerGj ?? 0);
    const paid = periods.filter((period) => withCo2(period) < 0);
    if (paid.length === 0) continue;
    const isByPeriod = Array.isArray(valueAt({ plant, scenario }, path));
    for (const [, unit] of entriesOf(plant.units)) {
      for (const [, { name = '', fuel: burnt, cost, heat }] of entriesOf(unit.modes ?? [unit])) {
        if (burnt !== fuel.name) continue;
        const period = paid.find(
          (at) => bendOf(cost) + withCo2(at) * heatFactorIn(unit, scenario, at) * bendOf(heat) < 0,
        );
        if (period === undefined) continue;
        const whose = `unit ${quote(unit.name ?? '')}${unit.modes ? ` in mode ${quote(name)}` : ''}`;
        const text = `is negative, which bends the cost of ${whose} downwards; give its heat curve as points`;
        report(isByPeriod ? [...path, period] : path, text);
      }
    }
  }
}

function heatFactorIn({ ambient }: Partly<Unit>, { ambientCelsius }: Partly<ThermalScenario>, period: number): number {
  const celsius = Array.isArray(ambientCelsius) ? ambientCelsius[period] : ambientCelsius;
  if (celsius === undefined) return 1;
  const rows = entriesOf(ambient).map(([, row]) => ({ ...row, celsius: row.celsius ?? NaN }));
  return factorAt(rows, 'heatFactor', celsius);
}
