import { ref, shallowRef, watch } from 'vue';
import type { Scenario } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { holdsSeries } from '../../src-main/model/case/fields';
import { stateIn } from '../../src-main/model/case/starting-state';
import { periodsOf } from '../../src-main/model/desk/outages';
import { seriesByKey } from '../../src-main/model/replan/join';
import { keptPeriods } from '../../src-main/model/time/look-ahead';
import { call, type Choices, type OpenedFile, type ResultOf, type RunRecord } from '../api';
import { editedDocument } from '../editing/edited-document';
import { sameJson } from '../editing/paths';
import { valueIn, type DraftSeries } from '../scenarios/series';
import { messageOf, showToast } from '../ui/toasts';

/** A file of meters, with how it is to be read. */
export type MeterFile = OpenedFile & { choices: Choices };

/** The period that is under way, or else the first. */
function periodNow(scenario: Scenario): number {
  const periods = periodsOf(scenario);
  const period = periods ? Math.floor((Date.now() - periods.startMs) / periods.periodMs) + 1 : 1;
  return period >= 1 && period <= keptPeriods(scenario) ? period : 1;
}

/** All end with the same period, so a revised value keeps its time. A series that was added is empty in the periods gained. */
function withForecastOf(edited: ScenarioDraft, prepared: Scenario): ScenarioDraft {
  const forecast = Object.entries(structuredClone(edited)).filter(([key]) => holdsSeries(key));
  const next = { ...prepared, ...Object.fromEntries(forecast) };
  const planned = seriesByKey(prepared);
  const gained = prepared.demandMw.length - edited.demandMw.length;
  for (const [name, { holder = {}, key, value }] of seriesByKey(next)) {
    const own = value as DraftSeries;
    const earlier = (planned.get(name)?.value ?? (Array.isArray(own) ? null : own)) as DraftSeries;
    if (own === earlier) continue;
    holder[key] = prepared.demandMw.map((_, period) =>
      period < gained ? valueIn(earlier, period) : valueIn(own, period - gained),
    );
  }
  return next;
}

/**
 * The periods that remain of an approved plan, as the user corrects them, beginning as an earlier try had them. Nothing
 * is stored before they are solved.
 */
export function useRemainingDraft(run: RunRecord, like?: RunRecord) {
  const doneBefore = like?.past?.parts.at(-1)?.periods;
  const fromPeriod = ref(doneBefore === undefined ? periodNow(run.case.scenario) : doneBefore + 1);
  const meters = shallowRef<MeterFile>();
  const prepared = shallowRef<ResultOf<'replans.prepare'>>();
  const failure = ref<string>();
  const isBusy = ref(false);
  const first: ScenarioDraft = run.case.scenario;
  let stored = first;
  const document = editedDocument(first, { load: async () => stored, save: async () => undefined });

  async function prepare(isOutdated: () => boolean): Promise<void> {
    const answer = await call('replans.prepare', {
      runId: run.id,
      fromPeriod: fromPeriod.value,
      likeRunId: like?.id,
      ...meters.value,
    });
    if (isOutdated()) return;
    const edited = document.draft.value;
    if (prepared.value && !sameJson(stateIn(edited), stateIn(prepared.value.scenario))) {
      showToast('The state has been worked out again, without your corrections. The forecast keeps yours.');
    }
    stored = structuredClone(answer.scenario);
    if (prepared.value) stored = withForecastOf(edited, answer.scenario);
    else stored = answer.tried ?? stored;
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
