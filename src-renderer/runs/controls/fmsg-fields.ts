import type { FmsgSettings } from '../../../src-main/model/options/solve-options';

export interface FmsgField {
  key: Exclude<keyof FmsgSettings, 'stepRule'>;
  label: string;
  unit?: string;
  hint: string;
  /** The value must lie strictly between the two. */
  range: [number, number];
}

const POSITIVE: FmsgField['range'] = [0, Infinity];

export const FMSG_FIELDS: FmsgField[] = [
  { key: 'alpha', label: 'α', hint: 'Growth of c', range: POSITIVE },
  { key: 'stepFactor', label: 'δ', hint: 'Step factor, below 2', range: [0, 2] },
  { key: 'firstLevel', label: 'H₁', unit: 'money', hint: 'First level', range: [-Infinity, Infinity] },
  { key: 'firstDelta', label: 'Δ₁', unit: 'money', hint: 'First move of the level', range: POSITIVE },
  { key: 'cBar', label: 'c̄', unit: 'money/MW', hint: 'Penalty of rule (3.7)', range: POSITIVE },
  { key: 'lSlope', label: 'l(k) ÷ k', hint: 'Slope of l(k)', range: POSITIVE },
  { key: 'lLimit', label: 'M', hint: 'Limit of l(k)', range: POSITIVE },
  { key: 'violationToleranceMw', label: 'ε₁', unit: 'MW', hint: 'Tolerance of ‖f‖', range: POSITIVE },
];

export function rangeFault({ range: [low, high] }: FmsgField, value: number | undefined): string | undefined {
  if (value === undefined || (value > low && value < high)) return undefined;
  return high === Infinity ? `Must be above ${low}.` : `Must lie between ${low} and ${high}.`;
}
