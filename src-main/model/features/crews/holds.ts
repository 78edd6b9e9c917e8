import { PERIOD_SLACK } from '../../basics/tolerances';
import { holdsOf, type Hold } from '../thermal/holds';
import { isTooMany, workOf, type CrewsDay } from './check';

/** What holds each unit, with `crew` where only the starts of others keep it off. */
export function holdsWithCrews(day: CrewsDay): Hold[][] {
  const crews = (day.plant.crews ?? []).map((crew) => ({ crew, ...workOf(crew, day) }));
  return day.units.map((unitDay) => {
    const unit = unitDay.unit.name;
    const own = crews.filter(({ crew }) => crew.units.includes(unit));
    // To be on in a period, the unit would bring its next start forward to it.
    const isBusy = (period: number) =>
      own.some(({ crew, starts, spanPeriods }) => {
        const next = starts.find((start) => start.unit === unit && start.at > period);
        const near = starts.filter(
          (start) => start !== next && Math.abs(start.at - period) < spanPeriods + PERIOD_SLACK,
        );
        const all = [...near, { unit, at: period, isPast: false }].sort((a, b) => a.at - b.at);
        return all.some((_, index) => isTooMany(crew, all, index, spanPeriods));
      });
    const staysOff = (period: number) => !unitDay.on[period] && !(period ? unitDay.on[period - 1] : unitDay.initial.on);
    return holdsOf(unitDay).map((hold, period) => hold ?? (staysOff(period) && isBusy(period) ? 'crew' : null));
  });
}
