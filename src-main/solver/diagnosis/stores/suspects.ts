import { periodHours, type Case } from '../../../model/case';
import { sum } from '../../../model/basics/sum';
import { formatMwh, formatNumber } from '../../../model/words';
import { levelFields, levelsOfStores, setLevels, storeField, type StoreLevels } from './levels';
import type { Suspect } from '../suspects/suspect';

export function storeSuspects(whole: Case, lastPeriod: number): Suspect[] {
  const stores = levelsOfStores(whole);
  const reachesEnd = lastPeriod + 1 === whole.scenario.demandMw.length;
  return [
    ...stores.map((levels, index) => levelLimits(whole, levels, index)),
    ...stores.flatMap(({ store: { name }, minMwh, endMwh }, index): Suspect[] => {
      if (!reachesEnd || endMwh <= minMwh) return [];
      const lift = (copy: Case) => setLevels(copy, name, levelsOfStores(copy)[index].startMwh, 0);
      const text = `the end level of ${name} (${formatMwh(endMwh)})`;
      return [{ family: 'the end levels', text, fields: levelFields(whole, name, 'endMwh'), units: [name], lift }];
    }),
  ];
}

function levelLimits(whole: Case, { store, minMwh, startMwh }: StoreLevels, index: number): Suspect {
  const { name, capacityMwh, chargeMw, dischargeMw, dischargeEfficiency = 1 } = store;
  const { demandMw, reserveProducts = [] } = whole.scenario;
  const sustainHours = sum(reserveProducts.map((product) => product.sustainHours ?? 0));
  const hours = demandMw.length * periodHours(whole.scenario) + sustainHours;
  const ampleMwh = ((chargeMw + dischargeMw) * hours) / dischargeEfficiency;
  return {
    family: 'the levels of the stores',
    text: `the level of ${name} (${formatNumber(minMwh)} to ${formatMwh(capacityMwh)}, starting at ${formatMwh(startMwh)})`,
    fields: [...levelFields(whole, name, 'startMwh'), storeField(whole, name, 'Capacity', 'capacityMwh')],
    units: [name],
    // The end level stays as far from the start as it was.
    lift(copy) {
      const { store: wider, endMwh } = levelsOfStores(copy)[index];
      Object.assign(wider, { capacityMwh: capacityMwh + 2 * ampleMwh, lossPerHour: 0 });
      setLevels(copy, name, startMwh + ampleMwh, endMwh > minMwh ? endMwh + ampleMwh : 0);
    },
  };
}
