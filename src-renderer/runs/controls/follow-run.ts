import type { Router } from 'vue-router';
import { onEvent, type RunSummary } from '../../api';
import { showToast } from '../../ui/toasts';
import { isPending } from '../run-queue';
import { outcomeOf, runPath, orderedCostText } from '../run-words';

const SIGNS_OF_WORK = ['input', 'paste', 'focusin'] as const;

/**
 * Starts a run and opens its result when it ends. A user who has gone on to other work is not torn from it, and gets a
 * note that leads to the result instead.
 */
export async function startAndFollow(router: Router, start: () => Promise<RunSummary>): Promise<void> {
  const startedOn = router.currentRoute.value.path;
  const watching = new AbortController();
  let isBusy = false;
  const focusedAtStart = document.activeElement;
  const noteWork = ({ type, target }: Event) => {
    // Coming back from another window focuses the same element again.
    if (type === 'focusin' && target === focusedAtStart) return;
    isBusy ||= target instanceof Element && !target.closest('[aria-label="Progress"], [aria-label="Run queue"]');
  };
  for (const sign of SIGNS_OF_WORK) addEventListener(sign, noteWork, { capture: true, signal: watching.signal });

  const run = await endOf(start).finally(() => watching.abort());
  if (run.state === 'cancelled') return;
  const open = () => router.push(runPath(run.id));
  if (!isBusy && router.currentRoute.value.path === startedOn) await open();
  else if (router.currentRoute.value.path !== runPath(run.id)) {
    const cost = run.cost === null ? '' : `, ${orderedCostText(run)}`;
    showToast(`${run.name}: ${outcomeOf(run).label.toLowerCase()}${cost}`, { label: 'Open', run: open });
  }
}

async function endOf(start: () => Promise<RunSummary>): Promise<RunSummary> {
  // A quick run can end before the answer that names it arrives, so the listening begins first.
  const ended = new Map<number, RunSummary>();
  let wake = () => {};
  const stopListening = onEvent('runs.changed', (run) => {
    if (!isPending(run)) ended.set(run.id, run);
    wake();
  });
  try {
    const { id } = await start();
    for (;;) {
      const run = ended.get(id);
      if (run) return run;
      await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    stopListening();
  }
}
