import { spansWhere } from '../basics/spans';
import { meanMwOf, promisedStart } from '../features/thermal/passages';
import type { UnitSchedule } from '../features/thermal/schema';
import { unitDay } from '../features/thermal/unit-day';
import type { UnitTerms } from '../features/thermal/unit-terms';
import { fitsSeveralModes, inferModes } from './infer-modes';
import { inferStates, noiseMw } from './infer-states';
import { meterToleranceMw, type UnitReadings } from './readings';

export interface MeteredUnit {
  schedule: UnitSchedule;
  /** The reading farthest from zero that was taken for zero. */
  noiseMw: number;
  /** Where its MW fitted several modes. */
  doubtfulModes: ReturnType<typeof spansWhere>;
}

/** The start of a run-up that has begun but gives no power yet, which only the plan or the initial state can tell. */
function startUnderWay(terms: UnitTerms, mw: number[], planned?: UnitSchedule): number | undefined {
  const promised = promisedStart(terms);
  if (promised !== undefined && promised >= mw.length) return promised;
  const runUp =
    planned &&
    unitDay(terms, planned).passages.find(
      ({ kind, first, end }) => kind === 'run-up' && first < mw.length && end >= mw.length,
    );
  const isFollowed =
    runUp &&
    mw.every(
      (output, period) =>
        period < runUp.first ||
        Math.abs(Math.max(output, 0) - meanMwOf(runUp, period, terms)) <= meterToleranceMw(terms.unit.maxMw),
    );
  return isFollowed ? runUp.end : undefined;
}

/** One unit's schedule over the whole horizon. After its readings it holds its state and its output. */
export function meteredUnit(terms: UnitTerms, readings: UnitReadings, planned?: UnitSchedule): MeteredUnit {
  const { unit, periods } = terms;
  const last = readings.mw.length - 1;
  const on = inferStates(terms, readings.mw, readings.on ?? planned?.on);
  if (readings.on) {
    if (readings.on[last] !== on[last]) on.fill(readings.on[last], last);
    readings.on.forEach((state, period) => (on[period] = state));
  }
  if (!on.includes(1, last)) on.fill(1, startUnderWay(terms, readings.mw, planned) ?? periods);

  const day = unitDay(terms, { on, mw: [] });
  let ignoredMw = 0;
  const mw = on.map((isOn, period) => {
    const passage = day.passageIn.get(period);
    const dueMw = passage ? meanMwOf(passage, period, terms) : 0;
    if (period > last) return isOn ? (on[last] ? Math.max(readings.mw[last], 0) : unit.minMw) : dueMw;
    const reading = readings.mw[period];
    if (reading > (isOn || dueMw > 0 ? 0 : noiseMw(terms))) return reading;
    if (Math.abs(reading) > Math.abs(ignoredMw)) ignoredMw = reading;
    return 0;
  });
  const schedule: UnitSchedule = { name: unit.name, on, mw };
  if (!unit.modes) return { schedule, noiseMw: ignoredMw, doubtfulModes: [] };

  const stated = (period: number) => (on[period] ? readings.mode?.[Math.min(period, last)] : undefined);
  schedule.mode = inferModes(terms, on, mw, planned?.mode?.slice(0, last + 1)).map(
    (name, period) => stated(period) ?? name,
  );
  const isDoubtful = (period: number) => on[period] === 1 && !stated(period) && fitsSeveralModes(terms, mw[period]);
  return { schedule, noiseMw: ignoredMw, doubtfulModes: spansWhere(last + 1, isDoubtful) };
}
