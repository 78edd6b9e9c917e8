import type { Series } from '../../basics/series';
import type { AmbientRow } from './schema';

export type AmbientFactor = 'maxFactor' | 'heatFactor';

/** A factor at a temperature: straight between the rows, and flat beyond them. */
export function factorAt(rows: AmbientRow[], factor: AmbientFactor, celsius: number): number {
  const next = rows.findIndex((row) => row.celsius >= celsius);
  if (next <= 0) return rows.at(next)?.[factor] ?? 1;
  const [colder, warmer] = [rows[next - 1], rows[next]];
  const share = (celsius - colder.celsius) / (warmer.celsius - colder.celsius);
  return (1 - share) * (colder[factor] ?? 1) + share * (warmer[factor] ?? 1);
}

/** A factor in each period. Without a table or a temperature it is 1. */
export function factorSeries(
  rows: AmbientRow[] | undefined,
  factor: AmbientFactor,
  celsius: Series | undefined,
): Series {
  if (!rows?.length || celsius === undefined) return 1;
  const at = (value: number) => factorAt(rows, factor, value);
  return Array.isArray(celsius) ? celsius.map(at) : at(celsius);
}
