import type { Case } from '../../../../src-main/model/case';
import type { Plan } from '../../../../src-main/model/plan';
import { at } from '../inputs';
import type { UnitChoice } from '../unit-choices';
import { addFuel } from './fuel';
import { Model, type Terms } from './model';
import { addPosition } from './position';
import { Holdings } from './products';
import { addStore } from './stores';
import { addUnit } from './units';

/** All that a commitment leaves open, at its cost without that of switching. */
export function dispatchModel(tiny: Case, choices: UnitChoice[], periodAlone?: number) {
  const { demandMw, reserve } = tiny.scenario;
  const model = new Model(tiny, periodAlone);
  const holdings = new Holdings(model);
  const outputs = choices.map((choice) => addUnit(model, choice, holdings));
  const readStores = tiny.plant.stores?.map((store) => addStore(model, store, holdings));
  const readPosition = addPosition(model);
  const readProducts = holdings.cover();
  addFuel(model, choices, outputs);
  for (const period of model.periods) {
    const demand = demandMw[period];
    model.atMost(demand, ...model.supply[period]);
    model.atLeast(demand, ...model.supply[period]);
    const needMw = (demand * (reserve?.percent ?? 0)) / 100 + at(reserve?.mw ?? 0, period);
    const price = reserve?.shortfallPrice;
    const notHeld: Terms =
      price === undefined
        ? []
        : [[model.name('reserve short', period, model.variable(0, needMw, model.h * at(price, period))), 1]];
    model.atLeast(needMw, ...model.headroom[period], ...notHeld);
  }

  const readPlan = (x: Float64Array): Plan => ({
    units: choices.map(({ unit, modes }, index) => ({
      name: unit.name,
      on: modes.map((mode) => (mode ? 1 : 0)),
      mw: outputs[index].map((output) => x[output]),
      mode: unit.modes && modes.map((mode) => mode?.name ?? null),
    })),
    stores: readStores?.map((read) => read(x)),
    reserveProducts: readProducts(x),
    ...readPosition(x),
  });
  return { programme: model.programme, named: model.named, readPlan };
}
