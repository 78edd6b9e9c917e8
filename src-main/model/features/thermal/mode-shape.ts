import type { Finding } from '../../declarations/finding';
import { countOf, listOf, quote } from '../../words';
import type { Unit, UnitSchedule } from './schema';

/** Whether a schedule names one of its unit's modes in each period on, and none in any other. */
export function checkModeShape({ name, modes }: Unit, { on, mode }: UnitSchedule, periods: number): Finding[] {
  if (!modes && mode == null) return [];
  const misfit = (message: string, period?: number) => [{ rule: 'shape', unit: name, period, message }];
  if (!Array.isArray(mode) || mode.length !== periods) {
    const values = countOf(Array.isArray(mode) ? mode.length : 0, 'value');
    return misfit(`The plan has ${values} for the mode of ${name}, but the case has ${countOf(periods, 'period')}.`);
  }
  const names = modes?.map((each) => each.name) ?? [];
  const complaintAt = (period: number) => {
    const given = mode[period];
    const isOn = on?.[period] === 1;
    if (given == null) return isOn && modes ? 'is on, but has no mode' : undefined;
    const inMode = `is in mode ${quote(String(given))}`;
    if (!modes) return `${inMode}, but has no modes`;
    if (!names.includes(given)) return `${inMode}, but its modes are ${listOf(names.map(quote), Infinity)}`;
    return isOn ? undefined : `${inMode}, although it is off`;
  };
  const period = mode.findIndex((_, at) => complaintAt(at));
  return period < 0 ? [] : misfit(`Period ${period + 1}: ${name} ${complaintAt(period)}.`, period + 1);
}
