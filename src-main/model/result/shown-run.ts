import type { Case } from '../case';
import { locate, SIDES } from '../case/fields';
import { sentenceInShownMark, shownMark } from '../words/shown-mark';
import type { Result } from './index';

/** A run to be shown. What the solver said is stored with the point, so that it reads right under any later setting. */
export function runInShownMark<Run extends { case: Case; result?: Result | null; failure?: string | null }>(
  run: Run,
): Run {
  if (shownMark() === '.') return run;
  const named = SIDES.flatMap((side) => locate(side, run.case[side], ({ label }) => label === 'name'));
  const names = named.map(({ value }) => String(value)).filter((name) => /\d[.,]\d/.test(name));
  const shown = (sentence: string) => sentenceInShownMark(sentence, names);
  const reworded = <Item extends { message: string }>(item: Item) => ({ ...item, message: shown(item.message) });
  const { result, failure } = run;
  return {
    ...run,
    failure: failure && shown(failure),
    result: result && {
      ...result,
      notice: result.notice && shown(result.notice),
      causes: result.causes?.map(reworded),
      warnings: result.warnings?.map(reworded),
    },
  };
}
