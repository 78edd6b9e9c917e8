import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { solveInterior } from '../../src-main/solver/math/interior-point';
import loadHighs from 'highs';
import { solveToVerdict } from '../soak/verdict';
import { repeats } from '../support/effort';
import { mediumCases } from './drawn/medium-cases';
import { propertyRuns, tinyCases } from './exhaustive/tiny-cases';

vi.mock('../../src-main/solver/math/interior-point', { spy: true });

const highs = await loadHighs({ print: () => {}, printErr: () => {} });
const MOST_A_CASE = 4;
const MOST_TANGENT_ROUNDS = 60;

/** The first programmes that a solve hands to the interior-point method, each with the answer that it got. */
async function programmesSolvedFor(input: Case) {
  const spy = vi.mocked(solveInterior).mockClear();
  // A wide gap, since a few drawn cases take a minute to prove.
  await solveToVerdict(input, { method: 'fmsg', gap: 0.2, timeLimitSeconds: 60 });
  // A store prices its programme anew for each response, so only the last of them can still be read.
  const lastCalls = new Map(spy.mock.calls.map(([given], call) => [given, call]));
  return [...lastCalls].slice(0, MOST_A_CASE).map(([given, call]) => {
    const variables = Array.from(given.width, (width, j) => ({ width, cost: given.cost[j], square: given.square[j] }));
    const rows = Array.from(given.target, (target) => ({ target, terms: [] }));
    variables.forEach((_, j) => {
      for (let p = given.columnStart[j]; p < given.columnStart[j + 1]; p++)
        rows[given.row[p]].terms.push({ j, entry: given.entry[p], square: given.entrySquare[p] });
    });
    const { meetsRows, x, rowDual } = spy.mock.results[call].value;
    return { variables, rows, meetsRows, x, rowDual };
  });
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** By the simplex method. Column n + j stands for the square of column j, above ever more of its tangents. */
function optimumByHighs({ variables, rows }): number {
  const n = variables.length;
  const inRows = rows.flatMap(({ terms }) => terms.filter(({ square }) => square !== 0).map(({ j }) => j));
  const curved = variables.flatMap(({ square }, j) => (square !== 0 || inRows.includes(j) ? [j] : []));
  const linearRows = rows.map(({ target, terms }) => ({
    lower: target,
    upper: target,
    entries: terms.flatMap(({ j, entry, square }) => [
      [j, entry],
      [n + j, square],
    ]),
  }));
  for (let round = 0; round < MOST_TANGENT_ROUNDS; round++) {
    const entries = linearRows.map((row) => row.entries.filter(([, value]) => value !== 0));
    const size = { numCols: 2 * n, numRows: linearRows.length };
    let start = 0;
    const model = highs.createModel({
      ...size,
      colCost: [...variables.map(({ cost }) => cost), ...variables.map(({ square }) => square)],
      colLower: new Array(2 * n).fill(0),
      colUpper: [...variables.map(({ width }) => width), ...variables.map(({ width }) => width ** 2)],
      rowLower: linearRows.map(({ lower }) => lower),
      rowUpper: linearRows.map(({ upper }) => upper),
      matrix: {
        ...size,
        format: 'csr',
        starts: [0, ...entries.map(({ length }) => (start += length))],
        indices: entries.flat().map(([column]) => column),
        values: entries.flat().map(([, value]) => value),
      },
    });
    model.options.set({ output_flag: false });
    const { modelStatus } = model.run();
    const [value, x] = [model.getObjectiveValue(), model.getSolution().colValue];
    model.dispose();
    if (modelStatus === highs.constants.modelStatus.infeasible) return Infinity;
    expect(modelStatus).toBe(highs.constants.modelStatus.optimal);
    const short = curved.filter((j) => x[j] ** 2 - x[n + j] > 1e-4);
    if (short.length === 0) return value;
    for (const j of short) {
      const entries = [
        [j, 2 * x[j]],
        [n + j, -1],
      ];
      linearRows.push({ lower: -Infinity, upper: x[j] ** 2, entries });
    }
  }
  throw new Error('The tangents did not close in.');
}

/** The Lagrangian's least value at the row duals, which meets the optimum only if they are the true prices. */
function dualValue({ variables, rows, rowDual }): number {
  const priced = structuredClone(variables);
  rows.forEach(({ terms }, i) => {
    for (const { j, entry, square } of terms) {
      priced[j].cost -= rowDual[i] * entry;
      priced[j].square -= rowDual[i] * square;
    }
  });
  const least = priced.map(({ cost, square, width }) => {
    const vertex = square > 0 ? Math.max(0, Math.min(width, -cost / (2 * square))) : 0;
    return Math.min(...[vertex, width].map((x) => x * (cost + square * x)));
  });
  return sum(least) + sum(rows.map(({ target }, i) => target * rowDual[i]));
}

it('finds the optimum and the prices of a dispatch as HiGHS does, or agrees that there is none', async () => {
  const seen = { linear: 0, curvedCosts: 0, curvedRows: 0, infeasible: 0 };
  async function agrees(input: Case) {
    for (const solved of await programmesSolvedFor(input)) {
      const { variables, rows, meetsRows, x } = solved;
      if (variables.length === 0) continue;
      const optimum = optimumByHighs(solved);
      expect(meetsRows).toBe(optimum < Infinity);
      if (!meetsRows) {
        seen.infeasible++;
        continue;
      }
      expect(variables.filter(({ width }, j) => !(x[j] >= 0 && x[j] <= width + 1e-9))).toEqual([]);
      for (const { terms, target } of rows)
        expect(sum(terms.map(({ j, entry, square }) => x[j] * (entry + square * x[j])))).toBeCloseTo(target, 4);
      const cost = sum(variables.map(({ cost, square }, j) => x[j] * (cost + square * x[j])));
      const slack = 1e-6 * Math.abs(optimum) + 1e-4;
      expect(Math.abs(cost - optimum)).toBeLessThan(slack);
      expect(Math.abs(dualValue(solved) - optimum)).toBeLessThan(slack);
      if (rows.some(({ terms }) => terms.some(({ square }) => square !== 0))) seen.curvedRows++;
      else seen[variables.some(({ square }) => square > 0) ? 'curvedCosts' : 'linear']++;
    }
  }
  // Shrinking a case solves it hundreds of times, and leaves its programmes no easier to read.
  await fc.assert(fc.property(tinyCases, agrees), { ...propertyRuns(repeats(120, 60)), endOnFailure: true });
  await fc.assert(fc.property(mediumCases, agrees), { ...propertyRuns(repeats(12, 6)), endOnFailure: true });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(2);
});
