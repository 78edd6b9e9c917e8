// Days count from 1 January 1970, and times in minutes from its midnight: on a wall clock, or in UTC for an instant.

export const MINUTES_A_DAY = 1440;
export const MS_A_MINUTE = 60_000;
const MS_A_DAY = MINUTES_A_DAY * MS_A_MINUTE;

/** Undefined for a date that does not exist. */
export function dayOf(year: number, month: number, dayOfMonth: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  const exists = year >= 1900 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth;
  return exists ? date.getTime() / MS_A_DAY : undefined;
}

export const dayOfText = (isoDate: string): number => Date.parse(isoDate) / MS_A_DAY;
export const dayOfTime = (minutes: number): number => Math.floor(minutes / MINUTES_A_DAY);
export const clockOf = (minutes: number): number => minutes - dayOfTime(minutes) * MINUTES_A_DAY;
export const dayText = (day: number): string => new Date(day * MS_A_DAY).toISOString().slice(0, 10);

export function clockText(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

export const offsetText = (minutes: number): string => `${minutes < 0 ? '-' : '+'}${clockText(Math.abs(minutes))}`;
