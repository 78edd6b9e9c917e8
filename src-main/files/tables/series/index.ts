import { LIMITS } from '../../../model/basics/limits';
import { sum } from '../../../model/basics/sum';
import type { Horizon, SeriesChoices, SeriesKind } from '../choices';
import type { SeriesPreview, TablePreview } from '../preview';
import { readTable } from '../read-table';
import { NotOnSheet, TableProblem, type Reading } from '../reading';
import type { Sheet } from '../sheets/sheet';
import { requireWithin } from '../sheets/size-limits';
import { withDayStart } from './daily-rows';
import { findFootnotes, findSeriesTable } from './find-table';
import { refuseGarbled } from './garbled-text';
import { layoutOf } from './layout';
import { SeriesPicker } from './pick-series';
import type { Period } from './place-rows';
import { findStepChange, resample } from './resample';
import { selectPeriods } from './select-periods';
import { measuresOffered, quantityOf } from './series-kinds';
import { findTimeColumns, sampleColumns } from './time-columns';
import { timeTable } from './time-table';
import { readTimes } from './timed-rows';
import { readValues, type ValuesRequest } from './values';

type Found = Omit<SeriesPreview, keyof TablePreview | 'layout' | 'quantity'>;

/** Faults of values and of steps are told together, so that mending one does not just uncover the other. */
function readSteadyValues(
  periods: Period[],
  request: ValuesRequest,
  reading: Reading,
  found: Found,
  resamples: boolean,
): number[] {
  const stepChange = resamples ? undefined : findStepChange(periods);
  let values: number[];
  try {
    values = readValues(periods, request, reading, found);
  } catch (error) {
    if (error instanceof TableProblem && stepChange) error.message += ` ${stepChange.message}`;
    throw error;
  }
  if (stepChange) throw stepChange;
  return values;
}

function readSheet(sheet: Sheet, kind: SeriesKind, reading: Reading, found: Found, horizon?: Horizon): void {
  const table = findSeriesTable(sheet.rows, reading);
  const columns = sampleColumns(table);
  const times = findTimeColumns(table, columns);
  const currency = horizon?.currency;
  const picked = new SeriesPicker(table, columns, times, reading, found, currency).pick(kind);
  const { column, rows } = picked;
  for (const text of [sheet.name, ...findFootnotes(sheet.rows)]) picked.texts.push({ text, place: 'prose' });
  requireWithin('rows of one series', rows.length);
  const timed = readTimes(rows, column.index, times, reading);
  const isStrayNumber =
    sheet.name !== '' && times.all.length === 0 && timed.length < 4 && reading.choices.sheet === undefined;
  if (timed.length === 0 || isStrayNumber) throw new NotOnSheet('The file holds no rows of numbers.');
  const { spreadsDays, fuelMeasures } = quantityOf(kind);
  const fuel = horizon?.fuel;
  const onClock = { ...timeTable(timed, times, [...table.title, sheet.name], reading, horizon), spreadsDays };
  if (fuelMeasures) onClock.rows = withDayStart(onClock.rows, reading, fuel?.gasDayStart);
  const { periods: ordered, ahead, start } = selectPeriods(onClock, reading, found, horizon);
  const periods = [...ordered, ...ahead];

  const asked = reading.choices.periodMinutes ?? horizon?.periodMinutes;
  const periodMinutes = (reading.used.periodMinutes = asked ?? periods[0].minutes);
  const values = readSteadyValues(periods, { kind, picked, currency, fuel }, reading, found, asked !== undefined);
  const minutes = periods.map((period) => period.minutes);
  const count = Math.ceil(sum(minutes) / periodMinutes);
  if (count > LIMITS.periods) {
    throw new TableProblem(
      `The series has ${count} periods, and a scenario can have ${LIMITS.periods}. Read fewer days.`,
      { choice: 'day' },
    );
  }
  const isResampled = minutes.some((length) => length !== periodMinutes);
  found.series = {
    periodMinutes,
    start,
    ...(ahead.length > 0 && {
      lookAheadPeriods: count - Math.ceil(sum(minutes.slice(0, ordered.length)) / periodMinutes),
    }),
    values: isResampled ? resample(periods, values, periodMinutes, reading) : values,
  };
  if (isResampled && values.length <= LIMITS.periods) found.beforeResampling = { minutes, values };
}

/** Reads a time series from the bytes of a CSV, TSV, text or XLSX file. */
export function readSeries(
  bytes: Uint8Array,
  kind: SeriesKind,
  choices: SeriesChoices = {},
  horizon?: Horizon,
): SeriesPreview {
  let layout: SeriesPreview['layout'];
  const preview = readTable<Found>(
    bytes,
    choices,
    () => ({ valueColumns: [], days: [], categories: [] }),
    (sheet, reading, found) => {
      if (sheet.isEncodingGuessed) refuseGarbled(sheet, bytes);
      readSheet(sheet, kind, reading, found, horizon);
    },
    (sheets) => (layout = layoutOf(sheets)),
  );
  const { unit, totalUnit } = quantityOf(kind);
  return { ...preview, layout, quantity: { unit, totalUnit, measures: measuresOffered(kind) } };
}
