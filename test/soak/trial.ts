import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import type { Case } from '../../src-main/model/case';
import { checkPlan } from '../../src-main/model/checker';
import type { Result } from '../../src-main/model/result';
import type { Method } from '../../src-main/model/options/solve-options';
import { validateCase } from '../../src-main/model/validation';
import { largeCases, mediumCases } from '../solver/drawn/medium-cases';
import { rulesMetIn } from '../solver/drawn/rules-met';
import { searchExhaustively } from '../solver/exhaustive/exhaustive-search';
import { tinyCases } from '../solver/exhaustive/tiny-cases';
import { faultsOf, slackOf, type Witness } from './judge';
import { boundByStages } from './stages';
import { solveToVerdict } from './verdict';

/** A case is of the first size whose `every` divides its number. `gaps` names the methods that solve it. */
export const SIZES = {
  large: { every: 500, cases: largeCases, gaps: { fmsg: 1e-4, milp: 1e-3 } },
  medium: { every: 50, cases: mediumCases, gaps: { fmsg: 0, milp: 1e-5 } },
  tiny: { every: 1, cases: tinyCases, gaps: { fmsg: 0, lr: 1e-4, milp: 0 } },
};
export type Size = keyof typeof SIZES;

/** `lr` takes longer than the other two together, and its bound rests on the same responses as that of `fmsg`. */
const LR_EVERY = 11;

/** A run that meets it is still judged on the plan and the bound that it has. */
const TIME_LIMIT_SECONDS = 10;

export interface Trial {
  index: number;
  size: Size;
  faults: string[];
  /** What the case held and how far it got, to be counted. */
  marks: string[];
  secondsBy: Record<string, number>;
}

export const sizeOf = (index: number) =>
  (Object.keys(SIZES) as Size[]).find((size) => index % SIZES[size].every === 0) as Size;

/** Cases count from 1. Each depends on the seed and its number alone, so it can be drawn again by itself. */
export async function caseAt(seed: number, index: number): Promise<Case> {
  const ownSeed = createHash('sha256').update(`${seed} ${index}`).digest().readInt32LE();
  return (await fc.sample(SIZES[sizeOf(index)].cases, { seed: ownSeed, numRuns: 1 }))[0];
}

function exhaustiveWitness(tiny: Case): Witness {
  const best = searchExhaustively(tiny);
  const { cost, findings: [finding] = [] } = best ? checkPlan(tiny, best.plan) : {};
  if (finding) throw new Error(`the checker refuses its plan: ${finding.message}`);
  if (best && Math.abs(cost - best.cost) > slackOf(cost)) throw new Error(`its plan costs ${cost}, not ${best.cost}`);
  return { name: 'exhaustive search', cost: best?.cost ?? Infinity, isOptimum: true };
}

function cheapestOf(results: Result[]): Witness {
  const witnesses = results.map(({ method, cost = Infinity }) => ({ name: method, cost, isOptimum: false }));
  return witnesses.sort((a, b) => a.cost - b.cost)[0];
}

export const solvedWith = (rule: string) => `solved with ${rule}`;

function marksOf(input: Case, results: Result[]): string[] {
  const marks = results.flatMap(({ method, status, ending, layers }) => [
    ...(layers ?? []).filter(({ name }) => !name.startsWith('best')).map(({ name }) => `reached ${name}`),
    ...(ending === 'time-limit' ? [`out of time: ${method}`] : []),
    ...(status === 'infeasible' ? ['infeasible'] : []),
    ...(status === 'infeasible' && layers ? ['infeasible, and only a search shows it'] : []),
  ]);
  const solved = results.find(({ cost }) => cost !== undefined);
  if (solved) marks.push(...rulesMetIn(input, solved).map(solvedWith));
  return [...new Set(marks)];
}

/** Draws one case, solves it by each method of its size, and holds each result against the best plan known. */
export async function runTrial(seed: number, index: number): Promise<Trial> {
  const size = sizeOf(index);
  const trial: Trial = { index, size, faults: [], marks: [], secondsBy: {} };
  async function attempt<Value>(name: string, work: () => Value | Promise<Value>) {
    const startedMs = performance.now();
    try {
      return await work();
    } catch (error) {
      return void trial.faults.push(`${name}: ${error instanceof Error ? error.message : error}`);
    } finally {
      trial.secondsBy[name] = (performance.now() - startedMs) / 1000;
    }
  }

  const input = await attempt('drawing', async () => {
    const validated = validateCase(await caseAt(seed, index));
    if (!validated.ok) throw new Error(`the case is not valid: ${JSON.stringify(validated)}`);
    return validated.case;
  });
  if (!input) return trial;
  const optimum = size === 'tiny' ? await attempt('exhaustive search', () => exhaustiveWitness(input)) : undefined;
  const results: Result[] = [];
  for (const [method, gap] of Object.entries(SIZES[size].gaps) as [Method, number][]) {
    if (method === 'lr' && index % LR_EVERY !== 0) continue;
    const result = await attempt(method, () =>
      solveToVerdict(input, { method, gap, timeLimitSeconds: TIME_LIMIT_SECONDS }),
    );
    if (result) results.push(result);
  }
  const witness = optimum ?? cheapestOf(results);
  for (const result of results)
    trial.faults.push(...faultsOf(input, result, witness).map((fault) => `${result.method}: ${fault}`));
  trial.marks = marksOf(input, results);
  const stagePeriods = (size === 'tiny' ? 1 : 3) + (Math.floor(index / SIZES[size].every) % 3);
  const staged = await attempt('stages', () => boundByStages(input, stagePeriods));
  if (staged) trial.marks.push(staged.isProven ? 'proven by stages' : 'bounded by stages');
  if (staged?.lowerBound > witness.cost + slackOf(witness.cost))
    trial.faults.push(
      `stages: the bound ${staged.lowerBound} lies above the plan of ${witness.name} at ${witness.cost}`,
    );
  return trial;
}
