import type { Command } from 'commander';
import { meterChoicesSchema, type MeterChoices } from '../../files/tables/meters/choices';
import type { Case } from '../../model/case';
import type { MeterReadings } from '../../model/meters/readings';
import { SERIES_FLAGS } from './import-command';
import { addChoiceOptions, choicesIn, type FlagTexts } from './import-flags';

const { dateOrder, stamps, stepMinutes, fileTimeZone } = SERIES_FLAGS;

const FLAGS: FlagTexts<MeterChoices> = {
  map: ['name=column', 'the column of a unit, as in "GT1=Turbine 1", or GT1=off or GT1=planned; may be repeated'],
  unit: ['measure', 'the measure of the readings, as in MW, kW, MWh or kWh'],
  day: ['YYYY-MM-DD', "the file's day, for a case without a date"],
  fileTimeZone,
  dateOrder,
  stamps,
  stepMinutes,
};

/** The flags that settle how a meter file is read. */
export function addMeterFlags(command: Command): Command {
  return addChoiceOptions(command, meterChoicesSchema.shape, FLAGS);
}

/** Reads a meter file as a command's flags say, and tells what was assumed and left out. Throws InputError. */
export async function metersAsFlagged(
  path: string,
  validCase: Case,
  flags: object,
  keptPeriods?: number,
): Promise<MeterReadings> {
  const own = Object.fromEntries(Object.entries(flags).filter(([flag]) => flag in meterChoicesSchema.shape));
  const [{ readMeterFile }, { accepted }] = await Promise.all([
    import('../../files/meter-file'),
    import('./import-output'),
  ]);
  const preview = await readMeterFile(path, validCase, choicesIn(meterChoicesSchema, own), keptPeriods);
  const notes = preview.notes.map((note) =>
    note.choice && note.choice in meterChoicesSchema.shape ? note : { message: note.message },
  );
  return accepted(path, { ...preview, notes }, preview.readings);
}
