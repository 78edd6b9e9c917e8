/**
 * The numbers in a text that cannot have been written with a decimal comma, such as `1.5` or `25,379.26`. `1.125` could
 * have been, so a test needs figures with other than three decimals. `verbatim` is taken out first.
 */
export function strayNumbers(text: string, verbatim: (string | RegExp)[] = []): string[] {
  const rest = verbatim.reduce<string>((left, words) => left.replaceAll(words, ' '), text);
  const numbers = rest.match(/\d+(?:[.,]\d+)+/g) ?? [];
  return numbers.filter((number) => !/^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/.test(number));
}
