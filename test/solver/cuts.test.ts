import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { reserveShortMw } from '../../src-main/model/features/reserve/check';
import type { Plan } from '../../src-main/model/plan';
import { planDay } from '../../src-main/model/plan/plan-day';
import { separateCuts } from '../../src-main/solver/dual/cuts';
import { NO_RESOURCE, type Cut, type Term } from '../../src-main/solver/dual/rounding';
import type { Problem } from '../../src-main/solver/problem/problem';
import { RESERVE } from '../../src-main/solver/problem/rows';
import { IDLE, type Schedule } from '../../src-main/solver/problem/schedule';
import { blocksTaken } from '../../src-main/solver/problem/stacked-resource';
import { solveToVerdict } from '../soak/verdict';
import { repeats } from '../support/effort';
import { shortCases } from './drawn/medium-cases';
import { extremePlansOf, type Aim } from './exhaustive/exhaustive-search';
import { total } from './exhaustive/inputs';
import { isSearchable, propertyRuns, tinyCases } from './exhaustive/tiny-cases';
import { schedulesOf } from './schedules-of';

vi.mock('../../src-main/solver/dual/cuts', { spy: true });

/** What a term of a cut counts: its MW in a plan, and the reference's amounts that it rises with. */
interface Counted {
  kind: 'otherSupply' | 'productTrade' | 'reserveShortfall' | 'storeFlow';
  weights: Aim['weights'];
  mwIn: (plan: Plan, schedules: Schedule[]) => number;
}

function countedBy({ resource, index }: Term, t: number, { plant, scenario }: Case, problem: Problem): Counted {
  const { stores = [], units } = plant;
  const { reserveProducts = [] } = scenario;
  if (resource !== NO_RESOURCE) {
    const { name } = stores[resource - units.length];
    const own = reserveProducts.filter(({ providers }) => providers?.some((one) => one.name === name));
    const flows = [`${name} charge`, `${name} discharge`, ...own.map((product) => `${product.name} at ${name}`)];
    const mwIn = (_, schedules) => problem.scheduled[resource].flowAt(schedules[resource], t, index);
    return { kind: 'storeFlow', weights: { [flows[index]]: 1 }, mwIn };
  }
  const stack = problem.stacks.findLast(({ firstBlock, blocks }) => firstBlock <= index && blocks.length > 0);
  const blockOf = (stackMw: number) => blocksTaken(stack, stackMw)[index - stack.firstBlock];
  const product = problem.rows.families.filter(({ holds }) => holds).indexOf(stack.rows[0].family);
  if (product >= 0) {
    const { name } = reserveProducts[product];
    const mwIn = ({ reserveProducts: { [product]: traded } }: Plan) =>
      blockOf((traded.shortMw?.[t] ?? 0) - traded.soldMw[t]);
    return { kind: 'productTrade', weights: { [`${name} short`]: 1, [`${name} sold`]: -1 }, mwIn };
  }
  if (stack.rows[0].family === RESERVE) {
    const mwIn = (plan: Plan) => blockOf(reserveShortMw(planDay({ plant, scenario } as Case, plan))[t]);
    return { kind: 'reserveShortfall', weights: { 'reserve short': 1 }, mwIn };
  }
  const ofStores = stores.flatMap(({ name }) => [
    [`${name} charge`, 1],
    [`${name} discharge`, -1],
  ]);
  const mwIn = (_, schedules) => blockOf(scenario.demandMw[t] - total(schedules.map(({ mw }) => mw[t])));
  return { kind: 'otherSupply', weights: { output: -1, ...Object.fromEntries(ofStores) }, mwIn };
}

/**
 * With the commitment fixed, a cut only rises, or only falls, with each thing that it counts. It is nearest to being
 * broken where one of them, or their sum, is at an extreme.
 */
function aimsOf({ period, terms }: Cut, counted: Counted[]): Aim[] {
  const single = counted.map(({ weights }, k) =>
    Object.entries(weights).map(([name, weight]) => [name, weight * Math.sign(terms[k].rate)] as const),
  );
  const distinct = [...new Map(single.map((entries) => [String(entries), entries])).values()];
  const together = {};
  for (const [name, weight] of distinct.flat()) together[name] = (together[name] ?? 0) + weight;
  return [together, ...distinct.map((entries) => Object.fromEntries(entries))].map((weights) => ({ period, weights }));
}

/** Every cut that a solve makes. `surplusOf` is by how much a plan keeps it; a cut in the tree binds only its branch. */
async function cutsMadeFor(small: Case) {
  const spy = vi.mocked(separateCuts).mockClear();
  await solveToVerdict(small, { method: 'fmsg', gap: 0, timeLimitSeconds: 60 });
  return spy.mock.calls.flatMap(([problem, { allowed }], call) =>
    spy.mock.results[call].value.map((cut: Cut) => {
      const { scheduled, firstPhase } = problem;
      const { period, byPhase, terms, need } = cut;
      const counted = terms.map((term) => countedBy(term, period, small, problem));
      const isInBranch = scheduled.some((resource, i) => resource.allowed !== allowed[i]);
      return {
        kinds: new Set(['any', ...counted.map(({ kind }) => kind), ...(isInBranch ? ['inBranch'] : [])]),
        aims: aimsOf(cut, counted),
        binds: ({ schedules }) =>
          scheduled.every((resource, i) => allowed[i].every((may, t) => may & resource.regionsAt(schedules[i], t))),
        surplusOf({ plan, schedules }) {
          const phases = scheduled.map((resource, i) => resource.phaseAt(schedules[i], period));
          const ofPhases = phases.map((phase, i) => (phase === IDLE ? 0 : byPhase[firstPhase[i] + phase]));
          return total(ofPhases) + total(terms.map(({ rate }, k) => rate * counted[k].mwIn(plan, schedules))) - need;
        },
      };
    }),
  );
}

it.each([
  ['tiny', tinyCases],
  ['short', shortCases],
])('every cut holds for every valid plan of %s cases', async (_, cases) => {
  const seen = { any: 0, inBranch: 0, otherSupply: 0, productTrade: 0, reserveShortfall: 0, storeFlow: 0, tight: 0 };
  const holds = fc.property(
    cases.filter((small) => isSearchable(small, 300)),
    async (small) => {
      const known = new Map();
      let extremes: ReturnType<typeof extremePlansOf>;
      function plansAt(aim: Aim) {
        const key = JSON.stringify(aim);
        extremes ??= extremePlansOf(small);
        if (!known.has(key))
          known.set(
            key,
            extremes(aim).map((plan) => ({ plan, schedules: schedulesOf(small, plan) })),
          );
        return known.get(key);
      }
      for (const cut of await cutsMadeFor(small)) {
        const plans = cut.aims.flatMap(plansAt).filter(cut.binds);
        if (plans.length === 0) continue;
        const leastSurplus = Math.min(...plans.map(cut.surplusOf));
        expect(leastSurplus).toBeGreaterThan(-1e-6);
        for (const kind of cut.kinds) seen[kind]++;
        seen.tight += Number(leastSurplus < 1e-3);
      }
    },
  );
  await fc.assert(holds, { ...propertyRuns(repeats(200, 80)), endOnFailure: true });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(0);
});
