import type { Fuel } from '../../src-main/model/case';
import type { Draft } from '../../src-main/model/case/draft';
import { gjPerMeasure, measureLabel } from '../../src-main/model/features/fuel/measures';
import { inMeasure } from './columns';
import type { SheetColumn } from './sheet';

type Measured = Pick<Draft<Fuel>, 'measure' | 'heatingValueGj'>;

const SUFFIX_WIDTH = 36;
const LACKS_HEATING_VALUE = 'no heating value';

/** The GJ in one of a fuel's measure; NaN while its heating value is missing or no number. */
export function gjInOne({ measure, heatingValueGj }: Measured = {}): number {
  return typeof heatingValueGj === 'string'
    ? NaN
    : gjPerMeasure({ measure, heatingValueGj: heatingValueGj ?? undefined });
}

export const measureOf = ({ measure }: Measured = {}) => measureLabel({ measure });

/** The measure of these fuels, where they all have the same. */
export function sharedMeasure(fuels: Measured[] = []): string | undefined {
  const labels = new Set(fuels.map((fuel) => measureOf(fuel)));
  return labels.size > 1 ? undefined : measureOf(fuels[0]);
}

type FuelAt<Of> = (draft: Of, row: number) => Measured | undefined;

/** Puts the measure in the place of GJ: in the heading where all rows share it, or else in each cell. */
function labelled<Of>(column: SheetColumn<Of>, fuelAt: FuelAt<Of>, shared?: string): SheetColumn<Of> {
  const unitIn = (measure: string) => column.unit?.replace(/GJ$/, measure);
  if (shared) return { ...column, unit: unitIn(shared) };
  return {
    ...column,
    unit: undefined,
    width: (column.width ?? 0) + SUFFIX_WIDTH,
    suffix: (draft, row) => unitIn(measureOf(fuelAt(draft, row))),
  };
}

/** A column of GJ, in the measure of each row's fuel. */
export function fuelAmountColumn<Of extends object>(column: SheetColumn<Of>, fuelAt: FuelAt<Of>, shared?: string) {
  const sizeAt = (draft: Of, row: number) => gjInOne(fuelAt(draft, row));
  return inMeasure(labelled({ ...column, unit: 'GJ' }, fuelAt, shared), sizeAt, LACKS_HEATING_VALUE);
}

/** A column of money a GJ, in the measure of each row's fuel. */
export function fuelPriceColumn<Of extends object>(column: SheetColumn<Of>, fuelAt: FuelAt<Of>, shared?: string) {
  const sizeAt = (draft: Of, row: number) => 1 / gjInOne(fuelAt(draft, row));
  return inMeasure(labelled(column, fuelAt, shared), sizeAt, LACKS_HEATING_VALUE);
}
