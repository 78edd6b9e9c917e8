import { sum } from '../model/basics/sum';
import { periodHours } from '../model/case';
import { compareOutputs } from '../model/compare/compare-outputs';
import { stateDifferences, type Change, type RunComparison } from '../model/compare/compare-runs';
import { compareDays, orderedCosts, type DayComparison } from '../model/replan/compare-days';
import { looksAhead } from '../model/time/look-ahead';
import { cautionLines } from './standing-tables';
import { changeWords, formatTotal, rangeIn, termsOf, type Terms } from '../model/result/profit';
import { describeDays, timeGrid } from '../model/time';
import { COST_KIND_LABELS, METHOD_LABELS, STATUS_LABELS } from '../model/result/words';
import { formatFixed, formatMoney } from '../model/words';
import { describeAllUnmet } from '../model/result/unmet-words';
import { checkWholeRun, type CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import type { ComparedSide } from './reported-run';
import { describeSolvedAt, totalsOf } from './run-facts';
import { seriesColumn } from './schedule-table';
import { formatCell, moneyTitle, tabulate, withTotal, type Format, type Table } from './table';

export interface Side extends ComparedSide {
  /** Absent where the run has no plan. */
  checked?: CheckedRun;
  /** Without any look-ahead. */
  orderedCost?: number;
}

/** All that a comparison says of run A, the one before, and run B, the one after. */
export interface Comparison {
  sides: [Side, Side];
  periodsCompared: number;
  modes: RunComparison['modes'];
  /** Why either run is to be doubted, a line each. */
  cautions: string[];
  verdict: string;
  /** What the bounds prove of the change. */
  proof?: string;
  overview: Table;
  costs?: Table;
  inputs: Table;
  commitments: Table;
  /** What differs in MW, in levels and in reserve. */
  outputs: Table[];
}

export function buildComparison(before: ComparedSide, after: ComparedSide): Comparison {
  const [first, second] = [before, after].map((side): Side => {
    const { result } = side;
    if (!result?.units) return side;
    const checked = checkWholeRun({ ...side, result });
    const priced = { ...result, cost: checked.cost, costByKind: checked.costByKind };
    return { ...side, checked, orderedCost: orderedCosts(side)?.cost, result: priced };
  });
  const { before: a, after: b, comparison: compared } = compareDays(first, second);
  const currency = a.case.plant.currency ?? b.case.plant.currency;
  const terms = termsOf([a.orderedCost, b.orderedCost]);
  const inputs = tabulate('Inputs that differ', compared.inputs, [
    ['Input', 'text', (input) => input.label],
    ['Run A', 'text', (input) => input.before],
    ['Run B', 'text', (input) => input.after],
  ]);
  const costs = tabulate(moneyTitle(`${terms.title} by kind`, currency), compared.costByKind, [
    ['Kind', 'text', (cost) => COST_KIND_LABELS[cost.kind]],
    ['Run A', 'money', (cost) => terms.sign * cost.before],
    ['Run B', 'money', (cost) => terms.sign * cost.after],
    ['Change', 'money', (cost) => terms.sign * cost.change],
  ]);
  return {
    sides: [a, b],
    periodsCompared: compared.periodsCompared,
    modes: compared.modes,
    cautions: [a, b].flatMap((side, index) => cautionLines(side).map((line) => `Run ${'AB'[index]}: ${line}`)),
    ...verdictOf(compared, [a, b], terms, currency),
    overview: overviewTable([a, b], terms),
    costs: compared.cost && withTotal({ ...costs, note: signNote(terms, compared.cost) }),
    inputs: { ...inputs, note: inputs.rows.length === 0 ? 'Both runs have the same inputs.' : undefined },
    commitments: commitmentsTable(compared, [a, b]),
    outputs: a.checked && b.checked ? outputTables(a.checked, b.checked, compared.periodsCompared) : [],
  };
}

function signNote({ noun }: Terms, { before, after }: Change): string | undefined {
  if (noun === 'profit') return 'Income less costs.';
  return Math.min(before, after) < 0 ? 'Income counts as a negative cost, so a negative total is a profit.' : undefined;
}

function verdictOf(
  { cost, leavesOutLookAhead, withLookAhead }: DayComparison,
  [a, b]: Side[],
  terms: Terms,
  currency?: string,
): Pick<Comparison, 'verdict' | 'proof'> {
  if (!a.checked && !b.checked) return { verdict: 'Neither run has a plan.' };
  if (!a.checked || !b.checked) return { verdict: `Run ${a.checked ? 'B' : 'A'} has no plan.` };
  if (!cost) return { verdict: 'The two plans are priced in different currencies.' };
  const size = `${formatMoney(Math.abs(cost.change), currency)} (${formatFixed(Math.abs(cost.fraction) * 100, 2)}%)`;
  const { verb, direction } = changeWords(cost);
  const where = leavesOutLookAhead ? ' in the ordered periods' : '';
  const verdict =
    Math.abs(cost.change) < 0.005
      ? `Both plans ${terms.noun === 'profit' ? 'earn' : 'cost'} the same${where}.`
      : `Run B ${verb} ${size} ${direction} than run A${where}.`;
  const proven = leavesOutLookAhead ? withLookAhead : cost;
  if (!proven) return { verdict };
  if (!proven.provenRange) return { verdict, proof: 'A run has no proven bound, so its best plan may cost less.' };
  const [low, high] = rangeIn(terms, proven.provenRange);
  const least = formatMoney(Math.floor(low * 100) / 100);
  const most = formatMoney(Math.ceil(high * 100) / 100, currency);
  return {
    verdict,
    proof: `From A's best possible plan to B's, the change in ${terms.noun}${leavesOutLookAhead ? ', with the look-ahead,' : ''} is proven to lie between ${least} and ${most}.`,
  };
}

function overviewTable(sides: Side[], terms: Terms): Table {
  const shown = (value: number | undefined, format: Format) => formatCell(value ?? null, format);
  const money = (value: number | undefined, side: Side) =>
    value === undefined ? undefined : formatTotal(value, side.case.plant.currency, terms);
  const lines: [string, (side: Side) => string | undefined][] = [
    ['Run', ({ id, name, approved }) => [id, name].filter(Boolean).join(': ') + (approved ? ' (approved)' : '')],
    ['Plant', (side) => side.case.plant.name],
    ['Scenario', (side) => side.case.scenario.name],
    ['Day', (side) => describeDays(side.case.scenario)],
    ['Solved', describeSolvedAt],
    ['Method', ({ result }) => (result ? METHOD_LABELS[result.method] : undefined)],
    ['Status', ({ result, checked }) => STATUS_LABELS[result?.status ?? 'no-solution'] + (checked ? ', checked' : '')],
    ['WARNING', (side) => describeAllUnmet(side.checked?.unmet, side.case.scenario)],
    ['Cause', ({ result }) => result?.causes?.at(0)?.message],
    [terms.title, (side) => money(side.orderedCost, side)],
    ['With the look-ahead', (side) => money(looksAhead(side.case.scenario) ? side.checked?.cost : undefined, side)],
    [terms.noun === 'profit' ? 'Proven ceiling' : 'Proven lower bound', (side) => money(side.result?.lowerBound, side)],
    ['Proven gap', ({ result }) => shown(result?.gap, 'gap')],
    ['Generated (MWh)', ({ checked }) => shown(checked && totalsOf(checked).generatedMwh, 'quantity')],
    ['Starts', ({ checked }) => shown(checked && totalsOf(checked).starts, 'count')],
  ];
  return tabulate(
    '',
    lines.filter(([, value]) => sides.some(value)),
    [
      ['', 'text', ([label]) => label],
      ['Run A', 'text', ([, value]) => value(sides[0]) ?? null],
      ['Run B', 'text', ([, value]) => value(sides[1]) ?? null],
    ],
  );
}

function outputTables(a: CheckedRun, b: CheckedRun, periods: number): Table[] {
  const differences = compareOutputs(a.plan, b.plan, periods);
  const energyMwh = (mw: number[]) => sum(mw) * periodHours(b.case.scenario);
  const power = differences.filter(({ kind }) => kind === 'power');
  const others = differences.filter(({ kind }) => kind === 'other');
  const totals = tabulate('Output that differs', power, [
    ['Name', 'text', ({ label }) => label],
    ['Run A (MWh)', 'quantity', ({ before }) => energyMwh(before)],
    ['Run B (MWh)', 'quantity', ({ after }) => energyMwh(after)],
    ['Change (MWh)', 'quantity', ({ change }) => energyMwh(change)],
    ['Largest rise (MW)', 'quantity', ({ change }) => Math.max(0, ...change)],
    ['Largest fall (MW)', 'quantity', ({ change }) => -Math.min(0, ...change)],
  ]);
  const byPeriod = (title: string, series: typeof differences) =>
    periodTable(
      title,
      b.grid.slice(0, periods),
      series.map(({ label, change }) => seriesColumn(label, 'quantity', change)),
    );
  return [
    ...(power.length > 0 ? [totals, byPeriod('Output, B less A (MW)', power)] : []),
    ...(others.length > 0 ? [{ ...byPeriod('Levels and reserve, B less A', others), note: 'Reserve is in MW.' }] : []),
  ];
}

function commitmentsTable(compared: RunComparison, [a, b]: Side[]): Table {
  const { periodsCompared } = compared;
  const commitments = stateDifferences(compared);
  const grid = timeGrid(b.case.scenario);
  const notes = [];
  if (!a.checked || !b.checked) notes.push('Commitments can be compared only between two plans.');
  else if (periodsCompared === 0) notes.push('The periods differ in length, so the commitments cannot be compared.');
  else {
    if (commitments.length === 0) notes.push('The same units run in the same periods.');
    if (a.checked.grid.length !== grid.length) notes.push(`Only the first ${periodsCompared} periods are compared.`);
    if (a.checked.grid[0].start !== grid[0].start) notes.push("Periods are matched by number; the times are run B's.");
  }
  const table = tabulate('Commitments that differ', commitments, [
    ['Unit', 'text', ({ unit }) => unit],
    ['Begins', 'text', ({ from }) => grid[from - 1].label],
    ['First period', 'count', ({ from }) => from],
    ['Last period', 'count', ({ to }) => to],
    ['Run A', 'text', ({ before }) => before],
    ['Run B', 'text', ({ after }) => after],
  ]);
  return { ...table, note: notes.join(' ') };
}
