import { GJ_PER_MWH } from '../../basics/heat-units';
import type { OwnMeasure } from '../../declarations/measure';
import { formatNumber } from '../../words';

export const FUEL_MEASURES = ['GJ', 'MWh', 'MMBtu', 't', 'Sm3'] as const;

export type FuelMeasure = (typeof FUEL_MEASURES)[number];

/** `gj` is the heat in one of a measure of energy. A mass or a volume has none without its fuel's heating value. */
export const MEASURES: Record<FuelMeasure, { label: string; gj?: number }> = {
  GJ: { label: 'GJ', gj: 1 },
  MWh: { label: 'MWh', gj: 3.6 },
  MMBtu: { label: 'MMBtu', gj: GJ_PER_MWH['Btu/kWh'] * 1000 },
  t: { label: 't' },
  Sm3: { label: 'Sm³' },
};

export interface Measured {
  measure?: FuelMeasure;
  heatingValueGj?: number;
}

/** What a fuel is priced, capped and reported in, as in "Sm³". */
export function measureLabel({ measure = 'GJ' }: Measured): string {
  return MEASURES[measure].label;
}

/** The GJ in one of a fuel's measure. NaN for a mass or a volume without a heating value, which no valid case has. */
export function gjPerMeasure({ measure = 'GJ', heatingValueGj }: Measured): number {
  return heatingValueGj ?? MEASURES[measure].gj ?? NaN;
}

export const amountInMeasure = (fuel: Measured, gj: number): number => gj / gjPerMeasure(fuel);
export const amountInGj = (fuel: Measured, amount: number): number => amount * gjPerMeasure(fuel);
export const pricePerMeasure = (fuel: Measured, pricePerGj: number): number => pricePerGj * gjPerMeasure(fuel);
export const priceInGj = (fuel: Measured, price: number): number => price / gjPerMeasure(fuel);

/** As in "1,250.5 t". */
export const formatFuel = (fuel: Measured | undefined, gj: number, decimals?: number): string =>
  `${formatNumber(amountInMeasure(fuel ?? {}, gj), decimals)} ${measureLabel(fuel ?? {})}`;

interface Fuelled {
  fuels?: (Measured & { name: string })[];
}

/** For a field that is stored in GJ of the fuel that its entry names. */
export function fuelAmountMeasure({ fuels }: Fuelled, name: unknown): OwnMeasure {
  const fuel = fuels?.find((each) => each.name === name) ?? {};
  return { measure: measureLabel(fuel), factor: 1 / gjPerMeasure(fuel) };
}

export function fuelPriceMeasure(plant: Fuelled, name: unknown): OwnMeasure {
  const { measure, factor } = fuelAmountMeasure(plant, name);
  return { measure: `money/${measure}`, factor: 1 / factor };
}
