import { computed, ref } from 'vue';
import { type DecimalMark, parseTypedNumber } from '../../src-main/model/words/parse-number';
import { takeShownMarkFrom } from '../../src-main/model/words/shown-mark';

const SYSTEM_MARK: DecimalMark = (1.5).toLocaleString().includes(',') ? ',' : '.';

export const markOf = (chosen: DecimalMark | 'system'): DecimalMark => (chosen === 'system' ? SYSTEM_MARK : chosen);

export const chosenDecimalMark = ref<DecimalMark | 'system'>('system');

/** The mark with which every number is shown and copied. Either mark is always read. */
export const decimalMark = computed(() => markOf(chosenDecimalMark.value));
takeShownMarkFrom(() => decimalMark.value);

/** What a person typed where a number belongs: the number, undefined for nothing, or else the text itself. */
export function readTyped(text: string, usualMark = decimalMark.value): number | string | undefined {
  const trimmed = text.trim();
  return trimmed === '' ? undefined : (parseTypedNumber(trimmed, usualMark) ?? trimmed);
}

/** A value as its field shows it: 15 digits, as in Excel, hide the noise of binary arithmetic. */
export function numberText(value: number | string | undefined): string {
  if (typeof value !== 'number') return value ?? '';
  return String(Number(value.toPrecision(15))).replace('.', decimalMark.value);
}
