import type { CasePath, Fault, Plant, Step, Unit } from '../case';
import { FEATURES } from '../features';
import { curveAt } from '../features/thermal/curve';
import { settingsOf } from '../features/thermal/modes';
import { hoursOfSteps } from '../features/thermal/steps';
import { faultAt } from '../validation/places';
import { countOf, formatMw, formatNumber } from '../words';

// Values that are valid, but that no plant has. Each is what a wrong measure leaves behind.

const LEAST_MINIMUM_SHARE = 0.01;
/** The largest units give under 2,000 MW, and studies lump a few together. */
const MOST_MW = 10_000;
/** Blast furnace gas, the worst fuel, gives 0.26. */
const MOST_CO2_TONNES_PER_GJ = 0.27;
const MOST_HOURS_ACROSS_RANGE = 48;
const MOST_MINIMUM_HOURS = 31 * 24;
const MOST_HOURS_OF_STEPS = 48;
export const MOST_CELSIUS = 60;
const HEAT_FACTOR = { least: 0.5, most: 1.5 };
/** Efficiencies of 100% and 5%. */
const GJ_PER_MWH = { least: 3.6, most: 72 };

function doubtsOf(unit: Unit): [key: keyof Unit, text: string][] {
  const { minMw, maxMw } = unit;
  const doubts: [keyof Unit, string][] = [];
  if (maxMw > MOST_MW) doubts.push(['maxMw', `of ${formatMw(maxMw)} is far above that of any unit`]);
  if (minMw > 0 && minMw < LEAST_MINIMUM_SHARE * maxMw)
    doubts.push(['minMw', `of ${formatMw(minMw)} is under 1% of the maximum of ${formatMw(maxMw)}`]);
  for (const key of ['rampUpMwPerHour', 'rampDownMwPerHour'] as const) {
    const ramp = unit[key];
    if (!ramp || (maxMw - minMw) / ramp < MOST_HOURS_ACROSS_RANGE) continue;
    const days = countOf(Number(((maxMw - minMw) / ramp / 24).toFixed(1)), 'day');
    doubts.push([key, `of ${formatMw(ramp)} an hour takes ${days} to cross the unit's range`]);
  }
  for (const key of ['minUpHours', 'minDownHours'] as const) {
    const hours = unit[key] ?? 0;
    if (hours > MOST_MINIMUM_HOURS) doubts.push([key, `of ${countOf(hours, 'hour')} is longer than a month`]);
  }
  return doubts;
}

/** Those on the parts of a unit, and on the heat curve of each of its modes. */
function doubtsWithin(unit: Unit): [path: CasePath, text: string][] {
  const doubts: [CasePath, string][] = [];
  for (const [index, { heat, maxMw }] of settingsOf(unit).entries()) {
    const rate = heat && maxMw > 0 ? curveAt(heat, maxMw) / maxMw : NaN;
    if (!(rate < GJ_PER_MWH.least - 1e-9 || rate > GJ_PER_MWH.most)) continue;
    const efficiency = rate < GJ_PER_MWH.least ? 'above 100%' : 'under 5%';
    const text = `gives ${formatNumber(rate, 4)} GJ a MWh at full load, which is an efficiency ${efficiency}`;
    doubts.push([unit.modes ? ['modes', index, 'heat'] : ['heat'], text]);
  }
  const doubtSteps = (path: CasePath, steps?: Step[]) => {
    const hours = hoursOfSteps(steps);
    if (hours > MOST_HOURS_OF_STEPS)
      doubts.push([path, `takes ${countOf(hours, 'hour')}; its steps may be in minutes`]);
  };
  unit.startCosts?.forEach(({ runUp }, tier) => doubtSteps(['startCosts', tier, 'runUp'], runUp));
  doubtSteps(['runDown'], unit.runDown);
  for (const [row, { celsius, heatFactor = 1 }] of (unit.ambient ?? []).entries()) {
    if (celsius > MOST_CELSIUS)
      doubts.push([['ambient', row, 'celsius'], `of ${formatNumber(celsius)} °C is above that of any weather`]);
    if (heatFactor < HEAT_FACTOR.least || heatFactor > HEAT_FACTOR.most) {
      doubts.push([
        ['ambient', row, 'heatFactor'],
        `of ${formatNumber(heatFactor)} is far from 1; 2% more heat is ${formatNumber(1.02)}`,
      ]);
    }
  }
  return doubts;
}

/** The values of a plant that are most likely in a wrong measure. Paths begin with `plant`, as in a case. */
export function findImplausible(plant: Plant): Fault[] {
  const doubt = (path: CasePath, text: string) => faultAt({ plant }, ['plant', ...path], text);
  const ofUnits = plant.units.flatMap((unit, index) => [
    ...doubtsOf(unit).map(([key, text]) => doubt(['units', index, key], text)),
    ...doubtsWithin(unit).map(([path, text]) => doubt(['units', index, ...path], text)),
  ]);
  const ofFuels = (plant.fuels ?? []).flatMap(({ co2TonnesPerGj = 0 }, index) =>
    co2TonnesPerGj > MOST_CO2_TONNES_PER_GJ
      ? doubt(
          ['fuels', index, 'co2TonnesPerGj'],
          `of ${formatNumber(co2TonnesPerGj)} t a GJ is above that of any fuel; coal gives about ${formatNumber(0.095)}`,
        )
      : [],
  );
  const doubts = [...ofUnits, ...ofFuels];
  for (const { doubtPlant } of FEATURES)
    doubtPlant?.(plant, (path, text) => doubts.push(faultAt({ plant }, path, text)));
  return doubts;
}
