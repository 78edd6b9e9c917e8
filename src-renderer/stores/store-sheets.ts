import { type PlantDraft, type ScenarioDraft, withNewKey } from '../../src-main/model/case/draft';
import { unusedName } from '../../src-main/model/words/unused-name';
import { nameColumn, shownColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import { arrangeByName, type Sheet, type SheetColumn } from '../editing/sheet';
import { entryColumn, entryOf, rowNames, setEntry } from '../scenarios/keyed-lists';
import { numberText } from '../ui/typed-number';

const STORES = ['plant', 'stores'];

export function storeSheet(currency: string): Sheet<PlantDraft> {
  const field = (key: string, width: number) => declaredColumn<PlantDraft>(STORES, key, width, currency);
  const roundTrip = shownColumn<PlantDraft>({ label: 'Round trip', unit: '%', width: 80 }, ({ stores = [] }, row) => {
    const share = Number(stores[row].chargeEfficiency ?? 1) * Number(stores[row].dischargeEfficiency ?? 1);
    return share <= 1 ? Math.round(1000 * share) / 10 : null;
  });
  return {
    ...listSheet<PlantDraft, { name: string }>(
      STORES,
      [
        { label: 'Store', text: true, width: 130, path: (row) => [...STORES, row, 'name'] },
        field('capacityMwh', 74),
        field('minMwh', 74),
        field('chargeMw', 66),
        field('dischargeMw', 78),
        field('chargeEfficiency', 134),
        field('dischargeEfficiency', 150),
        field('lossPerHour', 100),
        field('costPerMwh', 80),
        roundTrip,
      ],
      (stores) =>
        withNewKey({
          name: unusedName(`Store ${stores.length + 1}`, stores),
          capacityMwh: null,
          chargeMw: null,
          dischargeMw: null,
        }),
    ),
    arrange: ({ stores = [] }, block) => arrangeByName(stores, block),
  };
}

export function levelSheet({ stores = [] }: PlantDraft, present: ScenarioDraft): Sheet<ScenarioDraft> {
  const names = rowNames(stores, present, ['storeLevels']);
  const storeAt = (row: number) => stores.find(({ name }) => name === names[row]);
  const level = (key: 'startMwh' | 'endMwh'): SheetColumn<ScenarioDraft> => ({
    ...entryColumn(names, 'storeLevels', key, 140),
    write(scenario, row, value) {
      const entry = { startMwh: null, endMwh: null, ...entryOf(scenario, 'storeLevels', names[row]), [key]: value };
      setEntry(scenario, 'storeLevels', names[row], (entry.startMwh ?? entry.endMwh) === null ? undefined : entry);
    },
  });
  return {
    columns: [
      nameColumn('Store', names),
      { ...level('startMwh'), placeholder: (_, row) => `its minimum, ${numberText(storeAt(row)?.minMwh ?? 0)}` },
      level('endMwh'),
      shownColumn({ label: 'Capacity', unit: 'MWh' }, (_, row) => storeAt(row)?.capacityMwh),
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [{ path: ['scenario', 'storeLevels'], column: 1 }],
  };
}

/** What all stores can give at once, for as long as their energy lasts. */
export function dischargeLimitMw({ stores = [] }: PlantDraft): number {
  return stores.reduce((sum, { dischargeMw }) => sum + (Number(dischargeMw) || 0), 0);
}
