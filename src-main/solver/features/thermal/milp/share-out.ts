import type { Schedule } from '../../../problem/schedule';
import type { Restart } from './start-costs';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** Hands a block's starts and stops to its members, keeping their minimum times and the model's pairs of stop and start. */
export function shareOut(
  { unit, count }: UnitBlock,
  { on, start, stop, output, restarts }: CommitmentColumns & { output: number[]; restarts: Restart[] },
  values: Float64Array,
): Schedule[] {
  const countOf = (column: number) => Math.round(values[column]);
  const members = Array.from({ length: count }, () => ({
    isOn: unit.before.state > 0,
    since: -1e9,
    schedule: { state: new Uint8Array(on.length), mw: new Float64Array(on.length) },
  }));
  const paired = restarts.filter((restart) => countOf(restart.column) > 0);
  on.forEach((running, t) => {
    const stopping = members.filter((m) => m.isOn && t - m.since >= unit.minUp).sort((a, b) => b.since - a.since);
    const rested = members.filter((m) => !m.isOn && t - m.since >= unit.minDown).sort((a, b) => a.since - b.since);
    const hot = paired
      .filter((restart) => restart.startedAt === t)
      .flatMap((restart) => rested.filter((m) => m.since === restart.stoppedAt).slice(0, countOf(restart.column)));
    const starting = [...new Set([...hot, ...rested])];
    for (const member of [...stopping.slice(0, countOf(stop[t])), ...starting.slice(0, countOf(start[t]))]) {
      member.isOn = !member.isOn;
      member.since = t;
    }
    for (const { isOn, schedule } of members) {
      if (!isOn) continue;
      schedule.state[t] = 1;
      schedule.mw[t] = unit.minMw + Math.max(0, values[output[t]]) / Math.max(1, countOf(running));
    }
  });
  return members.map((member) => member.schedule);
}
