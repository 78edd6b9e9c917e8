import type { ScenarioDraft } from '../../src-main/model/case/draft';

/** An empty demand stays a fault until the user says that there is none: it may be a forgotten forecast. */
export const lacksDemand = ({ demandMw }: ScenarioDraft): boolean => demandMw.every((mw) => mw === null);

/** Sets no demand, and opens the sale prices, which must then be given. */
export function sellOnly(scenario: ScenarioDraft): void {
  scenario.demandMw.fill(0);
  (scenario.market ??= {}).sell ??= { price: null };
}
