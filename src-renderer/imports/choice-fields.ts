import type { Answer, ChoiceName, Choices } from '../api';

type Labels<Name extends ChoiceName> = Record<Extract<Choices[Name], string>, string>;

const labelled = <Name extends ChoiceName>(labels: Labels<Name>): Answer[] =>
  Object.entries<string>(labels).map(([value, label]) => ({ value, label }));

export const asOptions = (values: readonly string[]): Answer[] => values.map((value) => ({ value, label: value }));

const MINUTES = [5, 10, 15, 30, 60, 120, 180, 240, 360, 480].map((value) => ({ value, label: `${value} minutes` }));

/** The label of each choice that is made from a list, and the list where it does not depend on the file. */
export const CHOICE_FIELDS = {
  sheet: { label: 'Sheet' },
  column: { label: 'Column' },
  day: { label: 'Day' },
  days: {
    label: 'Days to read',
    options: [1, 2, 3, 4, 5, 6, 7, 14, 28].map((value) => ({ value, label: `${value}` })),
  },
  unit: { label: 'Values in' },
  headerRow: { label: 'Header row' },
  timeZone: { label: 'Time zone' },
  fileTimeZone: { label: "File's time zone" },
  dayStart: {
    label: 'Each day begins at',
    options: asOptions(Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, '0')}:00`)),
  },
  stepMinutes: { label: 'Each row covers', options: MINUTES },
  periodMinutes: { label: 'Resample to', options: MINUTES },
  stamps: { label: 'A time or hour is', options: labelled<'stamps'>({ start: 'The start', end: 'The end' }) },
  dateOrder: {
    label: 'Dates',
    options: labelled<'dateOrder'>({ 'day-first': 'Day first', 'month-first': 'Month first' }),
  },
  decimalMark: { label: 'Decimal mark', options: labelled<'decimalMark'>({ point: 'Point', comma: 'Comma' }) },
  separator: {
    label: 'Separator',
    options: labelled<'separator'>({
      comma: 'Comma',
      semicolon: 'Semicolon',
      tab: 'Tab',
      pipe: 'Bar',
      space: 'Spaces',
      none: 'None',
    }),
  },
  encoding: { label: 'Encoding' },
  squared: { label: 'Cost curve', options: labelled<'squared'>({ a: 'aP² + bP + c', c: 'a + bP + cP²' }) },
} satisfies Partial<Record<ChoiceName, { label: string; options?: Answer[] }>>;

export type ListedChoice = keyof typeof CHOICE_FIELDS;
