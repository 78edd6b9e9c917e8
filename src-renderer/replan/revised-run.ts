import { computed, type Ref } from 'vue';
import { revisedDay } from '../../src-main/model/replan/changes';
import { partsOf } from '../../src-main/model/replan/parts';
import { wholeResultOf } from '../../src-main/model/replan/whole-day';
import type { RunRecord } from '../api';

/** The whole day of a revision that has a plan. Undefined for any other run. */
export function useRevisedDay(run: Readonly<Ref<RunRecord | null | undefined>>) {
  return computed(() => {
    const { past, result } = run.value ?? {};
    const parts = past && run.value && partsOf(run.value);
    if (!parts || !result) return undefined;
    const revised = revisedDay(past, parts);
    return { revised, inputs: revised.after.case, result: wholeResultOf(result, revised.after) };
  });
}
