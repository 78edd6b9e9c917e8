import { periodHours } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { holdingsOf } from '../products/holdings';
import { Store } from './store-resource';

export const stores: Feature = {
  resources({ plant, scenario }, rows) {
    const hours = periodHours(scenario);
    return (plant.stores ?? []).map((store) => {
      const {
        name,
        capacityMwh,
        minMwh = 0,
        chargeMw,
        dischargeMw,
        chargeEfficiency = 1,
        dischargeEfficiency = 1,
      } = store;
      const { startMwh = minMwh, endMwh = startMwh } =
        scenario.storeLevels?.find((level) => level.store === name) ?? {};
      return new Store({
        name,
        rows,
        periods: scenario.demandMw.length,
        chargeMw,
        dischargeMw,
        minMwh,
        capacityMwh,
        startMwh,
        endMwh: Math.max(minMwh, endMwh),
        keptShare: (1 - (store.lossPerHour ?? 0)) ** hours,
        storedPerMw: hours * chargeEfficiency,
        drawnPerMw: hours / dischargeEfficiency,
        costPerMw: hours * (store.costPerMwh ?? 0),
        holdings: holdingsOf(scenario, rows, name, { mustBeListed: true }).map((holding) => ({
          ...holding,
          upMwhPerMw: holding.isUp ? holding.sustainHours / dischargeEfficiency : 0,
          downMwhPerMw: holding.isDown ? holding.sustainHours * chargeEfficiency : 0,
        })),
      });
    });
  },
};
