import { periodHours, type Case } from '../../../model/case';
import type { Cause } from '../../../model/result';
import { formatMw, formatMwh } from '../../../model/words';
import { periodName } from '../../../model/time/period-words';
import { causeOf, type Field } from '../reason';
import { levelFields, storeField, type StoreLevels } from './levels';

const LEVEL_TOLERANCE_MWH = 1e-3;

/** The levels that one store might be at, carried forward a period at a time, and the outputs that they leave it. */
export class StoreReach {
  readonly words = { more: 'stores', less: 'charging' };
  /** Net outputs, negative for charging. */
  leastMw = 0;
  mostMw = 0;

  private period = -1;
  private lowMwh: number;
  private highMwh: number;

  constructor(
    private readonly source: Case,
    private readonly levels: StoreLevels,
  ) {
    this.lowMwh = this.highMwh = levels.startMwh;
  }

  advance(): void {
    const { store, minMwh } = this.levels;
    const {
      capacityMwh,
      chargeMw,
      dischargeMw,
      chargeEfficiency = 1,
      dischargeEfficiency = 1,
      lossPerHour = 0,
    } = store;
    const hours = periodHours(this.source.scenario);
    const [lowMwh, highMwh] = [this.lowMwh, this.highMwh].map((mwh) => mwh * (1 - lossPerHour) ** hours);
    this.mostMw = Math.min(dischargeMw, (Math.max(highMwh - minMwh, 0) * dischargeEfficiency) / hours);
    this.leastMw = -Math.min(chargeMw, (capacityMwh - lowMwh) / chargeEfficiency / hours);
    this.lowMwh = Math.max(minMwh, lowMwh - (dischargeMw * hours) / dischargeEfficiency);
    this.highMwh = Math.min(capacityMwh, highMwh + chargeMw * chargeEfficiency * hours);
    this.period++;
  }

  /** The inputs that limit what it gives, or takes. */
  fields(side: 'more' | 'less'): Field[] {
    const { name, chargeMw, dischargeMw } = this.levels.store;
    if (side === 'more' ? this.mostMw < dischargeMw : -this.leastMw < chargeMw)
      return [...levelFields(this.source, name, 'startMwh'), storeField(this.source, name, 'Capacity', 'capacityMwh')];
    const [label, key] = side === 'more' ? ['Discharging limit', 'dischargeMw'] : ['Charging limit', 'chargeMw'];
    return [storeField(this.source, name, label, key)];
  }

  /** A level that it cannot reach even by charging all the time. */
  ownCause(): Cause | undefined {
    const { source, period, highMwh } = this;
    const { store, minMwh, startMwh, endMwh } = this.levels;
    const isEnd = period + 1 === source.scenario.demandMw.length && endMwh > minMwh;
    const floorMwh = isEnd ? endMwh : minMwh;
    if (highMwh >= floorMwh - LEVEL_TOLERANCE_MWH) return undefined;
    const sentences = [
      `${store.name} must be at its ${isEnd ? 'end' : 'minimum'} level of ${formatMwh(floorMwh)} after ${periodName(source.scenario, period)}, but can reach only ${formatMwh(highMwh)}:`,
      `it starts at ${formatMwh(startMwh)} and charges at most ${formatMw(store.chargeMw)}${store.lossPerHour ? ', while it loses energy' : ''}.`,
    ];
    const fields = [
      ...(isEnd
        ? levelFields(source, store.name, 'endMwh')
        : [storeField(source, store.name, 'Minimum level', 'minMwh')]),
      ...levelFields(source, store.name, 'startMwh'),
      storeField(source, store.name, 'Charging limit', 'chargeMw'),
    ];
    return causeOf(sentences, [{ periods: [period + 1], fields }], [store.name]);
  }
}
