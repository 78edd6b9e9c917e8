import type { Draft, PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { namesOfSubjects } from '../editing/subjects';
import { fieldAt } from '../../src-main/model/case/fields';
import { DIRECTION_WORDS } from '../../src-main/model/features/products/fields';
import type { Provider, ReserveProduct } from '../../src-main/model/features/products/schema';
import type { PeriodTime } from '../../src-main/model/time';
import { unusedName } from '../../src-main/model/words/unused-name';
import { nameColumn, yesNoColumn } from '../editing/columns';
import { declaredColumn, editorWords } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import { arrangeByName, type Sheet, type SheetColumn } from '../editing/sheet';
import { flatColumn, periodSheet, seriesColumn } from './period-columns';

type Column = SheetColumn<ScenarioDraft>;
type ProviderDraft = Draft<Provider>;

const PRODUCTS = ['scenario', 'reserveProducts'];
const SERIES_WIDTHS = { needMw: 68, shortfallPrice: 90, price: 84, limitMw: 72 };
const DIRECTIONS = Object.keys(DIRECTION_WORDS) as ReserveProduct['direction'][];

const productAt = ({ reserveProducts = [] }: ScenarioDraft, index: number) => reserveProducts[index];

export function productSheet(currency: string): Sheet<ScenarioDraft> {
  const columns: Column[] = [
    { label: 'Product', text: true, width: 104, path: (row) => [...PRODUCTS, row, 'name'] },
    {
      ...declaredColumn(PRODUCTS, 'direction', 100),
      text: true,
      choices: Object.values(DIRECTION_WORDS),
      read: (scenario, row) => DIRECTION_WORDS[productAt(scenario, row).direction],
      write(scenario, row, value) {
        const direction = DIRECTIONS.find(
          (each) => DIRECTION_WORDS[each] === value || each === String(value).toLowerCase(),
        );
        if (direction) productAt(scenario, row).direction = direction;
        return direction !== undefined;
      },
    },
    declaredColumn(PRODUCTS, 'minutes', 84),
    declaredColumn(PRODUCTS, 'sustainHours', 84),
    ...Object.entries(SERIES_WIDTHS).map(([key, width]) => flatColumn(declaredColumn(PRODUCTS, key, width, currency))),
  ];
  return {
    ...listSheet(PRODUCTS, columns, (products: Draft<ReserveProduct>[]) => ({
      name: unusedName(`Product ${products.length + 1}`, products),
      direction: 'up' as const,
    })),
    arrange: ({ reserveProducts = [] }, block) => arrangeByName(reserveProducts, block),
  };
}

export function productPeriodSheet(index: number, times: PeriodTime[], currency: string): Sheet<ScenarioDraft> {
  const columns = Object.entries(SERIES_WIDTHS).map(([key, width]) => {
    const path = [...PRODUCTS, index, key];
    const field = fieldAt(path);
    const { label, whenEmpty } = editorWords(field);
    return { ...seriesColumn({ path, field, label, whenEmpty }, currency), width };
  });
  return periodSheet(times, columns);
}

/** A row for all that could hold a product. A product that lists no providers is held by every unit. */
export function providerSheet(plant: PlantDraft, present: ScenarioDraft, index: number): Sheet<ScenarioDraft> {
  const path = [...PRODUCTS, index, 'providers'];
  const listed = productAt(present, index).providers?.map(({ name }) => name) ?? [];
  const names = [...new Set([...namesOfSubjects(plant, fieldAt([...path, 'name'])), ...listed])];
  const unitNames = new Set(plant.units.map(({ name }) => name));
  const everyUnit = (): ProviderDraft[] => [...unitNames].map((name) => ({ name }));

  const indexIn = (scenario: ScenarioDraft, row: number) =>
    productAt(scenario, index).providers?.findIndex(({ name }) => name === names[row]) ?? -1;
  const holds = (scenario: ScenarioDraft, row: number) =>
    productAt(scenario, index).providers ? indexIn(scenario, row) >= 0 : unitNames.has(names[row]);
  const pathTo = (key: string) => (row: number, scenario: ScenarioDraft) =>
    indexIn(scenario, row) < 0 ? undefined : [...path, indexIn(scenario, row), key];

  /** Adds to what is said of a provider or, given nothing, takes it out. */
  function setProvider(scenario: ScenarioDraft, row: number, limits?: Partial<ProviderDraft>): void {
    const product = productAt(scenario, index);
    const byName = new Map((product.providers ?? everyUnit()).map((provider) => [provider.name, provider]));
    if (limits) byName.set(names[row], { name: names[row], ...byName.get(names[row]), ...limits });
    else byName.delete(names[row]);
    const providers = names.flatMap((name) => byName.get(name) ?? []);
    const isPlainUnit = ({ name, maxMw, offMw }: ProviderDraft) =>
      unitNames.has(name) && (maxMw ?? offMw) === undefined;
    product.providers = providers.length === unitNames.size && providers.every(isPlainUnit) ? undefined : providers;
  }

  function limit(key: 'maxMw' | 'offMw'): Column {
    const column = declaredColumn<ScenarioDraft>(path, key, 72);
    return {
      ...column,
      path: pathTo(key),
      placeholder: (scenario, row) => (holds(scenario, row) ? column.placeholder?.(scenario, row) : undefined),
      write(scenario, row, mw) {
        if (mw !== null || holds(scenario, row)) setProvider(scenario, row, { [key]: mw ?? undefined });
      },
    };
  }

  return {
    columns: [
      nameColumn('Provider', names),
      yesNoColumn({ label: 'Holds', width: 54, path: pathTo('name') }, false, holds, (scenario, row, isYes) =>
        setProvider(scenario, row, isYes ? {} : undefined),
      ),
      limit('maxMw'),
      limit('offMw'),
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [{ path, column: 1 }],
  };
}
