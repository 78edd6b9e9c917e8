import { onScopeDispose, shallowRef, watch, type WatchSource } from 'vue';
import type { Fault } from '../../src-main/model/case';
import { withoutKeys } from '../../src-main/model/validation/without-keys';
import { readingsOf } from '../ui/number-doubt';
import { numberText } from '../ui/typed-number';

export interface Review {
  faults: Fault[];
  warnings: Fault[];
}

/** Long enough for the edit to be drawn first, and for a run of keystrokes to be reviewed once. */
const PAUSE_MS = 120;

/** A fault as the screen says it. */
export function screenWords({ path, message }: Fault): string {
  const worded = message.replace(/must be a (?:whole )?number, not "([^"]+)"/, (words, text: string) => {
    const readings = readingsOf(text);
    return readings
      ? `is "${text}", which can mean ${numberText(readings.thousands)} or ${numberText(readings.decimal)}`
      : words;
  });
  return withoutKeys({ path, message: worded });
}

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
