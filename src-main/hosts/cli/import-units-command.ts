import { Option, type Command } from 'commander';
import { unitChoicesSchema, type UnitChoices } from '../../files/tables/units/choices';
import { MEANINGS } from '../../files/tables/units/fields';
import { CSV_DIALECTS, type CsvDialect } from '../../model/options/export-options';
import { addChoiceFlags, choicesIn, type Flags, type FlagTexts } from './import-flags';

const FLAGS: FlagTexts<UnitChoices> = {
  map: ['meaning=column', 'what a column means, as in maxMw=Rating or ignore=Notes; may be repeated'],
  measure: ['column=measure', 'the measure of a column, as in "Min load=%" or "CO2=t/MWh fuel"; may be repeated'],
  set: [
    'meaning=value',
    'what the table lacks, as in minMw=40% or, for one fuel, type or unit, costB@oil=90; may be repeated',
  ],
  fuelPrice: [
    'fuel=price',
    'a price that the table lacks, as in gas=30/MWh, or a fuel of --fuels, as in NG=Gas; may be repeated',
  ],
  heatingValue: ['fuel=value', 'for a fuel priced by mass or volume, as in "coal=25 GJ/t"; may be repeated'],
  concave: ['way', 'what becomes of a unit whose term of P² is negative'],
  rampUnit: ['unit', 'the unit of ramp rates'],
  heatRateUnit: ['unit', 'the unit of heat rates'],
  squared: ['column', 'which of the cost terms a and c multiplies P²'],
};

function meaningsHelp(): string {
  const lines = MEANINGS.map(([meaning, label]) => `  ${meaning.padEnd(24)}${label}`);
  return ['', 'Meanings for --map and --set, with N from 0 to 12:', ...lines].join('\n');
}

export function addUnitCommands(group: Command): void {
  addChoiceFlags(group.command('units'), unitChoicesSchema.shape, FLAGS)
    .description('read a table of thermal units')
    .option('--fuels <file>', 'take fuel prices and CO2 factors that the table lacks from a case or plant in JSON')
    .addHelpText('after', meaningsHelp)
    .option('--json', 'print the plant, as a case file holds it')
    .action(async (path: string, { fuels, ...flags }: Flags & { fuels?: string }) => {
      const { printUnits } = await import('./import-units-output');
      await printUnits(path, choicesIn(unitChoicesSchema, flags), { json: flags.json, fuelsPath: fuels });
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
