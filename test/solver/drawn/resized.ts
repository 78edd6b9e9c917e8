import type { Case } from '../../../src-main/model/case';

const GROWS = /^(mw|gj|perHour|c|cost|stopCost|fuelGj|co2CapTonnes)$|Mw(h|PerHour)?$/;
const PRICE_A_MWH = 'costPerMwh';

/** The same case with every amount of power, energy and fuel so many times as large, and so every cost. It has no undefined keys. */
export function resized(input: Case, factor: number): Case {
  const grown = (value: unknown) =>
    Array.isArray(value) ? value.map(grown) : typeof value === 'number' ? value * factor : value;
  return JSON.parse(JSON.stringify(input), (key, value) => {
    if (key === 'a') return value / factor;
    if (key === 'forbiddenMw') return value.map(({ from, to }) => ({ from: grown(from), to: grown(to) }));
    return GROWS.test(key) && key !== PRICE_A_MWH ? grown(value) : value;
  });
}
