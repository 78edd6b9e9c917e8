import { CAPS, STARTS, type RowTable, type Span } from '../../problem/rows';
import { MAY_BE_OFF, MAY_BE_ON, type Schedule } from '../../problem/schedule';
import { hold } from './prepare-unit';
import { NO_START, stateBefore, termsOf, type Burn, type SolverUnit } from './solver-unit';
import { countClosed, NEVER_ON, runUpFits, switchesOf, tierOfStart } from './switches';

/** The unit within a window, held at both ends to what it needs in order to fit into a schedule. */
export function unitWithin(unit: SolverUnit, schedule: Schedule, window: Span, rows: RowTable): SolverUnit {
  const { state, mw } = schedule;
  const { from, to } = window;
  const allowed = unit.allowed.slice();
  holdMinimumTimes(unit, schedule, window, allowed);
  const { starts, stops } = switchesOf(unit, state);
  const stoppedAt = stops.findLast((stop) => stop < from) ?? NEVER_ON;
  const firstStart = starts.find(({ t }) => t >= from);
  const isOff = !stateBefore(unit, state, from);

  // Run-ups and run-downs that cross an end of the window stay as they are.
  const isClosed = Array.from(state, (_, t) => unit.closedBefore[t + 1] - unit.closedBefore[t]);
  let carriedMw = unit.before.carriedMw?.slice();
  const carry = (first: number, end: number) => {
    for (let t = Math.max(first, from); t < Math.min(end, to); t++) {
      (carriedMw ??= new Float64Array(state.length))[t] = mw[t];
      allowed[t] &= MAY_BE_OFF;
      isClosed[t] = 1;
    }
  };
  if (stoppedAt !== NEVER_ON) carry(stoppedAt, stoppedAt + unit.runDownMw.length);
  for (const { t, tier, runUpMw } of starts) {
    if (t < to && t - runUpMw.length >= from) continue;
    carry(t - runUpMw.length, t);
    if (t >= to && runUpMw.length > 0) hold(allowed, t - unit.startTiers[tier].leastOff, t, MAY_BE_OFF);
  }
  const isStraddled = isOff && !!firstStart && firstStart.t - firstStart.runUpMw.length < from;
  const isRunningUp = isStraddled || (isOff && stoppedAt === NEVER_ON && unit.before.isRunningUp);
  if (isStraddled) hold(allowed, firstStart.t, firstStart.t + 1, MAY_BE_ON);

  const closedBefore = countClosed(isClosed.slice(from, to));
  const firstTier = Int8Array.from({ length: to - from }, (_, t) => {
    const tier = tierOfStart(unit, stoppedAt, from + t);
    return tier === NO_START || isRunningUp || runUpFits(closedBefore, unit.startTiers[tier], t) ? tier : NO_START;
  });
  return {
    ...unitSliced(unit, window, rows),
    allowed: allowed.slice(from, to),
    closedBefore,
    maxStarts: unit.maxStarts - starts.filter(({ t }) => t < from || t >= to).length,
    before: {
      state: stateBefore(unit, state, from),
      mw: from === 0 ? unit.before.mw : isOff ? undefined : mw[from - 1],
      firstTier,
      isRunningUp,
      readyAt: isOff
        ? Math.max(0, (stoppedAt === NEVER_ON ? unit.before.readyAt : stoppedAt + unit.readyAfter) - from)
        : 0,
      carriedMw: carriedMw?.subarray(from, to),
      carriedCost: 0,
    },
  };
}

/** The unit with all its series cut to a span. What came before the span is still that of the whole. */
export function unitSliced(unit: SolverUnit, { from, to }: Span, rows: RowTable): SolverUnit {
  const burnWithin = ({ fuel, pricePerGj }: Burn) => ({
    fuel,
    pricePerGj: pricePerGj.subarray(from, to),
    caps: termsOf(rows, CAPS, fuel),
  });
  return {
    ...unit,
    rows,
    modes: unit.modes.map((mode) => ({
      ...mode,
      lowMw: mode.lowMw.subarray(from, to),
      highMw: mode.highMw.subarray(from, to),
      cost: mode.cost.slice(from, to),
      heat: mode.heat?.slice(from, to),
      burn: burnWithin(mode.burn),
    })),
    allowed: unit.allowed.slice(from, to),
    startFuel: burnWithin(unit.startFuel),
    crews: termsOf(rows, STARTS, unit.name),
    closedBefore: unit.closedBefore.subarray(from, to + 1),
    before: { ...unit.before, firstTier: unit.before.firstTier.subarray(from, to) },
  };
}

function holdMinimumTimes(unit: SolverUnit, { state, mw }: Schedule, { from, to }: Span, allowed: Int32Array): void {
  const stateAt = (t: number) => stateBefore(unit, state, t + 1);
  const modeAt = (t: number) => unit.modes[stateAt(t) - 1];
  /** Holds both ends to the spells that cross them, where a spell is a run of periods that are `alike`. */
  const holdSpells = (
    alike: (first: number, second: number) => boolean,
    ruleAt: (t: number) => { periods: number; bits: number },
  ) => {
    let since = from - 1;
    while (since >= 0 && alike(stateAt(since - 1), stateAt(from - 1))) since--;
    if (since >= 0) hold(allowed, from, since + ruleAt(since).periods, ruleAt(since).bits);
    if (to === state.length) return;
    let until = to;
    while (until < state.length && alike(stateAt(until), stateAt(to - 1))) until++;
    const { periods, bits } = ruleAt(to - 1);
    // A spell that the horizon's end cuts short may be of any length.
    hold(allowed, until < state.length ? Math.min(to - 1, until - periods) : to - 1, to, bits);
  };
  holdSpells(
    (first, second) => !first === !second,
    (t) => (stateAt(t) ? { periods: unit.minUp, bits: MAY_BE_ON } : { periods: unit.minDown, bits: MAY_BE_OFF }),
  );
  holdSpells(
    (first, second) => first === second,
    (t) => (stateAt(t) ? { periods: modeAt(t).minPeriods, bits: modeAt(t).bits } : { periods: 1, bits: MAY_BE_OFF }),
  );
  if (from > 0 && state[from - 1] && (mw[from - 1] > unit.stopLimitMw + 1e-6 || !modeAt(from - 1).canStop)) {
    allowed[from] &= MAY_BE_ON;
  }
}
