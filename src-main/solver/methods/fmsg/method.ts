import { roughDual } from '../../dual/root';
import type { StartPartner } from '../../search/partner-link';
import type { Run } from '../../goal/run';
import { runFmsg } from './core';
import { LayerClock, LayeredStep } from './layers';
import { deeperSearches } from '../../search/scheduler';
import { settingsFor } from './settings';
import { firstDual, multipliersOf, tryEarlierPlan } from './warm-start';

/** The ordinary dual gives the scale and the first multipliers; F-MSG then finds plans, and deeper searches prove them. */
export async function solveByFmsg(run: Run, startPartner: StartPartner): Promise<void> {
  const { problem } = run;
  const clock = new LayerClock(run);
  const root = firstDual(run);
  if (root.value < Infinity) tryEarlierPlan(run, root);
  roughDual(run, root);
  clock.book('dual');
  clock.tell();
  if (run.lowerBound === Infinity) return;
  run.emit({ kind: 'multipliers', multipliers: multipliersOf(problem, root.centre) });

  const settings = settingsFor(problem, root.value, run.request.options.fmsg);
  run.emit({ kind: 'settings', settings });
  const step = new LayeredStep(
    run,
    root,
    deeperSearches(run, root, startPartner),
    clock,
    settings.violationToleranceMw,
  );
  await runFmsg(step, settings, (answered) => run.emit({ kind: 'step', step: answered }));
}
