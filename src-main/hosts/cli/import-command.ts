import type { Command } from 'commander';
import { SERIES, SERIES_KINDS, seriesChoicesSchema, type SeriesChoices } from '../../files/tables/choices';
import { QUANTITIES, type Quantity } from '../../files/tables/series/measures/quantities';
import { addChoiceFlags, choicesIn, type Flags, type FlagTexts } from './import-flags';
import { addUnitCommands } from './import-units-command';

/** Every choice of the app's preview is a flag: its placeholder, and what it does. */
export const SERIES_FLAGS: FlagTexts<SeriesChoices> = {
  column: ['name', 'the column of values: its name, or a part that fits no other'],
  where: ['column=value', 'one series of a long table, as in Zone=North; may be repeated'],
  day: ['YYYY-MM-DD', 'read this day alone'],
  days: ['n', 'read so many days from that day'],
  timeZone: ['zone', "the plant's time zone, as in Europe/Berlin"],
  fileTimeZone: ['zone', "the zone of the file's times where it is another, as in UTC or UTC-5"],
  dateOrder: ['order', 'how to read 01/02/2026'],
  stamps: ['edge', 'whether a time is the start or the end of its period'],
  stepMinutes: ['n', 'the length of a row that has no clock time'],
  periodMinutes: ['n', 'resample to periods of this length'],
  unit: ['measure', 'the measure of the values'],
  fullMw: ['MW', 'the size that values in percent or in shares refer to'],
  heatingValue: ['value', 'for a price by mass or volume, as in "25 GJ/t" or "38 MJ/Sm3"'],
  dayStart: ['HH:MM', 'when a price with only a date begins to hold, as in 06:00 for a gas day'],
};

function flagsFor({ offered, fuelMeasures }: Quantity) {
  const { heatingValue, dayStart, unit, ...common } = SERIES_FLAGS;
  const examples = offered.map(([measure]) => (measure.includes(' ') ? `"${measure}"` : measure)).join(', ');
  const measure: typeof unit = [unit[0], `${unit[1]}, as in ${examples}`];
  return { ...common, unit: measure, ...(fuelMeasures && { heatingValue, dayStart }) };
}

export function addImportCommand(program: Command): void {
  const group = program.command('import').description('read a time series or a unit table');
  for (const kind of SERIES_KINDS) {
    addChoiceFlags(group.command(kind), seriesChoicesSchema.shape, flagsFor(QUANTITIES[SERIES[kind].quantity]))
      .description(`read a time series of ${SERIES[kind].noun}`)
      .option('--json', 'print { periodMinutes, start, values }')
      .action(async (path: string, flags: Flags) => {
        const { printSeries } = await import('./import-output');
        await printSeries(path, kind, choicesIn(seriesChoicesSchema, flags), flags.json);
      });
  }
  addUnitCommands(group);
}
