import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { bundle } from '../support/bundle.mjs';
import { GROUPS } from './cases.mjs';
import { geometricMean, percent, table, time } from './table.mjs';

const LIMIT_SECONDS = 60;

/** What F-MSG's descent is worth: the same solver with the repair of `lr` in its place. Timed inside one thread. */
export async function descent(firstSeed) {
  const script = await bundle(path.join(import.meta.dirname, 'with-repair.ts'));
  const row = table('descent: seconds with the descent / with the plain repair, geometric means', [
    'Cases',
    'Gap',
    'First plan above the best',
    'To a plan within 1%',
    'To the proof',
  ]);
  for (const name of ['day', 'generated', 'long', 'rts', 'large']) {
    const { gap, cases } = GROUPS[name];
    const pairs = cases(firstSeed).map(({ file }) => {
      const runs = ['descent', 'repair'].map((variant) =>
        JSON.parse(execFileSync(process.execPath, [script, variant, file, gap, LIMIT_SECONDS].map(String))),
      );
      const best = Math.min(...runs.map(({ plans }) => plans.at(-1)?.cost ?? Infinity));
      const excess = (plan) => (plan ? (plan.cost - best) / Math.abs(best) : Infinity);
      return runs.map(({ plans, seconds, isProven }) => ({
        firstExcess: excess(plans[0]),
        near: plans.find((plan) => excess(plan) <= 0.01)?.seconds ?? LIMIT_SECONDS,
        proof: isProven ? seconds : LIMIT_SECONDS,
      }));
    });
    if (pairs.length === 0) continue;
    const both = (summarise, key) => [0, 1].map((k) => summarise(pairs.map((pair) => pair[k][key]))).join(' / ');
    const worst = (shares) => `at most ${percent(Math.max(...shares))}`;
    const mean = (values) => time(geometricMean(values));
    row([
      `${name} (${pairs.length})`,
      percent(gap),
      both(worst, 'firstExcess'),
      both(mean, 'near'),
      both(mean, 'proof'),
    ]);
  }
}
