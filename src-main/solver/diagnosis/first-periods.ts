import type { Case, Series } from '../../model/case';

/** The case cut off after so many periods. The horizon's end binds nothing, so a plan of the whole is a plan of this. */
export function firstPeriods(whole: Case, count: number): Case {
  const { demandMw, reserve, windows, renewables, market } = whole.scenario;
  const cut = (series: Series) => (Array.isArray(series) ? series.slice(0, count) : series);
  const cutTrade = (trade?: { price: Series; limitMw?: Series }) =>
    trade && { price: cut(trade.price), limitMw: trade.limitMw && cut(trade.limitMw) };
  const scenario = {
    ...whole.scenario,
    demandMw: demandMw.slice(0, count),
    reserve: reserve && { ...reserve, mw: cut(reserve.mw ?? 0) },
    windows: windows
      ?.filter(({ from }) => from <= count)
      .map((window) => ({ ...window, to: Math.min(window.to, count) })),
    renewables: renewables?.map(({ name, minMw = 0, maxMw }) => ({ name, minMw: cut(minMw), maxMw: cut(maxMw) })),
    market: { buy: cutTrade(market?.buy), sell: cutTrade(market?.sell) },
  };
  return { ...whole, scenario };
}
