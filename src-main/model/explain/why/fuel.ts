import { periodHours, seriesAt } from '../../basics/series';
import { sum } from '../../basics/sum';
import { burntUnder } from '../../features/caps/check';
import { settingsOf } from '../../features/thermal/modes';
import type { PlanDay } from '../../plan/plan-day';
import { RunningCost } from '../running-cost';
import { exceeds, type Evidence, type Rule, type Situation } from './evidence';
import { BINDING_MW } from './running-point';

type OwnSpan = { from?: number; to?: number };

interface Cap extends OwnSpan {
  rule: Rule;
  /** In GJ, or in tonnes. */
  left: number;
  takenByGj: (fuel?: string) => number;
}

const covers = ({ from = 1, to = Infinity }: OwnSpan, period: number) => from <= period + 1 && period < to;

function capsOf({ plant, scenario, burn, unitSummaries }: PlanDay): Cap[] {
  const caps = (scenario.fuelCaps ?? []).map((cap): Cap => ({
    ...cap,
    rule: { kind: 'fuel-cap', name: cap.fuel },
    left: cap.gj - burntUnder(cap, burn),
    takenByGj: (fuel) => (fuel === cap.fuel ? 1 : 0),
  }));
  if (scenario.co2CapTonnes === undefined) return caps;
  const tonnesPerGj = new Map(plant.fuels?.map(({ name, co2TonnesPerGj }) => [name, co2TonnesPerGj]));
  const left = scenario.co2CapTonnes - sum(unitSummaries.map(({ co2Tonnes }) => co2Tonnes));
  return [...caps, { rule: { kind: 'co2-cap' }, left, takenByGj: (fuel = '') => tonnesPerGj.get(fuel) ?? 0 }];
}

/** Caps on a fuel and on CO2. */
export function capEvidence(day: PlanDay): Evidence & { hasFuel: (at: Omit<Situation, 'price'>) => boolean } {
  const caps = capsOf(day);
  if (caps.length === 0) return { hasFuel: () => true };
  const hours = periodHours(day.scenario);
  const barring = (period: number, fuel: string | undefined, gjPerHour: number) =>
    caps.filter((cap) => covers(cap, period) && cap.takenByGj(fuel) * gjPerHour * hours > Math.max(cap.left, 0));

  return {
    hasFuel: ({ period, point: { fuel, running, mw, riseMw } }) =>
      barring(period, fuel, running.gjAt(mw + riseMw) - running.gjAt(mw)).length === 0,
    holdsDown: ({ period, point }) =>
      barring(period, point.fuel, point.incrementalGj * BINDING_MW).map(({ rule }) => rule),

    /** It would earn at full output, and no way of running that would has the fuel for even one period. */
    keepsOff({ index, period, price }) {
      const unit = day.units[index];
      const bars = settingsOf(unit.unit).flatMap((setting) => {
        const running = new RunningCost(day, unit, setting, period);
        const fullMw = setting.maxMw * seriesAt(unit.maxFactor, period);
        const earns = fullMw >= setting.minMw && exceeds(price * fullMw, running.costAt(fullMw));
        return earns ? [barring(period, setting.fuel, running.gjAt(Math.max(setting.minMw, BINDING_MW)))] : [];
      });
      return bars.every((some) => some.length > 0) ? bars.flat().map(({ rule }) => rule) : [];
    },
  };
}

/** Fuel that is paid for whether it is burnt or not. */
export function contractEvidence({ scenario, burn }: PlanDay): Evidence {
  const contracts = (scenario.takeOrPay ?? []).map((contract) => ({
    ...contract,
    beyondGj: burntUnder(contract, burn) - contract.gj,
  }));
  if (contracts.length === 0) return {};
  const hours = periodHours(scenario);
  const where = (fuel: string | undefined, period: number, holds: (contract: (typeof contracts)[0]) => boolean) =>
    contracts
      .filter((contract) => contract.fuel === fuel && covers(contract, period) && holds(contract))
      .map((): Rule => ({ kind: 'contract', name: fuel }));

  return {
    holdsUp: ({ period, price, point: { fuel, decrementalCost, decrementalGj } }) =>
      where(
        fuel,
        period,
        ({ beyondGj, pricePerGj }) =>
          beyondGj < decrementalGj * BINDING_MW * hours &&
          !exceeds(decrementalCost - decrementalGj * pricePerGj, price),
      ),
    keepsOn: ({ period, point }, { byUnits, savingPerHour }) =>
      where(point.fuel, period, ({ beyondGj, pricePerGj }) => {
        const burntInstead = byUnits.map((other) =>
          other.point.fuel === point.fuel ? other.point.incrementalGj * other.mw : 0,
        );
        const unburntGj = (point.running.gjAt(point.mw) - sum(burntInstead)) * hours - Math.max(beyondGj, 0);
        return unburntGj * pricePerGj >= savingPerHour * hours;
      }),
  };
}
