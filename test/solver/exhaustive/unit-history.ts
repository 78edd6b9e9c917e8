import type { Case, Unit } from '../../../src-main/model/case';
import { HAIR, heatPrice, hoursOf, initialOf, modesOf, total, windowsIn, type Mode } from './inputs';

type Steps = Unit['runDown'];

/** What follows from being in these modes, or off, period by period. */
export interface History {
  modes: (Mode | undefined)[];
  /** Of starts with their fuel, of stops, and of changes of mode. */
  switchingCost: number;
  starts: { period: number; fuel?: string; gj: number }[];
  /** The mean output of a run-up or run-down, in the periods that one touches. */
  transientMw: (number | undefined)[];
  /** By how much the ramps into a period are widened. */
  jumpMw: number[];
  /** How long it has been off as a period begins. */
  hoursOff: number[];
}

const lengthOf = (steps: Steps = []) => total(steps.map(({ hours }) => hours));

function tierAfter({ startCosts = [] }: Unit, hoursOff: number) {
  return startCosts.filter(({ afterHours }) => afterHours <= hoursOff + HAIR).pop() ?? startCosts[0] ?? { cost: 0 };
}

/** Every history that keeps the unit's rules on when it runs. */
export function historiesOf(tiny: Case, unit: Unit): History[] {
  const { scenario } = tiny;
  const [h, periods] = [hoursOf(tiny), scenario.demandMw.length];
  const initial = initialOf(tiny, unit.name);
  const kindsIn = scenario.demandMw.map((_, period) => windowsIn(tiny, unit, period).map(({ kind }) => kind));
  const isTripped = kindsIn[0].includes('off');
  const mostStarts = scenario.startCaps?.find((cap) => cap.unit === unit.name)?.starts ?? Infinity;
  const dueOn = initial?.onInHours === undefined ? undefined : Math.round(initial.onInHours / h);
  const allModes = modesOf(unit);

  /** Lays steps over the periods from a time on. False where they meet an outage, other steps or a period on. */
  function follow(history: History, steps: Steps = [], beginsAt: number): boolean {
    const endsAt = beginsAt + lengthOf(steps);
    for (let period = 0; period < periods; period++) {
      const overlap = (from: number, to: number) => Math.min(to, (period + 1) * h) - Math.max(from, period * h);
      if (overlap(beginsAt, endsAt) <= HAIR) continue;
      if (history.modes[period] || history.transientMw[period] !== undefined) return false;
      if (kindsIn[period].includes('off')) return false;
      let time = beginsAt;
      history.transientMw[period] =
        total(steps.map(({ hours, mw }) => mw * Math.max(0, overlap(time, (time += hours))))) / h;
    }
    return true;
  }

  function runUp(history: History, period: number, hoursOff: number): boolean {
    const { runUp: steps } = tierAfter(unit, hoursOff);
    const beginsAt = period * h - lengthOf(steps);
    if (hoursOff + HAIR < (unit.minDownHours ?? 0) || (beginsAt < -HAIR && period !== dueOn)) return false;
    return follow(history, steps, beginsAt);
  }

  function start(history: History, period: number, { hours }: Stay): boolean {
    const { cost, fuelGj: gj = 0 } = tierAfter(unit, hours);
    const fuel = unit.startFuel ?? unit.fuel;
    history.switchingCost += cost + gj * heatPrice(tiny, fuel, period);
    if (history.starts.push({ period, fuel, gj }) > mostStarts) return false;
    return history.modes[period].canStart !== false && runUp(history, period, hours);
  }

  function stop(history: History, period: number, { mode, hours, modeHours }: Stay): boolean {
    history.switchingCost += unit.stopCost ?? 0;
    if (period === 0 && isTripped) return true;
    if (period === 0 && (initial.mw ?? 0) > (unit.stopLimitMw ?? Infinity)) return false;
    if (hours + HAIR < (unit.minUpHours ?? 0) || modeHours + HAIR < (mode.minHours ?? 0)) return false;
    return mode.canStop !== false && follow(history, unit.runDown, period * h);
  }

  function change(history: History, period: number, { mode, modeHours }: Stay): boolean {
    const listed = unit.transitions?.find(({ from, to }) => from === mode.name && to === history.modes[period].name);
    history.switchingCost += listed?.cost ?? 0;
    history.jumpMw[period] = listed?.jumpMw ?? 0;
    return modeHours + HAIR >= (mode.minHours ?? 0) && (listed !== undefined || !unit.transitions);
  }

  /** The history one period longer, in a mode or off. */
  function extended(before: History, stay: Stay, mode: Mode | undefined): History | undefined {
    const period = before.modes.length;
    const kinds = kindsIn[period];
    const mustBeOff = kinds.includes('off') || before.transientMw[period] !== undefined || period < dueOn;
    if (mode ? mustBeOff : kinds.includes('on') || kinds.includes('fixed') || period === dueOn) return undefined;
    const history = {
      modes: [...before.modes, mode],
      switchingCost: before.switchingCost,
      starts: [...before.starts],
      transientMw: [...before.transientMw],
      jumpMw: [...before.jumpMw, 0],
      hoursOff: [...before.hoursOff, stay.mode ? 0 : stay.hours],
    };
    if (mode === stay.mode) return history;
    return (!stay.mode ? start : mode ? change : stop)(history, period, stay) ? history : undefined;
  }

  function completions(history: History, stay: Stay): History[] {
    if (history.modes.length === periods) return [history];
    return [undefined, ...allModes].flatMap((mode) => {
      const longer = extended(history, stay, mode);
      const hours = (!mode === !stay.mode ? stay.hours : 0) + h;
      const modeHours = (mode === stay.mode ? stay.modeHours : 0) + h;
      return longer ? completions(longer, { mode, hours, modeHours }) : [];
    });
  }

  const empty: History = { modes: [], switchingCost: 0, starts: [], transientMw: [], jumpMw: [], hoursOff: [] };
  const { hours = Infinity, modeHours = hours } = initial ?? {};
  if (initial?.runningDown && !isTripped && !follow(empty, unit.runDown, -hours)) return [];
  if (dueOn >= periods && !runUp(empty, dueOn, hours + dueOn * h)) return [];
  const mode = initial?.on ? allModes.find(({ name }) => name === initial.mode) : undefined;
  return completions(empty, { mode, hours, modeHours });
}

/** For how long a unit has been on or off, and in its mode. */
interface Stay {
  mode?: Mode;
  hours: number;
  modeHours: number;
}
