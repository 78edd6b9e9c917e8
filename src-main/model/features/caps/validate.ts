import { entriesOf, type Partly, type Report } from '../../basics/partly';
import { checkSpan } from '../../declarations/span-rules';
import { formatNumber, periodSpan } from '../../words';
import type { FuelPlant } from '../fuel';
import { givenPrice } from '../fuel/prices';
import type { CapsScenario } from './schema';

export function validateFuelSpans(scenario: Partly<CapsScenario>, report: Report, plant: Partly<FuelPlant>): void {
  const periods = scenario.demandMw?.length ?? NaN;
  for (const key of ['fuelCaps', 'takeOrPay'] as const) {
    for (const [index, span] of entriesOf(scenario[key])) checkSpan(span, periods, ['scenario', key, index], report);
  }

  const contracts = entriesOf(scenario.takeOrPay)
    .map(([index, { fuel, pricePerGj = NaN, from = 1, to = periods }]) => ({ index, fuel, pricePerGj, from, to }))
    .filter(({ fuel, from, to }) => fuel !== undefined && from <= to && to <= periods)
    .sort((a, b) => a.from - b.from);
  const latest = new Map<string | undefined, (typeof contracts)[number]>();
  for (const contract of contracts) {
    const { index, fuel, pricePerGj, from, to } = contract;
    const path = ['scenario', 'takeOrPay', index];
    const before = latest.get(fuel);
    if (!before || to > before.to) latest.set(fuel, contract);
    if (before && from <= before.to) {
      const shared = periodSpan(from, Math.min(to, before.to));
      report([...path, 'from'], `is ${from}, so it shares ${shared} with another contract of this fuel`);
      continue;
    }
    // Above the fuel's price, it would pay to burn fuel for nothing.
    const { priceIn } = givenPrice(plant, scenario, fuel);
    let cheapest = from - 1;
    for (let period = from; period < to; period++) if (priceIn(period) < priceIn(cheapest)) cheapest = period;
    if (pricePerGj > priceIn(cheapest)) {
      const least = `${formatNumber(priceIn(cheapest), 6)} in period ${cheapest + 1}`;
      report([...path, 'pricePerGj'], `is ${formatNumber(pricePerGj, 6)}, above the fuel's own price of ${least}`);
    }
  }
}
