/** A rule that a plan breaks. */
export interface Finding {
  /** As in `ramp`. Programs read these names, so a released one stays. */
  rule: string;
  message: string;
  /** The unit, or what else gives power, where the rule concerns one. */
  unit?: string;
  /** Counted from 1; absent where the rule spans the horizon. */
  period?: number;
}

/** A finding in a period counted from 0. The text goes on from the unit's name. */
export function unitFinding(rule: string, unit: string, period: number, text: string): Finding {
  return { rule, unit, period: period + 1, message: `Period ${period + 1}: ${unit} ${text}.` };
}

/** A finding on the whole plant, in a period counted from 0. */
export function periodFinding(rule: string, period: number, text: string): Finding {
  return { rule, period: period + 1, message: `Period ${period + 1}: ${text}.` };
}
