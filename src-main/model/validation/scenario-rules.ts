import type { CasePath, Plant, Scenario, Series } from '../case';
import { isTimeZone, startOf } from '../time';
import { countOf, formatNumber } from '../words';
import { entriesOf, type Partly, type Report } from '../basics/partly';
import { checkKnown, checkUnique, namesOf } from './names';
import { quote } from '../words';
import { checkUnitStates } from '../features/thermal/validate-states';

/** What the schema cannot say of a scenario, and of how it fits its plant. */
export function checkScenario(plant: Partly<Plant>, scenario: Partly<Scenario>, report: Report): void {
  checkClock(scenario, report);
  checkReferences(plant, scenario, report);
  checkSeries(scenario, report);
  checkUnitStates(plant, scenario, report);
  checkFuelPrices(plant, scenario, report);
}

function checkClock({ start, timeZone }: Partly<Scenario>, report: Report): void {
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    report(['scenario', 'timeZone'], `${quote(timeZone)} is not known; write it like "Europe/Berlin"`);
  }
  if (start !== undefined && !startOf({ start })) {
    report(['scenario', 'start'], `${quote(start)} is not a date and time; write it like "2026-03-29T00:00:00+01:00"`);
  }
}

function checkReferences(plant: Partly<Plant>, scenario: Partly<Scenario>, report: Report): void {
  checkUnique(scenario.renewables, 'name', ['scenario', 'renewables'], report);
  for (const list of ['initial', 'startCaps', 'windows'] as const) {
    if (plant.units) checkKnown(scenario[list], 'unit', namesOf(plant.units), ['scenario', list], report);
    if (list !== 'windows') checkUnique(scenario[list], 'unit', ['scenario', list], report);
  }
  for (const list of ['fuelPrices', 'fuelCaps'] as const) {
    checkKnown(scenario[list], 'fuel', namesOf(plant.fuels), ['scenario', list], report);
    checkUnique(scenario[list], 'fuel', ['scenario', list], report);
  }
}

function checkSeries({ demandMw, reserve, renewables, market }: Partly<Scenario>, report: Report): void {
  if (!demandMw) return;
  const periods = demandMw.length;
  const checkLength = (series: Partly<Series> | undefined, ...path: CasePath) => {
    if (!Array.isArray(series) || series.length === periods) return;
    report(
      ['scenario', ...path],
      `has ${countOf(series.length, 'value')}, but the demand has ${countOf(periods, 'period')}`,
    );
  };
  const checkNotAbove = (
    low: Partly<Series> | undefined,
    high: Partly<Series> | undefined,
    path: CasePath,
    highName: string,
  ) => {
    for (let period = 0; period < periods; period++) {
      const [value, most] = [low, high].map((series) => (Array.isArray(series) ? series[period] : series) ?? NaN);
      if (!(value > most)) continue;
      const text = `is ${formatNumber(value, 6)}, above the ${highName} of ${formatNumber(most, 6)}`;
      if (!Array.isArray(low)) return report(['scenario', ...path], `${text} in period ${period + 1}`);
      report(['scenario', ...path, period], text);
    }
  };

  checkLength(reserve?.mw, 'reserve', 'mw');
  for (const [index, { minMw, maxMw }] of entriesOf(renewables)) {
    checkLength(minMw, 'renewables', index, 'minMw');
    checkLength(maxMw, 'renewables', index, 'maxMw');
    checkNotAbove(minMw, maxMw, ['renewables', index, 'minMw'], 'maximum output (maxMw)');
  }
  for (const side of ['buy', 'sell'] as const) {
    checkLength(market?.[side]?.price, 'market', side, 'price');
    checkLength(market?.[side]?.limitMw, 'market', side, 'limitMw');
  }
  checkNotAbove(market?.sell?.price, market?.buy?.price, ['market', 'sell', 'price'], 'purchase price');
}

/** A fuel may pay its burner, but not so much that a quadratic cost turns concave, which no method can bound. */
function checkFuelPrices(plant: Partly<Plant>, scenario: Partly<Scenario>, report: Report): void {
  for (const [index, fuel] of entriesOf(plant.fuels)) {
    const override = entriesOf(scenario.fuelPrices).find(([, price]) => price.fuel === fuel.name);
    const { pricePerGj = NaN } = override?.[1] ?? fuel;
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
