import { ref, shallowRef, watch } from 'vue';
import type { Scenario } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { stateIn } from '../../src-main/model/case/starting-state';
import { periodsOf } from '../../src-main/model/desk/outages';
import { seriesByKey } from '../../src-main/model/replan/join';
import { keptPeriods } from '../../src-main/model/time/look-ahead';
import { call, type OpenedFile, type ResultOf, type RunRecord } from '../api';
import { editedDocument } from '../editing/edited-document';
import { sameJson } from '../editing/paths';
import { messageOf, showToast } from '../ui/toasts';

/** The period that is under way, or else the first. */
function periodNow(scenario: Scenario): number {
  const periods = periodsOf(scenario);
  const period = periods ? Math.floor((Date.now() - periods.startMs) / periods.periodMs) + 1 : 1;
  return period >= 1 && period <= keptPeriods(scenario) ? period : 1;
}

/** Both end with the same period, so a revised value keeps its time. */
function keepForecast(edited: ScenarioDraft, next: ScenarioDraft): void {
  const editedSeries = seriesByKey(edited);
  const valueAt = (series: unknown, fromEnd: number) => (Array.isArray(series) ? series.at(-fromEnd) : series);
  for (const [name, { holder = {}, key, value }] of seriesByKey(next)) {
    const own = editedSeries.get(name)?.value;
    if (own === undefined || own === value) continue;
    holder[key] = next.demandMw.map((_, period, { length }) => {
      const fromEnd = length - period;
      return valueAt(fromEnd > edited.demandMw.length ? value : own, fromEnd);
    });
  }
}

/**
 * The periods that remain of an approved plan, as the user corrects them, beginning as an earlier try had them. Nothing
 * is stored before they are solved.
 */
export function useRemainingDraft(run: RunRecord, like?: RunRecord) {
  const doneBefore = like?.past?.parts.at(-1)?.periods;
  const fromPeriod = ref(doneBefore === undefined ? periodNow(run.case.scenario) : doneBefore + 1);
  const meters = shallowRef<OpenedFile>();
  const prepared = shallowRef<ResultOf<'replans.prepare'>>();
  const failure = ref<string>();
  const isBusy = ref(false);
  const first: ScenarioDraft = run.case.scenario;
  let stored = first;
  const document = editedDocument(first, { load: async () => stored, save: async () => undefined });

  async function prepare(isOutdated: () => boolean): Promise<void> {
    const answer = await call('replans.prepare', { runId: run.id, fromPeriod: fromPeriod.value, ...meters.value });
    if (isOutdated()) return;
    const edited = document.draft.value;
    if (prepared.value && !sameJson(stateIn(edited), stateIn(prepared.value.scenario))) {
      showToast('The state has been worked out again, without your corrections. The forecast keeps yours.');
    }
    stored = structuredClone(answer.scenario);
    if (prepared.value) keepForecast(edited, stored);
    else if (like && doneBefore === fromPeriod.value - 1) stored = { ...like.case.scenario, windows: stored.windows };
    await document.refresh();
    prepared.value = answer;
  }

  watch(
    [fromPeriod, meters],
    async (_now, _before, onCleanup) => {
      let isOutdated = false;
      onCleanup(() => (isOutdated = true));
      isBusy.value = true;
      const why = await prepare(() => isOutdated).then(() => undefined, messageOf);
      if (!isOutdated) [failure.value, isBusy.value] = [why, false];
    },
    { immediate: true },
  );
  return { fromPeriod, meters, prepared, failure, isBusy, document };
}
