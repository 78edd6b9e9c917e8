import { formatNumber } from '../../../src-main/model/words';
import { METHOD_LABELS } from '../../../src-main/model/result/words';
import type { RunRecord } from '../../api';
import { FMSG_FIELDS } from '../controls/fmsg-fields';
import { sizeText } from './trace-columns';

/** What was asked of a run, by label. With `inForce`, the F-MSG parameters that it derived are told too. */
export function describeSettings(run: RunRecord, inForce = false): Record<string, string> {
  const { method, gap, timeLimitSeconds } = run.options;
  const fmsg = method === 'fmsg' ? { ...run.options.fmsg, ...(inForce && run.result?.settings) } : {};
  const parameters = FMSG_FIELDS.filter(({ key }) => fmsg[key] !== undefined);
  return {
    Method: METHOD_LABELS[method],
    'Gap asked for': `${formatNumber(gap * 100, 8)}%`,
    'Time limit': `${formatNumber(timeLimitSeconds)} s`,
    ...(fmsg.stepRule && { 'Step rule': `(${fmsg.stepRule})` }),
    ...Object.fromEntries(parameters.map(({ key, label }) => [label, sizeText(fmsg[key])])),
    'Stoker version': run.appVersion,
  };
}
