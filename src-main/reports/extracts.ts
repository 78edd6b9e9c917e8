import { explainMoney } from '../model/explain/money';
import type { ExtractKind } from '../model/options/export-options';
import { markOf } from '../model/result/unmet-words';
import type { CheckedRun } from './checked-run';
import { declarationTable } from './declaration-table';
import { fuelBurnSection, fuelBurnTable } from './fuel-burn-tables';
import { marginsCsvTable } from './margin-tables';
import type { Section, Table } from './table';

/** `table` is for programs, and is all that a CSV holds. A workbook adds the `sections`, for people. */
export const EXTRACT_TABLES: Record<ExtractKind, (run: CheckedRun) => { table: Table; sections?: Section[] }> = {
  declaration: (run) => ({ table: declarationTable(run) }),
  'fuel-burn': (run) => ({ table: fuelBurnTable(run), sections: [{ ...fuelBurnSection(run), title: 'By fuel' }] }),
  margins: ({ day, result, unmet }) => ({
    table: marginsCsvTable(explainMoney(day, result.marginalPrice).margins, markOf(unmet)),
  }),
};
