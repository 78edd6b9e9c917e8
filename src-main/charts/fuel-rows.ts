import type { Case } from '../model/case';
import { fuelsBurntBy } from '../model/features/thermal/modes';
import type { FuelAllowance, FuelUse, GasDayBurn } from '../model/plan/fuel-use';
import { formatNumber } from '../model/words';

export const burnsFuel = ({ plant }: Case) => plant.units.some((unit) => fuelsBurntBy(unit).length > 0);

/** Whether the case shows that its fuel is bought by amount and by time, so that a report needs more than its cost. */
export function isNominated({ plant, scenario }: Case): boolean {
  return (
    !!plant.fuels?.some(({ measure, gasDayStart }) => measure ?? gasDayStart) ||
    !!scenario.fuelCaps?.some(({ from, to }) => from ?? to) ||
    !!scenario.fuelPrices?.some(({ pricePerGj }) => Array.isArray(pricePerGj)) ||
    !!scenario.takeOrPay?.length
  );
}

export type AllowanceRow = FuelAllowance & { kind: 'Cap' | 'Take-or-pay'; cost?: number };

export function allowanceRows({ caps, contracts }: FuelUse): AllowanceRow[] {
  return [
    ...caps.map((cap): AllowanceRow => ({ ...cap, kind: 'Cap' })),
    ...contracts.map((contract): AllowanceRow => ({ ...contract, kind: 'Take-or-pay' })),
  ];
}

/** As in "Whole day" or "Part: 18 h". */
export function describeCover({ isWhole, hours }: GasDayBurn): string {
  return isWhole ? 'Whole day' : `Part: ${formatNumber(hours, 2)} h`;
}

export function describeGasDays({ gasDayStart, byGasDay }: FuelUse): string {
  const rest = byGasDay.some(({ isWhole }) => !isWhole) ? ' The rest of a part lies in the plan before or after.' : '';
  return `Starts included. Its day of delivery begins at ${gasDayStart}.${rest}`;
}
