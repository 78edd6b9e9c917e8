import type { Fuel } from '../../src-main/model/case';
import type { Draft } from '../../src-main/model/case/draft';
import { gjPerMeasure, measureLabel } from '../../src-main/model/features/fuel/measures';
import { inMeasure } from './columns';
import type { SheetColumn } from './sheet';

type Measured = Pick<Draft<Fuel>, 'measure' | 'heatingValueGj'>;

const LACKS_HEATING_VALUE = 'no heating value';

/** The GJ in one of a fuel's measure; NaN while its heating value is missing or no number. */
export function gjInOne({ measure, heatingValueGj }: Measured = {}): number {
  return typeof heatingValueGj === 'string'
    ? NaN
    : gjPerMeasure({ measure, heatingValueGj: heatingValueGj ?? undefined });
}

export const measureOf = ({ measure }: Measured = {}) => measureLabel({ measure });

/** What a heading calls the measure of these fuels: the one that they share, or else that of each row. */
export function sharedMeasure(fuels: Measured[] = []): string | undefined {
  const labels = new Set(fuels.map((fuel) => measureOf(fuel)));
  return labels.size > 1 ? undefined : measureOf(fuels[0]);
}

type FuelAt<Of> = (draft: Of, row: number) => Measured | undefined;

/** A column of GJ, in the measure of each row's fuel. */
export function fuelAmountColumn<Of extends object>(column: SheetColumn<Of>, fuelAt: FuelAt<Of>, measure = 'measure') {
  const unit = column.unit?.replace('GJ', measure === 'measure' ? 'its measure' : measure);
  return inMeasure({ ...column, unit }, (draft, row) => gjInOne(fuelAt(draft, row)), LACKS_HEATING_VALUE);
}

/** A column of money a GJ, in the measure of each row's fuel. */
export function fuelPriceColumn<Of extends object>(column: SheetColumn<Of>, fuelAt: FuelAt<Of>, measure = 'measure') {
  const unit = column.unit?.replace(/GJ$/, measure);
  return inMeasure({ ...column, unit }, (draft, row) => 1 / gjInOne(fuelAt(draft, row)), LACKS_HEATING_VALUE);
}
