import type { CasePath } from '../../src-main/model/case';

/** The values in the like place of other entries, such as the start costs of the other tiers and units. */
export function valuesBeside(read: (path: CasePath) => unknown, path: CasePath): unknown[] {
  let paths: CasePath[] = [[]];
  for (const step of path) {
    paths = paths.flatMap((start) => {
      if (typeof step === 'string') return [[...start, step]];
      const list = read(start);
      return Array.isArray(list) ? list.map((_, index) => [...start, index]) : [];
    });
  }
  return paths.filter((other) => other.some((step, depth) => step !== path[depth])).map(read);
}
