import type { LinearModel, Terms } from '../../math/linear-model';
import type { DispatchModel } from '../../problem/dispatch-model';
import type { ReadSolution } from '../../problem/resource';
import type { Schedule } from '../../problem/schedule';
import { StoreRules } from './rules';
import {
  canKeepLevel,
  CHARGING,
  DISCHARGING,
  dropOverlap,
  EITHER,
  NO_FLOW_MW,
  overlapOf,
  type SolverStore,
} from './solver-store';

/** Both sides are open at first. Where the dispatch then needs both at once, the answer shuts one and asks for another. */
export function addToDispatch(
  store: SolverStore,
  model: DispatchModel,
  given: Schedule,
): ReadSolution<Schedule> | undefined {
  if (!canKeepLevel(store, given.state)) return undefined;
  const rules = new StoreRules(store, given.state);
  const links = rules.links.map(({ t, target, tiesPeriods }) =>
    tiesPeriods ? model.addLink(t, target) : model.addLinkWithin(t, target),
  );
  const variables = rules.variables.map(({ width, cost, rows, rate, links: entries }) => {
    const variable = model.addVariable(width, cost);
    for (const row of rows) model.enter(row, rate);
    for (const [link, linkRate] of entries) model.enterLink(links[link], linkRate);
    return variable;
  });
  return (values) => {
    const solved = rules.read((variable) => values[variables[variable]]);
    if (dropOverlap(store, solved)) return { ...solved, state: given.state };
    const overlapMw = overlapOf(store, solved) ?? [];
    // The side that the given schedule takes is known to fit the rest of it.
    const leaning = (t: number) => (Math.abs(given.mw[t]) > NO_FLOW_MW ? given.mw[t] : solved.mw[t]);
    const state = given.state.map((sides, t) =>
      overlapMw[t] > 1e-9 ? (leaning(t) > 0 ? DISCHARGING : CHARGING) : sides,
    );
    return state.every((sides, t) => sides === given.state[t])
      ? { ...solved, state: given.state }
      : { state, mw: given.mw };
  };
}

export function addToMilp(store: SolverStore, model: LinearModel, supply: Terms[]): ReadSolution<Schedule[]> {
  const rules = new StoreRules(store, new Uint8Array(store.periods).fill(EITHER));
  const linkTerms: Terms[] = rules.links.map(() => []);
  const columns = rules.variables.map(({ width, cost, rows, rate, links }) => {
    const column = model.addColumn(0, width, cost);
    for (const row of rows) supply[row.index].push([column, rate]);
    for (const [link, linkRate] of links) linkTerms[link].push([column, linkRate]);
    return column;
  });
  rules.links.forEach(({ target }, link) => model.addRow(target, linkTerms[link], target));
  if (!canKeepLevel(store, new Uint8Array(store.periods).fill(EITHER))) model.addRow(1, [], 1);
  rules.charge.forEach((charge, t) => {
    const isLossless = store.storedPerMw === store.drawnPerMw;
    if (charge < 0 || rules.discharge[t] < 0 || isLossless) return;
    const discharges = model.addColumn(0, 1, 0, true);
    model.addAtMost(
      [
        [columns[charge], 1],
        [discharges, store.chargeMw],
      ],
      store.chargeMw,
    );
    model.addAtMost([
      [columns[rules.discharge[t]], 1],
      [discharges, -store.dischargeMw],
    ]);
  });
  return (values) => {
    const schedule = rules.read((variable) => values[columns[variable]]);
    overlapOf(store, schedule)?.fill(0);
    return [schedule];
  };
}
