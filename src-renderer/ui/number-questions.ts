import { onScopeDispose, shallowReactive } from 'vue';
import { listOf } from '../../src-main/model/words';
import { type Reading, readingsOf } from './number-doubt';
import { numberText } from './typed-number';

/** Texts in one column or field that wait for the user to say which way they are read. */
export interface NumberQuestion {
  place: string;
  texts: string[];
  answer: (reading: Reading) => void;
}

const MOST_QUOTED = 3;

/** Of each grid and field on screen, the way to its open question. */
export const askers = shallowReactive(new Set<() => NumberQuestion | undefined>());

export function useNumberQuestion(question: () => NumberQuestion | undefined): void {
  askers.add(question);
  onScopeDispose(() => askers.delete(question));
}

export function questionWords({ place, texts }: NumberQuestion): string {
  const quoted = texts.map((text) => `"${text}"`);
  return `${place}: ${listOf(quoted, MOST_QUOTED)} can be read in two ways. Which is meant?`;
}

export function answerWords({ texts }: NumberQuestion, reading: Reading): string {
  const shown = texts.slice(0, 2).map((text) => numberText(readingsOf(text)?.[reading]));
  return texts.length > 2 ? `${shown.join('; ')}; …` : shown.join(' and ');
}
