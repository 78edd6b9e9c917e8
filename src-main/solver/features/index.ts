import { periodHours, type Case } from '../../model/case';
import type { Feature } from '../problem/feature';
import { Problem } from '../problem/problem';
import type { AnyResource } from '../problem/resource';
import { RowTable } from '../problem/rows';
import { crews } from './crews';
import { demand } from './demand';
import { fuel } from './fuel';
import { products } from './products';
import { reserve } from './reserve';
import { stores } from './stores';
import { supply } from './supply';
import { thermal } from './thermal';

/** Markets come after the plant, which sets how much of an unlimited one can matter. */
const FEATURES: Feature[] = [demand, reserve, fuel, crews, thermal, stores, products, supply];

/** Restates a valid case as rows and resources. */
export function prepare(input: Case): Problem {
  const rows = new RowTable(FEATURES.flatMap((feature) => feature.rows?.(input) ?? []));
  let resources: AnyResource[] = [];
  for (const feature of FEATURES) resources = resources.concat(feature.resources?.(input, rows, resources) ?? []);
  return new Problem(input.scenario.demandMw.length, periodHours(input.scenario), rows, resources);
}
