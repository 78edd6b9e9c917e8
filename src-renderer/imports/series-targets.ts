import type { CasePath } from '../../src-main/model/case';
import type { FuelDraft, PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { fieldAt, subjectsOf } from '../../src-main/model/case/fields';
import { titleOf, type Field } from '../../src-main/model/declarations/field';
import { capitalise } from '../../src-main/model/words';
import type { RememberedLayout, SeriesKind } from '../api';
import { draftValue } from '../editing/paths';

/** Where in a scenario a series can go. A new renewable has no path yet. */
export interface SeriesTarget {
  label: string;
  kind: SeriesKind;
  paths: CasePath[];
  hint?: string;
  isMostlyFlat?: boolean;
  /** The fuel whose price it is. */
  fuel?: FuelDraft;
  /** The entry that its list must gain first. */
  newEntry?: { listPath: CasePath; entry: object };
}

type Owner = Pick<SeriesTarget, 'fuel' | 'newEntry'> & { name?: string };

/** How a series of each declared measure is read. */
const KINDS: Record<string, SeriesKind | undefined> = {
  MW: 'demand',
  'money/MWh': 'prices',
  'money/MW·h': 'prices',
  'money/GJ': 'fuel-prices',
  '°C': 'temperature',
};

const pricePath = (side: string) => ['scenario', 'market', side, 'price'];
const BOTH_PRICES: SeriesTarget = {
  label: 'Buy and sell price',
  kind: 'prices',
  paths: [pricePath('buy'), pricePath('sell')],
};
const NEW_RENEWABLE: SeriesTarget = { label: 'New renewable', kind: 'renewables', paths: [] };

const isRequired = ({ series, editor }: Field) => series && !editor?.whenEmpty;

function targetOf(field: Field, path: CasePath, { name, ...owner }: Owner): SeriesTarget[] {
  const heading = owner.fuel ? titleOf(field) : (field.editor?.heading ?? titleOf(field));
  // A series without a heading is what its entry stands for, as the output of a renewable is.
  const kind = heading === '' ? NEW_RENEWABLE.kind : KINDS[field.measure ?? ''];
  const label = name === undefined ? capitalise(heading) : `${name} ${heading}`.trim();
  const { isMostlyFlat, editor } = field;
  return kind ? [{ ...owner, label, kind, paths: [path], hint: editor?.hint, isMostlyFlat }] : [];
}

/** The entries of a list with their places. A list about fuels has one for each of the plant's, listed yet or not. */
function ownersIn(field: Field, listPath: CasePath, scenario: ScenarioDraft, fuels: FuelDraft[]): [number, Owner][] {
  const nameKey = field.list?.nameKey ?? '';
  const names = ((draftValue(scenario, listPath) ?? []) as Record<string, string>[]).map((entry) => entry[nameKey]);
  if (!subjectsOf(field).includes('fuel')) return names.map((name, index) => [index, { name }]);
  return fuels.map((fuel) => {
    const { name } = fuel;
    if (names.includes(name)) return [names.indexOf(name), { name, fuel }];
    return [names.length, { name, fuel, newEntry: { listPath, entry: { [nameKey]: name } } }];
  });
}

/** Every declared series that the scenario has or can be given, with the demand first. */
export function targetsIn(scenario: ScenarioDraft, { fuels = [] }: Pick<PlantDraft, 'fuels'> = {}): SeriesTarget[] {
  function under(group: Field, at: CasePath, owner: Owner): SeriesTarget[] {
    const fields = Object.entries(group.fields ?? {});
    // A limit on sales means nothing before there is a price.
    const awaitsRequired = !draftValue(scenario, at) && fields.some(([, field]) => isRequired(field));
    return fields.flatMap(([key, field]) => {
      const path = [...at, key];
      if (field.series) return awaitsRequired && !isRequired(field) ? [] : targetOf(field, path, owner);
      if (!field.list) return under(field, path, owner);
      return ownersIn(field, path, scenario, fuels).flatMap(([index, own]) => under(field, [...path, index], own));
    });
  }
  const declared = under(fieldAt(['scenario']), ['scenario'], {});
  const after = (key: string) => declared.findLastIndex(({ paths: [path] }) => path?.[1] === key) + 1;
  declared.splice(after('market'), 0, BOTH_PRICES);
  return [...declared, NEW_RENEWABLE];
}

/** The demand sets the horizon; any other series is fitted to it. */
export const setsHorizon = ({ paths }: SeriesTarget): boolean => paths[0]?.[1] === 'demandMw';

/** The target of a remembered name. A renewable that the scenario lacks is added; nothing else stands in for a series. */
export function rememberedTarget(
  targets: SeriesTarget[],
  { kind, target }: Pick<RememberedLayout, 'kind' | 'target'>,
): SeriesTarget | undefined {
  const same = targets.find((one) => one.kind === kind && one.label === target);
  return same ?? (kind === NEW_RENEWABLE.kind ? NEW_RENEWABLE : undefined);
}

/** Where a series of some kind most likely belongs, by the names of its column and its file. */
export function usualTarget(
  { market }: ScenarioDraft,
  targets: SeriesTarget[],
  kind: SeriesKind,
  names: string[],
): SeriesTarget | undefined {
  const ofKind = targets.filter((one) => one.kind === kind);
  if (ofKind.some(setsHorizon)) return ofKind.find(setsHorizon);
  const namedIn = (text: string) =>
    ofKind.find(({ label, fuel }) => text.toLowerCase().includes((fuel?.name ?? label).toLowerCase()));
  const side = market?.buy && !market.sell ? 'buy' : market?.sell && !market.buy ? 'sell' : undefined;
  return (
    names.map(namedIn).find(Boolean) ??
    ofKind.find(({ paths }) => side && paths.length === 1 && paths[0][2] === side) ??
    ofKind.find((one) => one === BOTH_PRICES || one === NEW_RENEWABLE) ??
    // Of all fuels, gas is the one with a daily price.
    ofKind.find(({ fuel }) => /ga[sz]/i.test(fuel?.name ?? '')) ??
    ofKind[0]
  );
}
