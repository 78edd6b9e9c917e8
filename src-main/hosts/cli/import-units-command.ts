import { Option, type Command } from 'commander';
import { unitChoicesSchema, type UnitChoices } from '../../files/tables/units/choices';
import { CSV_DIALECTS, type CsvDialect } from '../../model/options/export-options';
import { addChoiceFlags, choicesIn, type Flags, type FlagTexts } from './import-flags';

const FLAGS: FlagTexts<UnitChoices> = {
  map: ['meaning=column', 'what a column means, as in maxMw=Rating or ignore=Notes; may be repeated'],
  rampUnit: ['unit', 'the unit of ramp rates'],
  heatRateUnit: ['unit', 'the unit of heat rates'],
  squared: ['column', 'which of the cost terms a and c multiplies P²'],
};

export function addUnitCommands(group: Command): void {
  addChoiceFlags(group.command('units'), unitChoicesSchema.shape, FLAGS)
    .description('read a table of thermal units')
    .option('--json', 'print the plant, as a case file holds it')
    .action(async (path: string, flags: Flags) => {
      const { printUnits } = await import('./import-units-output');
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
