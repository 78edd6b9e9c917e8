import type { Problem } from '../problem/problem';
import type { Schedule } from '../unit/schedule';
import type { BlockColumns, CommitmentModel } from './commitment-model';

export interface ModelPoint {
  /** By unit. */
  schedules: Schedule[];
  otherMw: Float64Array;
}

export function readSolution(problem: Problem, model: CommitmentModel, values: Float64Array): ModelPoint {
  const schedules: Schedule[] = [];
  for (const columns of model.blocks) {
    shareOut(columns, values).forEach((schedule, k) => (schedules[columns.block.members[k]] = schedule));
  }
  const otherMw = Float64Array.from(model.others, (columns, t) =>
    columns.reduce((mw, column) => mw + values[column], problem.others[t].baseMw),
  );
  return { schedules, otherMw };
}

/** Hands a block's starts and stops to its members, keeping their minimum times and the model's pairs of stop and start. */
function shareOut({ block, on, start, stop, output, restarts }: BlockColumns, values: Float64Array): Schedule[] {
  const { unit } = block;
  const countOf = (column: number) => Math.round(values[column]);
  const members = block.members.map(() => ({
    isOn: unit.initiallyOn,
    since: -1e9,
    schedule: { on: new Uint8Array(on.length), mw: new Float64Array(on.length) },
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
      schedule.on[t] = 1;
      schedule.mw[t] = unit.minMw + Math.max(0, values[output[t]]) / Math.max(1, countOf(running));
    }
  });
  return members.map((member) => member.schedule);
}
