import type { Case } from '../../../model/case';
import type { MeterReadings, UnitReadings } from '../../../model/meters/readings';
import { isList, PLAN_PARTS, type PlanPart } from '../../../model/plan/parts';
import { startOf } from '../../../model/time';
import { listOf } from '../../../model/words';
import { ENCODINGS } from '../../encodings';
import { DERIVED_PREFIXES, SCHEDULE_COLUMNS, SCHEDULE_PREFIXES, SCHEDULE_SHEET } from '../../schedule-columns';
import { largest } from '../collections';
import { isMissing } from '../numbers';
import type { TablePreview } from '../preview';
import { readTable } from '../read-table';
import { NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import type { Period } from '../series/place-rows';
import { resample } from '../series/resample';
import type { Sheet } from '../sheets/sheet';
import type { MeterChoices } from './choices';
import { meterPeriods, type Dated } from './meter-periods';
import { findMeterTable, type Source } from './meter-table';
import { doubtMeasure, readMeterValues, readModes, readStates, type MeterValues } from './meter-values';
import { candidatesOf, metersOf, settleHeadings, STOOD_STILL } from './meters';

interface Found extends Dated {
  /** The heading that each unit, or other part of the plan, was read from. */
  meters: { name: string; heading: string }[];
  readings?: MeterReadings;
}

export type MeterPreview = TablePreview & Found;

const endOf = ({ start, minutes }: Period) => start + minutes;

/** Of an exported schedule's columns that hold no power, and that no one expects to be read as a meter. */
const prefixesOf = (part: PlanPart): string[] =>
  isList(part) ? part.parts.flatMap(prefixesOf) : part.balance === undefined ? [part.column] : [];
const OWN_PREFIXES = [
  SCHEDULE_PREFIXES.on,
  SCHEDULE_PREFIXES.mode,
  ...Object.values(DERIVED_PREFIXES),
  ...PLAN_PARTS.flatMap(prefixesOf),
];
const isOwnColumn = (name: string) => OWN_PREFIXES.some((prefix) => name.startsWith(prefix));

/** The plan's periods that the readings fill. Rows that are still empty, as in the middle of a day, fill none. */
function periodsFilled(all: Period[][], periodMinutes: number, reading: Reading): number {
  const reach = largest(all.flatMap((periods) => periods.filter(({ cell }) => !isMissing(cell)).map(endOf)));
  const filled = Math.floor(reach / periodMinutes);
  if (!(filled > 0)) throw new TableProblem(`The readings do not fill one period of ${periodMinutes} minutes.`);
  for (const { start, line, cell } of all[0]) {
    if (start >= filled * periodMinutes)
      reading.leaveOut(line, isMissing(cell) ? 'no readings yet' : 'part of a period');
  }
  return filled;
}

function readSheet(sheet: Sheet, planned: Case, keptPeriods: number, reading: Reading, found: Found): void {
  const { scenario } = planned;
  const { periodMinutes } = scenario;
  const meters = metersOf(planned);
  const table = findMeterTable(sheet.rows, meters, reading);
  const { settled, spare } = settleHeadings(meters, [...table.sources.keys()], table.numeric, reading);
  const place = (source: Source) => meterPeriods(source, table, scenario, keptPeriods, reading, found);
  const columns = [...settled].flatMap(([meter, heading]) => {
    const source = table.sources.get(heading);
    return source ? { meter, heading, source, periods: place(source) } : [];
  });
  if (columns.length === 0) throw new NotOnSheet('The file holds the output of no unit.');
  found.meters = columns.map(({ meter, heading }) => ({ name: meter.name, heading }));
  const unread = spare.filter((name) => !isOwnColumn(name) && !Object.values<string>(SCHEDULE_COLUMNS).includes(name));
  if (unread.length > 0)
    reading.note(`Not read, as nothing in the case has that name: ${listOf(unread.map(quote))}.`, 'map');

  const count = periodsFilled(
    columns.map(({ periods }) => periods),
    periodMinutes,
    reading,
  );
  const end = count * periodMinutes;
  const upToEnd = (periods: Period[], heading: string) => {
    const kept = periods.filter(({ start }) => start < end);
    const last = kept[kept.length - 1];
    if (endOf(last) >= end) return kept;
    throw new TableProblem(`${quote(heading)} ends on line ${last.line}, before the others do.`, { line: last.line });
  };
  const values = columns.map(({ meter, heading, source, periods }) =>
    readMeterValues(meter, heading, source, upToEnd(periods, heading), table, reading),
  );
  doubtMeasure(values, reading);

  const meansOf = ({ periods, mw }: MeterValues) => {
    if (periods.every(({ minutes }) => minutes === periodMinutes)) return mw;
    const cut = periods.map((period) => ({ ...period, minutes: Math.min(period.minutes, end - period.start) }));
    return resample(cut, mw, periodMinutes, reading);
  };
  const means = new Map(values.map((each) => [each.meter, meansOf(each)]));
  /** States and modes have no mean, so they are read only from rows that are the plan's periods. */
  const stated = <Value>(title: string, read: (periods: Period[], heading: string) => Value[]) => {
    const [heading] = [...candidatesOf([{ name: title, column: title }], [...table.sources.keys()]).values()].flat();
    const source = table.sources.get(heading);
    if (!source || source.column.texts.length === 0) return undefined;
    const periods = upToEnd(place(source), heading);
    return periods.length === count ? read(periods, heading) : undefined;
  };
  const units: UnitReadings[] = [];
  const parts: MeterReadings['parts'] = [];
  for (const [meter, heading] of settled) {
    const { name, column, unit } = meter;
    const mw = means.get(meter) ?? new Array<number>(count).fill(0);
    if (!unit) {
      parts.push({ column, mw });
      continue;
    }
    const { modes } = unit;
    const on = heading === STOOD_STILL ? mw.map((): 0 => 0) : stated(SCHEDULE_PREFIXES.on + name, readStates);
    const mode = modes && stated(SCHEDULE_PREFIXES.mode + name, (periods, title) => readModes(periods, title, modes));
    units.push({ name, mw, ...(on && { on }), ...(mode && { mode }) });
  }
  found.readings = { periods: count, units, parts };
}

/**
 * Reads metered MW into the first periods of a case, from the bytes of a CSV, TSV, text or XLSX file.
 * @param keptPeriods Those that the file is expected to fill, where the case looks further ahead.
 */
export function readMeters(
  bytes: Uint8Array,
  planned: Case,
  choices: MeterChoices = {},
  keptPeriods = planned.scenario.demandMw.length,
): MeterPreview {
  const start = startOf(planned.scenario);
  const clock = start && { day: start.toISODate(), timeZone: start.zone.name };
  const read = (further: MeterChoices) =>
    readTable<Found>(
      bytes,
      { ...choices, ...further, ...clock },
      () => ({ meters: [] }),
      (sheet, reading, found) => readSheet(sheet, planned, keptPeriods, reading, found),
    );
  const preview = read({});
  if (!preview.problem) return preview;
  if (choices.sheet === undefined && preview.sheets.includes(SCHEDULE_SHEET)) return read({ sheet: SCHEDULE_SHEET });
  // A code page leaves no mark on a file, but only the right one spells the case's names.
  if (!preview.notes.some(({ choice }) => choice === 'encoding')) return preview;
  for (const encoding of ENCODINGS.filter((name) => name.startsWith('windows'))) {
    const other = read({ encoding });
    if (!other.problem) return other;
  }
  return preview;
}
