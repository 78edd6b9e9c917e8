import { explainMoney } from '../model/explain/money';
import { isNominated } from '../charts/fuel-rows';
import { COST_TERMS } from '../model/result/profit';
import type { CheckedRun } from './checked-run';
import { costTables, fuelTables } from './cost-tables';
import { fuelBurnSection } from './fuel-burn-tables';
import { inputTables, scenarioFacts } from './input-tables';
import { marginTables } from './margin-tables';
import { levelSections } from './level-tables';
import { ordersTable, reserveTable } from './operation-tables';
import { reportProducts, type ReportedProduct } from './product-tables';
import { revisionSection } from './revision-tables';
import { settingFacts, summaryFacts } from './run-facts';
import { standingSections } from './standing-tables';
import type { Fact, Section, Table } from './table';
import { incrementalCostTable, reasonTables } from './why-tables';

/** All that a report says, in typed values. The writers only lay it out. */
export interface Report {
  run: CheckedRun;
  summary: Fact[];
  /** For a revision. */
  changes?: Section;
  /** For a run of the desk. One without tables is left out. */
  standing: Section[];
  orders: Table;
  reserve: Table;
  products: ReportedProduct[];
  /** What only some plants have. One without tables is left out. */
  sections: Section[];
  /** With fuel and CO2, for a plant that has fuels. */
  costs: Table[];
  margins: Table[];
  reasons: Table[];
  incrementalCosts: Table;
  settings: Fact[];
  scenario: Fact[];
  inputs: Table[];
}

/** The workbook keeps to costs, since other workbooks read its cells. */
export function buildReport(run: CheckedRun, terms = COST_TERMS): Report {
  const { marginalPrice } = run.result;
  const { margins, whyInMoney } = explainMoney(run.day, marginalPrice);
  return {
    run,
    summary: summaryFacts(run),
    changes: run.revised && revisionSection(run.revised),
    standing: standingSections(run),
    orders: ordersTable(run),
    reserve: reserveTable(run),
    products: reportProducts(run),
    sections: [...levelSections(run), ...(isNominated(run.case) ? [fuelBurnSection(run)] : [])],
    costs: [...costTables(run, terms), ...fuelTables(run)],
    margins: marginTables(run.case, margins),
    reasons: reasonTables(run.case, whyInMoney, marginalPrice),
    incrementalCosts: incrementalCostTable(run.case, whyInMoney, marginalPrice),
    settings: settingFacts(run, terms),
    scenario: scenarioFacts((run.whole ?? run).case),
    inputs: inputTables(run.whole ?? run),
  };
}
