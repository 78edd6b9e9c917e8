import { LEVEL_TOLERANCE_MWH } from '../../../basics/tolerances';
import { formatMwh } from '../../../words';
import type { StoreDay } from '../../stores/day';
import { inDirection, type Holding } from '../day';
import { powerLimit, providerCaps, type Limit } from './limit';

/** A store has the power for what it holds, and the energy or the space to keep it up. */
export function storeLimits(store: StoreDay, holdings: Holding[]): (period: number) => Limit[] {
  const [up, down] = [inDirection(holdings, 'up'), inDirection(holdings, 'down')];
  const caps = providerCaps(holdings);
  return (period) => {
    const [mw, level] = [store.mw[period], store.levelMwh[period]];
    return [
      ...caps,
      powerLimit(up, store.dischargeMw - mw, (room) => `is only ${room} from its discharging limit`),
      powerLimit(down, store.chargeMw + mw, (room) => `is only ${room} from its charging limit`),
      energyLimit(up, 1 / store.dischargeEfficiency, level - store.minMwh, 'above its minimum level'),
      energyLimit(down, store.chargeEfficiency, store.capacityMwh - level, 'free'),
    ];
  };
}

/** @param levelPerMwh How far the level moves for each MWh delivered or taken. */
function energyLimit(holdings: Holding[], levelPerMwh: number, roomMwh: number, where: string): Limit {
  const room = Math.max(roomMwh, 0);
  return {
    holdings: holdings.filter(({ product }) => product.sustainHours),
    room,
    tolerance: LEVEL_TOLERANCE_MWH,
    takenBy: ({ product }) => levelPerMwh * (product.sustainHours ?? 0),
    words: (taken) => `that takes ${formatMwh(taken)} to sustain, and it has only ${formatMwh(room)} ${where}`,
  };
}
