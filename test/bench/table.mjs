/** Starts a Markdown table, and gives the function that prints each row as it is measured. */
export function table(title, headers) {
  const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(headers);
  row(headers.map(() => '---'));
  return row;
}

export const time = (seconds) => (seconds === undefined ? 'none' : seconds.toFixed(seconds < 10 ? 2 : 0));
export const percent = (share) => (share === undefined ? 'no plan' : `${Number((100 * share).toPrecision(2))}%`);
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
