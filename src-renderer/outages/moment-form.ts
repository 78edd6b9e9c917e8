import { DateTime } from 'luxon';
import { momentsAt, timeIn } from '../../src-main/model/desk/days';

/** A moment as it is typed. */
export interface MomentForm {
  day: string;
  clock: string;
  /** Where the clocks go back over it: 0 for the first time that they show it, 1 for the second. */
  turn: number;
}

export function toMomentForm(moment: string, timeZone: string): MomentForm {
  const time = timeIn(moment, timeZone);
  const [day, clock] = [time.toISODate(), time.toFormat('HH:mm')];
  return { day, clock, turn: Number(Date.parse(momentsAt(day, clock, timeZone)[1]) <= time.toMillis()) };
}

/** Takes "6", "6:30", "0630" and "6.30", and "24:00" for the end of the day. */
function wallTime({ day, clock }: MomentForm): DateTime<true> | undefined {
  const [, hours, minutes = '00'] = /^(\d{1,2})(?:[:.]?(\d\d))?$/.exec(clock.trim()) ?? [];
  const time = DateTime.fromISO(`${day}T${hours?.padStart(2, '0')}:${minutes}`, { zone: 'utc' });
  return time.isValid ? time : undefined;
}

/** The moments that a form can mean, the one that it does, or else what is wrong with it. */
export function readMoment(form: MomentForm, timeZone: string): { choices: string[]; moment?: string; fault?: string } {
  if (!DateTime.fromISO(form.day).isValid) return { choices: [], fault: 'Choose a date.' };
  const wall = wallTime(form);
  if (!wall) return { choices: [], fault: 'Write the time like 14:30.' };
  const choices = momentsAt(wall.toISODate(), wall.toFormat('HH:mm'), timeZone);
  if (choices.length === 0) return { choices, fault: `The clocks skip ${wall.toFormat('HH:mm')} on that day.` };
  return { choices, moment: choices[form.turn] ?? choices[0] };
}
