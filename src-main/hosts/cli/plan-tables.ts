import type { Case } from '../../model/case';
import { listCosts } from '../../model/explain';
import type { CostByKind, Explanation, Hold, UnitSummary } from '../../model/explain/explanation';
import type { MoneyExplanation } from '../../model/explain/money';
import { describeOrder, listOrders } from '../../model/plan/orders';
import type { Plan } from '../../model/plan';
import { linesInPlan, powerLines } from '../../model/plan/parts';
import type { Result } from '../../model/result';
import { timeGrid } from '../../model/time';
import { HOLD_WORDS } from '../../model/result/words';
import { formatFixed, listOf } from '../../model/words';
import { fuelTables } from './fuel-tables';
import { moneyTables, reasonMarks, REASON_MARKS_NOTE } from './money-tables';
import { partTables } from './part-tables';
import { textTable, type Column } from './text-table';

type ExplainedPlan = Result & Plan & Explanation & MoneyExplanation;

const HOLD_MARKS: Record<NonNullable<Hold>, string> = {
  minimum: 'min',
  maximum: 'max',
  'ramp-up': 'up',
  'ramp-down': 'down',
  'start-limit': 'start',
  'stop-limit': 'stop',
  'minimum-up': 'min-up',
  'minimum-down': 'min-down',
  outage: 'outage',
  'must-run': 'must-run',
  derate: 'derate',
  fixed: 'fixed',
  'run-up': 'run-up',
  'run-down': 'run-down',
  'run-up-time': 'early',
  ambient: 'temp',
  'forbidden-range': 'edge',
  'mode-minimum': 'mode-min',
  'mode-maximum': 'mode-max',
  'mode-time': 'mode-time',
  crew: 'crew',
};

const figures = (title: string, values: number[], decimals: number): Column => ({
  title,
  cells: values.map((value) => formatFixed(value, decimals)),
});

/** The tables that describe a plan, each under its heading. */
export function planTables(solved: Case, plan: ExplainedPlan, width: number): string[] {
  const grid = timeGrid(solved.scenario);
  const when: Column[] = [
    { title: 'Period', cells: grid.map(({ period }) => String(period)) },
    { title: 'Time', cells: grid.map(({ label }) => label), align: 'left' },
  ];
  return [
    `Schedule, MW\n${scheduleTable(solved, plan, when, width)}`,
    `Starts and stops\n${ordersTable(solved, plan, width)}`,
    `Reserve and marginal price\n${pricesTable(plan, when, width)}`,
    ...partTables(solved, plan, when, width),
    `Cost by kind\n${costTable(plan.costByKind, width)}`,
    `Units\n${unitsTable(plan.unitSummaries, width)}`,
    ...fuelTables(solved, plan, width),
    ...moneyTables(solved, plan, width),
  ];
}

function scheduleTable({ scenario }: Case, plan: ExplainedPlan, when: Column[], width: number): string {
  const idle: string[] = [];
  const units = plan.units.flatMap(({ name, on, mw, mode }, index): Column[] => {
    const marks = plan.heldBy[index].map(
      (hold, period) => (hold ? ` ${HOLD_MARKS[hold]}` : '') + reasonMarks(plan.whyInMoney[index], period),
    );
    const markWidth = marks.reduce((most, mark) => Math.max(most, mark.length), 0);
    if (markWidth === 0 && !on.includes(1)) {
      idle.push(name);
      return [];
    }
    const givesPower = (period: number) =>
      on[period] || ['run-up', 'run-down'].includes(plan.heldBy[index][period] ?? '');
    const cells = mw.map(
      (output, period) => (givesPower(period) ? formatFixed(output, 1) : 'off') + marks[period].padEnd(markWidth),
    );
    const modes: Column[] = mode?.some(Boolean)
      ? [{ title: `${name} mode`, cells: mode.map((each) => each ?? ''), align: 'left' }]
      : [];
    return [{ title: name, cells }, ...modes];
  });
  const others = powerLines(linesInPlan(plan)).map(({ label, values }) => figures(label, values, 1));
  const columns = [figures('Demand', scenario.demandMw, 1), ...units, ...others];

  const holds = [...new Set(plan.heldBy.flat())].filter((hold) => hold !== null);
  return [
    textTable(when, columns, width),
    ...holds.map((hold) => `  ${HOLD_MARKS[hold]}: ${HOLD_WORDS[hold].sentence}`),
    ...(plan.whyInMoney.some(({ reasons }) => reasons.length > 0) ? [REASON_MARKS_NOTE] : []),
    ...(idle.length > 0 ? [`  Off throughout: ${listOf(idle, Infinity)}.`] : []),
  ].join('\n');
}

function ordersTable(solved: Case, plan: Plan, width: number): string {
  const orders = listOrders(solved, plan);
  if (orders.length === 0) return 'None.';
  const keys: Column[] = [
    { title: 'Time', cells: orders.map(({ time }) => time.label), align: 'left' },
    { title: 'Unit', cells: orders.map(({ unit }) => unit), align: 'left' },
    { title: 'Order', cells: orders.map(describeOrder), align: 'left' },
  ];
  return textTable(
    keys,
    [
      figures(
        'Cost',
        orders.map(({ cost }) => cost),
        2,
      ),
    ],
    width,
  );
}

function pricesTable({ reserve, marginalPrice = [] }: ExplainedPlan, when: Column[], width: number): string {
  const prices = reserve.heldMw.map((_, period) => marginalPrice[period] ?? null);
  const columns = [
    figures('Needed MW', reserve.neededMw, 1),
    figures('Held MW', reserve.heldMw, 1),
    { title: 'Price a MWh', cells: prices.map((price) => (price === null ? 'undefined' : formatFixed(price, 2))) },
  ];
  return textTable(when, columns, width);
}

function costTable(costByKind: CostByKind, width: number): string {
  const costs = listCosts(costByKind);
  const amounts = costs.map(({ cost }) => cost);
  const labels: Column = { title: 'Kind', cells: [...costs.map(({ label }) => label), 'Total'], align: 'left' };
  return textTable([labels], [figures('Cost', withTotal(amounts), 2)], width);
}

function unitsTable(units: UnitSummary[], width: number): string {
  const column = (title: string, valueOf: (unit: UnitSummary) => number, decimals: number) =>
    figures(title, withTotal(units.map(valueOf)), decimals);
  const columns = [
    column('Cost', (unit) => unit.cost, 2),
    column('Energy MWh', (unit) => unit.energyMwh, 1),
    column('Starts', (unit) => unit.starts, 0),
    column('Hours run', (unit) => unit.hoursRun, 2),
  ];
  if (units.some(({ fuelGj }) => fuelGj > 0)) {
    columns.push(
      column('Fuel GJ', (unit) => unit.fuelGj, 1),
      column('CO2 t', (unit) => unit.co2Tonnes, 1),
    );
  }
  return textTable(
    [{ title: 'Unit', cells: [...units.map(({ name }) => name), 'Total'], align: 'left' }],
    columns,
    width,
  );
}

function withTotal(values: number[]): number[] {
  return [...values, values.reduce((sum, value) => sum + value, 0)];
}
