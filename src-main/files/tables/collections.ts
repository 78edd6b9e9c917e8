export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first of the values that occur most often. */
export function commonest<Value>(values: Value[]): Value | undefined {
  return [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

export const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];
export const sortedDistinct = (values: number[]): number[] => distinct(values).sort((a, b) => a - b);

/** `Math.max(...values)` overflows the stack on a year of rows. */
export const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), -Infinity);
export const smallest = (values: number[]): number => values.reduce((least, value) => Math.min(least, value), Infinity);

const SAMPLE_HALF = 300;

/** The first items and an even spread of the rest: enough to tell what a column holds. */
export function sampleOf<Item>(items: Item[]): Item[] {
  const stride = Math.ceil(items.length / SAMPLE_HALF) | 1;
  return items.filter((_, index) => index < SAMPLE_HALF || index % stride === 0);
}
