import { onScopeDispose, shallowRef, watch, type WatchSource } from 'vue';
import type { CasePath, Fault } from '../../src-main/model/case';
import { pathsMeet } from './paths';

export interface Review {
  faults: Fault[];
  warnings: Fault[];
}

/** Long enough for the edit to be drawn first, and for a run of keystrokes to be reviewed once. */
const PAUSE_MS = 120;

/** The review of drafts, made at once and then again shortly after each change. */
export function useReview(drafts: WatchSource[], review: () => Review) {
  const latest = shallowRef(review());
  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(drafts, () => {
    clearTimeout(timer);
    timer = setTimeout(() => (latest.value = review()), PAUSE_MS);
  });
  onScopeDispose(() => clearTimeout(timer));
  return latest;
}

export function countFaults(faults: Fault[], under: CasePath): number {
  return faults.filter(({ path }) => path.length >= under.length && pathsMeet(path, under)).length;
}
