import { parseMeasure, type Measure } from './grammar';
import { conversionOf, QUANTITIES } from './quantities';

export type FuelAmount = 'mass' | 'volume';

export const FUEL_MEASURE_OF = { mass: 't', volume: 'Sm3' } as const;
export const HEATING_FORMS: Record<FuelAmount, string> = { mass: 'GJ1 t-1', volume: 'GJ1 m3-1' };

/** GJ in a tonne or a standard m³. Undefined unless the amount is a heating value in those terms. */
export function heatingValueIn(amount: { value?: number; measure?: Measure } | undefined, kind: FuelAmount) {
  const { value = 0, measure } = amount ?? {};
  const conversion = measure && conversionOf(measure, 'heatingValue');
  return value > 0 && conversion?.form === HEATING_FORMS[kind] ? value * conversion.factor : undefined;
}

export function heatingMeasuresFor(kind: FuelAmount): string[] {
  return QUANTITIES.heatingValue.usual.filter((name) =>
    heatingValueIn({ value: 1, measure: parseMeasure(name) }, kind),
  );
}
