import type { CasePath } from '../../model/case';
import type { Cause } from '../../model/result';

const MOST_FIELDS = 8;

export interface Field {
  label: string;
  path: CasePath;
}

/** A clause about one unit, as in "it has an outage in period 3", with the periods (from 1) and inputs behind it. */
export interface Reason {
  text: string;
  periods: number[];
  fields: Field[];
}

/** A reason that is put into words only if the case turns out infeasible. */
export type Why = () => Reason;

/** A cause from its sentences and the reasons that they quote. */
export function causeOf(
  sentences: string[],
  reasons: Omit<Reason, 'text'>[],
  units: string[],
  missingMw?: number,
): Cause {
  const fields = new Map(reasons.flatMap((reason) => reason.fields).map((field) => [field.label, field]));
  return {
    message: sentences.join(' '),
    periods: [...new Set(reasons.flatMap((reason) => reason.periods))].sort((a, b) => a - b),
    units,
    ...(missingMw === undefined ? {} : { missingMw: Number(missingMw.toFixed(6)) }),
    fields: [...fields.values()].slice(0, MOST_FIELDS),
  };
}
