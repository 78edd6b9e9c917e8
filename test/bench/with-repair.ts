// One timed solve for the `descent` study: `fmsg` as it is, or with the plain repair where F-MSG's descent would be.
import { readFileSync } from 'node:fs';
import { caseFromPglib, isPglib } from '../../src-main/files/pglib';
import { roughDual } from '../../src-main/solver/dual/root';
import { Run } from '../../src-main/solver/goal/run';
import { PenalisedPoint } from '../../src-main/solver/heuristics/penalised-point';
import { repair } from '../../src-main/solver/heuristics/repair';
import { solveByFmsg } from '../../src-main/solver/methods/fmsg/method';
import { firstDual } from '../../src-main/solver/methods/fmsg/warm-start';
import { likeliestSchedules } from '../../src-main/solver/search/candidates';
import { partnerOnThisThread } from '../../src-main/solver/search/partner-link';
import { deeperSearches } from '../../src-main/solver/search/scheduler';

async function solveWithRepair(run, startPartner) {
  const { problem } = run;
  const root = firstDual(run);
  roughDual(run, root);
  const columns = likeliestSchedules(root).map((schedule, i) => problem.resources[i].columnOf(schedule));
  repair(run, new PenalisedPoint(problem, columns, root.centre), root.centre);
  const searches = deeperSearches(run, root, startPartner);
  while (!run.isOver && !(await searches.next()).done);
}

const [variant, file, gap, limitSeconds] = process.argv.slice(2);
const read = JSON.parse(readFileSync(file, 'utf8'));
const request = {
  case: isPglib(read) ? caseFromPglib(read, file) : read,
  options: { method: 'fmsg', gap: Number(gap) },
};
const startedMs = performance.now();
const seconds = () => (performance.now() - startedMs) / 1000;
const plans = [];
const run = new Run(request, Date.now() + 1000 * Number(limitSeconds), (event) => {
  if (event.kind === 'plan') plans.push({ seconds: seconds(), cost: event.cost });
});
await (variant === 'repair' ? solveWithRepair : solveByFmsg)(run, partnerOnThisThread);
console.log(JSON.stringify({ plans, seconds: seconds(), isProven: run.isProven }));
