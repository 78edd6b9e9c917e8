import type { CasePath } from '../../src-main/model/case';

/** Something that few plants or days have. It takes room only where it is used, or has just been asked for. */
export interface Rule<Draft> {
  isUsed: (draft: Draft) => boolean;
  /** What the draft needs before the rule can be typed in. */
  add?: (draft: Draft) => void;
  remove: (draft: Draft) => void;
}

/** A tab of an editor. A field belongs to the first part that owns its path. */
export interface Part<Draft> {
  id: string;
  label: string;
  owns: (path: CasePath) => boolean;
  count?: (draft: Draft) => number | undefined;
  /** For a part that has nothing to show without a rule's values, even when it is asked for. */
  isShown?: (draft: Draft) => boolean;
  rule?: Rule<Draft>;
}

/** The paths that lead through one of these keys of the plant or the scenario. */
export function underKeys(...keys: string[]): Part<unknown>['owns'] {
  return ([, key]) => keys.includes(String(key));
}

/** The part for a list that the plant or the scenario may hold. */
export function listPart<Draft>(key: keyof Draft & string, label: string): Part<Draft> {
  const count = (draft: Draft) => (draft[key] as unknown[] | undefined)?.length;
  return {
    id: key,
    label,
    owns: underKeys(key),
    count,
    rule: { isUsed: (draft) => !!count(draft), remove: (draft) => delete draft[key] },
  };
}
