import { spansWhere, type Span } from '../../basics/spans';
import { startGj } from '../../features/thermal/burn';
import { startFuelOf } from '../../features/thermal/modes';
import { switchCost } from '../../features/thermal/switches';
import { settingIn, type UnitDay } from '../../features/thermal/unit-day';
import type { PlanDay } from '../../plan/plan-day';
import { costOfGj, RunningCost } from '../running-cost';

/** The periods in which a unit is on without a break. */
export interface UnitRun extends Span {
  /** Whether its start, and its stop, lie within the horizon. */
  starts: boolean;
  stops: boolean;
}

/** Each run with all that it costs, and the periods of its output, which take in its run-up and its run-down. */
export function runsOf(day: PlanDay, unit: UnitDay): { run: UnitRun; cost: number; output: Span }[] {
  const switchIn = new Map(unit.switches.map((change) => [change.period, change]));
  return spansWhere(unit.periods, (period) => unit.on[period] === 1).map(({ from, to }) => {
    const [start, stop] = [switchIn.get(from - 1), switchIn.get(to)];
    let cost = stop ? switchCost(unit, stop) : 0;
    if (start)
      cost += switchCost(unit, start) + startGj(unit, start) * costOfGj(day, unit, startFuelOf(unit.unit), from - 1);
    for (let period = from - 1; period < to; period++) {
      cost += unit.periodHours * new RunningCost(day, unit, settingIn(unit, period), period).costAt(unit.mw[period]);
      cost += unit.modeExits.get(period)?.transition?.cost ?? 0;
    }
    const output = { from, to };
    while (unit.passageIn.get(output.from - 2)?.kind === 'run-up') output.from--;
    while (unit.passageIn.get(output.to)?.kind === 'run-down') output.to++;
    return { run: { from, to, starts: !!start, stops: !!stop }, cost, output };
  });
}
