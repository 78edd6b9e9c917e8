import { computed, type Ref } from 'vue';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { type Horizon, timeGrid } from '../../src-main/model/time';
import { horizonOf } from './horizon';

/** The times of a scenario's periods. They are slow to work out for a year, so an edit elsewhere leaves them be. */
export function useTimeGrid(scenario: Readonly<Ref<ScenarioDraft>>) {
  const horizon = computed((before?: Horizon) => {
    const now = horizonOf(scenario.value);
    const gist = ({ start, timeZone, periodMinutes, demandMw, lookAheadPeriods }: Horizon) =>
      [start, timeZone, periodMinutes, demandMw.length, lookAheadPeriods].join();
    return before && gist(before) === gist(now) ? before : now;
  });
  return computed(() => timeGrid(horizon.value));
}
