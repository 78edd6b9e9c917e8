import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { DecimalMark } from '../model/words/parse-number';
import { takeShownMarkFrom } from '../model/words/shown-mark';

const KEY = 'decimalMark';

/** Sets the mark of this thread, and of those that it starts from now on. */
export function showNumbersWith(mark: DecimalMark): void {
  setEnvironmentData(KEY, mark);
  inheritShownMark();
}

/** The first call of a worker whose words a person will read. */
export function inheritShownMark(): void {
  const mark = getEnvironmentData(KEY) === ',' ? ',' : '.';
  takeShownMarkFrom(() => mark);
}
