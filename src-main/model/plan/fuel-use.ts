import { sum } from '../basics/sum';
import { periodHours, type Case, type Fuel, type FuelCap, type Scenario } from '../case';
import { burntUnder } from '../features/caps/check';
import { amountInMeasure, measureLabel } from '../features/fuel/measures';
import { burnOfUnit } from '../features/thermal/burn';
import { fuelsBurntBy } from '../features/thermal/modes';
import { deliveryDays } from '../time/moments';
import type { Plan } from './index';
import { planDay } from './plan-day';

export interface GasDayBurn {
  /** The day on which it begins, as in "Sun 29 Mar". */
  day: string;
  /** The periods that it touches, counted from 1. */
  from: number;
  to: number;
  /** How much of it the horizon covers. A nomination needs the rest from another plan. */
  hours: number;
  isWhole: boolean;
  amount: number;
  gj: number;
}

/** A cap or a contract over periods `from` to `to`. */
export interface FuelAllowance {
  from: number;
  to: number;
  amount: number;
  used: number;
  /** Under a cap, what may still be burnt. Under a contract, what is paid for but not taken. */
  left: number;
}

/** What a plan burns of one fuel, starts included. Every amount is in the fuel's own measure. */
export interface FuelUse {
  fuel: string;
  /** As in "Sm³". */
  measure: string;
  gasDayStart: string;
  amount: number;
  gj: number;
  byPeriod: number[];
  /** Each unit that can burn it. */
  byUnit: { name: string; amount: number; byPeriod: number[] }[];
  byGasDay: GasDayBurn[];
  caps: FuelAllowance[];
  /** `cost` is that of what is left. */
  contracts: (FuelAllowance & { cost: number })[];
}

/** One entry for each fuel that a unit can burn, or that a cap or contract names, in the plant's order. */
export function listFuelUse(validCase: Case, plan: Plan, day = planDay(validCase, plan)): FuelUse[] {
  const { plant, scenario, units, burn } = day;
  const zeros = scenario.demandMw.map(() => 0);
  const burns = units.map((day) => ({ name: day.unit.name, fuels: fuelsBurntBy(day.unit), burn: burnOfUnit(day) }));

  return (plant.fuels ?? []).flatMap((fuel) => {
    const inMeasure = (gj: number) => amountInMeasure(fuel, gj);
    const amountsOf = (gj = zeros) => ({ amount: inMeasure(sum(gj)), byPeriod: gj.map(inMeasure) });
    const ofFuel = <Entry extends FuelCap>(entries: Entry[] = []) => entries.filter((each) => each.fuel === fuel.name);
    const gjLeft = (entry: FuelCap) => Math.max(entry.gj - burntUnder(entry, burn), 0);
    const allowance = (entry: FuelCap): FuelAllowance => ({
      from: entry.from ?? 1,
      to: entry.to ?? zeros.length,
      amount: inMeasure(entry.gj),
      used: inMeasure(burntUnder(entry, burn)),
      left: inMeasure(gjLeft(entry)),
    });
    const byUnit = burns
      .filter(({ fuels }) => fuels.includes(fuel.name))
      .map((each) => ({ name: each.name, ...amountsOf(each.burn.get(fuel.name)) }));
    const caps = ofFuel(scenario.fuelCaps).map(allowance);
    const contracts = ofFuel(scenario.takeOrPay).map((each) => ({
      ...allowance(each),
      cost: gjLeft(each) * each.pricePerGj,
    }));
    if (byUnit.length + caps.length + contracts.length === 0) return [];

    const gj = burn.get(fuel.name) ?? zeros;
    return {
      fuel: fuel.name,
      measure: measureLabel(fuel),
      gasDayStart: fuel.gasDayStart ?? '00:00',
      gj: sum(gj),
      ...amountsOf(gj),
      byUnit,
      byGasDay: burnByGasDay(fuel, gj, scenario),
      caps,
      contracts,
    };
  });
}

/** A period in which a gas day ends is shared by its minutes. */
function burnByGasDay(fuel: Fuel, gjByPeriod: number[], scenario: Scenario): GasDayBurn[] {
  const hours = periodHours(scenario);
  const inPeriods = (at: number) => Number((at / hours).toFixed(9));
  return deliveryDays(scenario, fuel.gasDayStart).map(({ day, fromHours, toHours }) => {
    const [begins, ends] = [Math.max(inPeriods(fromHours), 0), Math.min(inPeriods(toHours), gjByPeriod.length)];
    let gj = 0;
    for (let period = Math.floor(begins); period < ends; period++) {
      gj += gjByPeriod[period] * (Math.min(ends, period + 1) - Math.max(begins, period));
    }
    return {
      day,
      from: Math.floor(begins) + 1,
      to: Math.ceil(ends),
      hours: (ends - begins) * hours,
      isWhole: begins === inPeriods(fromHours) && ends === inPeriods(toHours),
      amount: amountInMeasure(fuel, gj),
      gj,
    };
  });
}
