import type { UnitDay } from './unit-day';

/** What a unit does in one period. In a run-up or run-down its `on` is 0, though it may give power. */
export interface UnitStatus {
  state: 'off' | 'run-up' | 'on' | 'run-down';
  /** While it is on, for a unit with modes. */
  mode?: string;
}

const STATE_LABELS = { off: 'Off', 'run-up': 'Run-up', on: 'On', 'run-down': 'Run-down' };

export function statusesOf({ on, modes, passageIn }: UnitDay): UnitStatus[] {
  return on.map((isOn, period): UnitStatus => {
    if (!isOn) return { state: passageIn.get(period)?.kind ?? 'off' };
    const mode = modes[period];
    return mode ? { state: 'on', mode: mode.name } : { state: 'on' };
  });
}

/** As in "Run-up" or "On in mode 2+1". */
export function describeStatus({ state, mode }: UnitStatus): string {
  return mode === undefined ? STATE_LABELS[state] : `On in mode ${mode}`;
}
