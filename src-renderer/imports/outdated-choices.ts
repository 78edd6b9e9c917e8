import type { RememberedLayout, SeriesChoices, SeriesPreview } from '../api';

const CLOCK_CHANGE_MINUTES = 60;

export interface OutdatedChoices {
  names: (keyof SeriesChoices)[];
  reason: string;
}

/** The remembered choices, of those still in force, that a reading shows not to hold for its file. */
export function findOutdated(
  { choices: remembered, statedMeasure, spanMinutes }: RememberedLayout,
  inForce: (keyof SeriesChoices)[],
  preview: SeriesPreview,
): OutdatedChoices | undefined {
  const { used, series } = preview;
  const stated = preview.statedMeasure ?? statedMeasure;
  const span = series ? series.values.length * series.periodMinutes : spanMinutes;
  // A name that is gone must not pass as a part of another, as "North" of "North-west".
  const lost = used.where && remembered.where?.find((entry, index) => (used.where?.[index] ?? entry) !== entry);
  const doubts: (OutdatedChoices | false)[] = [
    Boolean(lost) && { names: ['where'], reason: `The file has no ${lost}, which was read last time.` },
    (used.column ?? remembered.column) !== remembered.column && {
      names: ['column'],
      reason: `The file has no column "${remembered.column}", which was read last time.`,
    },
    stated !== statedMeasure && {
      names: ['unit', 'fullMw'],
      reason: `The file states ${stated ? `"${stated}"` : 'no measure'} this time, so the remembered measure is not used.`,
    },
    Boolean(preview.isMeasureOverruled) && {
      names: ['unit'],
      reason: `The file states "${stated}", so the measure chosen last time is not used.`,
    },
    Math.abs(span - spanMinutes) > CLOCK_CHANGE_MINUTES && {
      names: ['stepMinutes'],
      reason: 'The file has another number of rows than last time, so their remembered length is not used.',
    },
  ];
  return doubts.find((doubt): doubt is OutdatedChoices => doubt && doubt.names.some((name) => inForce.includes(name)));
}
