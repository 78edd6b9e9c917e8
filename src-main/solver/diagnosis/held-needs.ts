import { seriesAt, type Scenario } from '../../model/case';
import { familyNameOf } from '../features/products/holdings';
import { reserveNeedMw } from '../features/reserve';
import { RESERVE } from '../problem/rows';
import { reserveFields, seriesField } from './fields';
import type { Field } from './reason';

/** MW that a period must hold ready beside its demand. */
export interface HeldNeed {
  /** The name of its family of rows. */
  family: string;
  /** As in "20 MW of reserve". */
  name: string;
  mw: number;
  fields: Field[];
  /** Edits a copy of the scenario so that no period asks for it. */
  lift: (copy: Scenario) => void;
}

/** The reserve and each product, unless a price lets it fall short, with what a period from 0 needs of it. */
export function heldNeeds(scenario: Scenario, period: number): HeldNeed[] {
  const products = (scenario.reserveProducts ?? []).flatMap(({ name, needMw, shortfallPrice }, k): HeldNeed[] => {
    if (needMw === undefined || shortfallPrice !== undefined) return [];
    const fields = seriesField(scenario, `Need of ${name}`, ['reserveProducts', k, 'needMw'], needMw, period);
    const lift = (copy: Scenario) => delete copy.reserveProducts?.[k].needMw;
    return [{ family: familyNameOf(k), name, mw: seriesAt(needMw, period), fields, lift }];
  });
  if (!scenario.reserve || scenario.reserve.shortfallPrice !== undefined) return products;
  const reserve: HeldNeed = {
    family: RESERVE.name,
    name: 'reserve',
    mw: reserveNeedMw(scenario, period),
    fields: reserveFields(scenario, period),
    lift: (copy) => delete copy.reserve,
  };
  return [reserve, ...products];
}
