import { Bundle } from '../lagrangian/bundle';
import { meritOrderPrices } from '../lagrangian/merit-order';
import { PenalisedPoint } from '../lagrangian/penalised-point';
import { largestFirst } from '../lagrangian/repair';
import type { Run } from '../run/run';
import { norm, runFmsg, type Answer, type Question } from './core';
import { descend } from './descent';
import { settingsFor } from './settings';
import { searchWholeMilp } from './whole-milp';

export async function solveByFmsg(run: Run): Promise<void> {
  const { problem } = run;
  const dual = new Bundle(problem, meritOrderPrices(problem));
  run.raiseBound(dual.value);
  while (!run.isOver && dual.rounds < 100 && dual.expectedGain > 1e-4 * Math.abs(dual.value)) {
    dual.step();
    run.raiseBound(dual.value);
  }
  if (run.isOver) return;
  const settings = settingsFor(problem, dual.value, run.request.options.fmsg);
  run.emit({ kind: 'settings', settings });
  const heaviest = dual.mixes.map((mix) => mix.reduce((a, b) => (b.weight > a.weight ? b : a)).column);
  const x = new PenalisedPoint(problem, heaviest, dual.master.otherMw);
  const order = largestFirst(problem);
  let isExhausted = false;
  const settled = (H: number, by: string): Answer | undefined => {
    if (run.cost <= H) return { kind: 'feasible', by, objective: run.cost };
    return run.lowerBound > H ? { kind: 'none-proved', by } : undefined;
  };
  const answer = async (question: Question): Promise<Answer> => {
    const { H } = question;
    let known = settled(H, 'best so far');
    if (known) return known;
    const { point, L } = descend(x, dual.centre, question, order);
    const goesOn = L <= H && question.mayUpdate && norm(point.f) > 0;
    if (!goesOn || norm(point.f) <= settings.violationToleranceMw) run.tryCommitment(x.columns);
    known = settled(H, 'descent');
    if (known) return known;
    if (goesOn && !run.isOver) return { kind: 'point', by: 'descent', point };
    await searchWholeMilp(run, dual);
    isExhausted = true;
    return settled(H, 'whole MILP') ?? { kind: 'none-found', by: 'whole MILP' };
  };
  const isFinished = () => isExhausted || run.isOver;
  await runFmsg({ dimension: problem.need.length, answer, isFinished }, settings, (step) =>
    run.emit({ kind: 'step', step }),
  );
}
