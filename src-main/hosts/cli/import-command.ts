import { Option, type Command } from 'commander';
import type { z } from 'zod';
import { SERIES_KINDS, seriesChoicesSchema, unitChoicesSchema, type ChoiceName } from '../../files/tables/choices';
import { CSV_DIALECTS, type CsvDialect } from '../../model/export-options';
import { InputError } from '../../model/input-error';
import { flagOf } from './import-flags';

/** Every choice of the app's preview is a flag: its placeholder, and what it does. */
const FLAGS: Record<ChoiceName, [placeholder: string, help: string]> = {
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
  unit: ['unit', 'the unit of the values'],
  map: ['meaning=column', 'what a column means, as in maxMw=Rating or ignore=Notes; may be repeated'],
  rampUnit: ['unit', 'the unit of ramp rates'],
  heatRateUnit: ['unit', 'the unit of heat rates'],
  squared: ['column', 'which of the cost terms a and c multiplies P²'],
  sheet: ['name', 'the sheet of a workbook'],
  headerRow: ['line', 'the line of the column names, or 0 for none'],
  decimalMark: ['mark', 'the decimal mark'],
  separator: ['name', 'what separates the columns'],
  encoding: ['name', 'the encoding of a text file'],
};

type Flags = Record<string, unknown> & { json?: boolean };

function addChoiceFlags(command: Command, shape: Record<string, z.ZodOptional<z.ZodType>>): Command {
  for (const [choice, [placeholder, help]] of Object.entries(FLAGS)) {
    const schema = shape[choice]?.unwrap();
    if (!schema) continue;
    const option = new Option(`${flagOf(choice)} <${placeholder}>`, help);
    if (schema.type === 'enum') option.choices((schema as z.ZodEnum).options.map(String));
    if (schema.type === 'number') option.argParser((text) => (text.trim() ? Number(text) : NaN));
    if (schema.type === 'array') option.argParser((text, earlier: string[] = []) => [...earlier, text]);
    command.addOption(option);
  }
  return command.argument('<file>', 'a CSV, TSV, text or XLSX file');
}

function choicesIn<Choices>(schema: z.ZodType<Choices>, { json: _, ...flags }: Flags): Choices {
  const parsed = schema.safeParse(flags);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${flagOf(String(path[0]))} is not valid. ${message}.`);
}

export function addImportCommand(program: Command): void {
  const group = program.command('import').description('read a time series or a unit table');
  for (const kind of SERIES_KINDS) {
    addChoiceFlags(group.command(kind), seriesChoicesSchema.shape)
      .description(`read a time series of ${kind}`)
      .option('--json', 'print { periodMinutes, start, values }')
      .action(async (path: string, flags: Flags) => {
        const { printSeries } = await import('./import-output');
        await printSeries(path, kind, choicesIn(seriesChoicesSchema, flags), flags.json);
      });
  }
  addChoiceFlags(group.command('units'), unitChoicesSchema.shape)
    .description('read a table of thermal units')
    .option('--json', 'print the plant, as a case file holds it')
    .action(async (path: string, flags: Flags) => {
      const { printUnits } = await import('./import-output');
      await printUnits(path, choicesIn(unitChoicesSchema, flags), flags.json);
    });
  group
    .command('template')
    .description('print a unit table to fill in, as CSV')
    .addOption(new Option('--csv-dialect <dialect>', 'semicolon also writes decimal commas').choices(CSV_DIALECTS))
    .action(async ({ csvDialect }: { csvDialect?: CsvDialect }) => {
      const { unitTemplate } = await import('../../files/tables/units/template');
      process.stdout.write(unitTemplate(csvDialect));
    });
}
