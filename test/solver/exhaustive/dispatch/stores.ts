import type { Plant } from '../../../../src-main/model/case';
import type { Plan } from '../../../../src-main/model/plan';
import { total } from '../inputs';
import { times, type Model, type Read, type Terms } from './model';
import { heldAmong, type Holdings } from './products';

export function addStore(
  model: Model,
  store: Plant['stores'][number],
  holdings: Holdings,
): Read<Plan['stores'][number]> {
  const { name, capacityMwh, minMwh = 0, chargeMw, dischargeMw } = store;
  const { chargeEfficiency = 1, dischargeEfficiency = 1, lossPerHour = 0, costPerMwh = 0 } = store;
  const { h, tiny } = model;
  const { startMwh = minMwh, endMwh = startMwh } = tiny.scenario.storeLevels?.find((one) => one.store === name) ?? {};
  const kept = (1 - lossPerHour) ** h;
  let level: Terms = [[model.isWhole ? model.variable(startMwh, startMwh) : model.variable(minMwh, capacityMwh), 1]];

  const periods = model.periods.map((period) => {
    const charge = model.name(`${name} charge`, period, model.variable(0, chargeMw));
    const discharge = model.name(`${name} discharge`, period, model.variable(0, dischargeMw, h * costPerMwh));
    model.programme.exclusive.push([charge, discharge]);
    const output: Terms = [
      [discharge, 1],
      [charge, -1],
    ];
    model.supply[period].push(...output);
    level = [...times(kept, level), [charge, h * chargeEfficiency], [discharge, -h / dischargeEfficiency]];

    const held = holdings.open(name, period, ({ maxMw = chargeMw + dischargeMw }) => maxMw);
    model.atMost(dischargeMw, ...output, ...heldAmong(held, 'up'));
    model.atMost(chargeMw, ...times(-1, output), ...heldAmong(held, 'down'));
    model.atLeast(
      minMwh,
      ...level,
      ...heldAmong(held, 'up', ({ sustainHours = 0 }) => -sustainHours / dischargeEfficiency),
    );
    model.atMost(
      capacityMwh,
      ...level,
      ...heldAmong(held, 'down', ({ sustainHours = 0 }) => sustainHours * chargeEfficiency),
    );
    return { output, level };
  });
  if (model.isWhole) model.atLeast(endMwh, ...level);

  return (x) => {
    const valueOf = (terms: Terms) => total(terms.map(([index, rate]) => rate * x[index]));
    return {
      name,
      mw: periods.map(({ output }) => valueOf(output)),
      levelMwh: periods.map(({ level }) => valueOf(level)),
    };
  };
}
