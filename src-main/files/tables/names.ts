/** Without case, accents, or the difference between the Turkish dotted and dotless i. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/ı/g, 'i').replace(/\s+/g, ' ').trim();
}

/** A name as folded words: `HourEnding_UTC` gives `hour ending utc`. */
export function wordsOf(name: string): string {
  return fold(name.replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 '))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** A test for any of some whole words, written as alternatives of a regular expression. */
export function anyWord(alternatives: string): (name: string) => boolean {
  const pattern = new RegExp(`(?:^| )(?:${alternatives})(?: |$)`);
  return (name) => pattern.test(wordsOf(name));
}

/** The names that a user's text points at: those that equal it, or else those that contain it. */
export function matchNames(wanted: string, names: readonly string[]): string[] {
  if (names.includes(wanted)) return [wanted];
  const folded = fold(wanted);
  const equal = names.filter((name) => fold(name) === folded);
  return equal.length > 0 ? equal : names.filter((name) => fold(name).includes(folded));
}
