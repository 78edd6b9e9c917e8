import type { FmsgSettings, Method, SolveOptions } from '../../../src-main/model/options/solve-options';
import { FMSG_FIELDS, rangeFault } from './fmsg-fields';

const LONGEST_LIMIT_SECONDS = 7 * 24 * 3600;

/** Solve options as they are typed. */
export interface SolveForm {
  method: Method;
  gapPercent?: number;
  timeLimitSeconds?: number;
  fmsg: Partial<FmsgSettings>;
}

const withoutNoise = (value: number) => Number(value.toPrecision(15));

export function toForm({ method, gap, timeLimitSeconds, fmsg }: SolveOptions): SolveForm {
  return { method, gapPercent: withoutNoise(gap * 100), timeLimitSeconds, fmsg: { ...fmsg } };
}

export function formFaults({ gapPercent = NaN, timeLimitSeconds = NaN }: SolveForm) {
  const limitFits = timeLimitSeconds > 0 && timeLimitSeconds <= LONGEST_LIMIT_SECONDS;
  return {
    gap: gapPercent >= 0 && gapPercent <= 100 ? undefined : 'Enter 0 to 100.',
    timeLimit: limitFits ? undefined : 'Enter more than 0 and at most a week.',
  };
}

/** Undefined while a field that the method uses is at fault. */
export function toOptions(form: SolveForm): SolveOptions | undefined {
  const { method, gapPercent, timeLimitSeconds } = form;
  const faults = formFaults(form);
  if (gapPercent === undefined || timeLimitSeconds === undefined || faults.gap || faults.timeLimit) return undefined;

  const faulty: string[] = FMSG_FIELDS.filter((field) => rangeFault(field, form.fmsg[field.key])).map(({ key }) => key);
  if (method === 'fmsg' && faulty.length > 0) return undefined;
  const given = Object.entries(form.fmsg).filter(([key, value]) => value !== undefined && !faulty.includes(key));
  return {
    method,
    gap: withoutNoise(gapPercent / 100),
    timeLimitSeconds,
    ...(given.length > 0 && { fmsg: Object.fromEntries(given) }),
  };
}
