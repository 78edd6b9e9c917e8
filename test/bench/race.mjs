import { measure } from './measure.mjs';
import { geometricMean, percent, table, time } from './table.mjs';

const HEADERS = [
  'Case',
  'First plan',
  'Within 1%',
  '`fmsg`',
  '`milp` first plan',
  '`milp`',
  'Ratio',
  'MB, `fmsg` / `milp`',
  'Layers: seconds (answers)',
];

/** A run that aborts or meets its limit counts as the limit. */
const countedSeconds = (run, limitSeconds) => (run.isProven ? run.seconds : limitSeconds);

function outcome(run, limitSeconds) {
  if (run.isProven) return time(run.seconds);
  return `${run.result.ending === 'solver-failure' ? 'aborted' : `> ${time(limitSeconds)}`} (${percent(run.result.gap)})`;
}

/** Both methods on each case, one after the other. `milp` is stopped once it has taken `enough` times as long. */
export async function race(title, { gap, limitSeconds }, cases, { enough, alone }) {
  const row = table(`${title}: seconds to a proven ${percent(gap)}`, HEADERS);
  const ratios = [];
  for (const one of cases) {
    const fmsg = await measure(one, { gap, limitSeconds });
    const milpLimit = Math.min(limitSeconds, Math.ceil(enough * fmsg.seconds));
    const milp = alone ? undefined : await measure(one, { method: 'milp', gap, limitSeconds: milpLimit });
    const ratio = milp && countedSeconds(milp, milpLimit) / countedSeconds(fmsg, limitSeconds);
    if (ratio) ratios.push(ratio);
    const layers = fmsg.result.layers.filter((layer) => layer.answers > 0 || layer.seconds >= 0.005);
    row([
      one.name,
      time(fmsg.firstPlanSeconds),
      time(fmsg.nearPlanSeconds),
      outcome(fmsg, limitSeconds),
      ...(milp ? [time(milp.firstPlanSeconds), outcome(milp, milpLimit), ratio.toFixed(1)] : ['', '', '']),
      [fmsg, milp].flatMap((run) => run?.peakMegabytes.toFixed(0) ?? []).join(' / '),
      layers.map((layer) => `${layer.name} ${time(layer.seconds)} (${layer.answers})`).join(', '),
    ]);
  }
  if (ratios.length > 0) console.log(`\nGeometric mean of the ratios: **${geometricMean(ratios).toFixed(1)}**.`);
}
