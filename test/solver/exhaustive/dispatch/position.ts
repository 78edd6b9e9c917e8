import type { Series } from '../../../../src-main/model/case';
import type { Plan } from '../../../../src-main/model/plan';
import { at } from '../inputs';
import { UNLIMITED_MW, type Model, type Read } from './model';

/** Renewables, the market and the imbalance. No valid case earns without end, so `UNLIMITED_MW` loses nothing. */
export function addPosition(model: Model): Read<Partial<Plan>> {
  const { renewables = [], market, imbalance, demandMw } = model.tiny.scenario;
  function source(
    sign: number,
    pricePerMwh: Series | undefined,
    costSign: number,
    maxMw: Series = UNLIMITED_MW,
    minMw: Series = 0,
  ) {
    if (pricePerMwh === undefined) return undefined;
    return model.periods.map((period) => {
      const taken = model.variable(at(minMw, period), at(maxMw, period), costSign * model.h * at(pricePerMwh, period));
      model.supply[period].push([taken, sign]);
      return taken;
    });
  }
  const harvests = renewables.map(({ costPerMwh = 0, maxMw, minMw }) => source(1, costPerMwh, 1, maxMw, minMw));
  const bought = source(1, market?.buy?.price, 1, market?.buy?.limitMw);
  const sold = source(-1, market?.sell?.price, -1, market?.sell?.limitMw);
  const short = source(1, imbalance?.shortPrice, 1, demandMw);
  const surplus = source(-1, imbalance?.surplusPrice, 1);

  return (x) => {
    const values = (indices?: number[]) => indices?.map((index) => x[index]);
    return {
      renewables: renewables.map(({ name }, index) => ({ name, mw: values(harvests[index]) })),
      boughtMw: values(bought),
      soldMw: values(sold),
      shortMw: values(short),
      surplusMw: values(surplus),
    };
  };
}
