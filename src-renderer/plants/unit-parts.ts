import type { CasePath } from '../../src-main/model/case';
import type { PlantDraft, UnitDraft } from '../../src-main/model/case/draft';
import type { Part } from '../editing/parts';
import { dropModes, splitIntoModes } from './modes';

const CURVE_KEYS = { cost: ['cost'], heat: ['heat', 'fuel'] };

/** The key of the unit that a path leads through, and that of the entry if it is a list. */
const keysOf = ([, list, , key, , entryKey]: CasePath) => (list === 'units' ? [key, entryKey].map(String) : []);
const hasKeys =
  (...wanted: string[]) =>
  (path: CasePath) =>
    wanted.every((key, depth) => keysOf(path)[depth] === key);

function isInCurve(name: keyof typeof CURVE_KEYS, path: CasePath): boolean {
  const [key, entryKey] = keysOf(path);
  return CURVE_KEYS[name].includes(key === 'modes' ? entryKey : key);
}

/** A run-up and start fuel belong to a start tier, so a unit that has none gets one that is free. */
function firstTier(unit: UnitDraft) {
  if (!unit.startCosts?.length) unit.startCosts = [{ afterHours: 0, cost: 0 }];
  return unit.startCosts[0];
}

function listRule(key: 'runDown' | 'forbiddenMw' | 'ambient', label: string): Part<UnitDraft> {
  return {
    id: key,
    label,
    owns: hasKeys(key),
    rule: { isUsed: (unit) => !!unit[key]?.length, remove: (unit) => delete unit[key] },
  };
}

const ownsRunUp = hasKeys('startCosts', 'runUp');
const ownsStartFuel = (path: CasePath) => hasKeys('startFuel')(path) || hasKeys('startCosts', 'fuelGj')(path);

const PARTS: Part<UnitDraft>[] = [
  {
    id: 'modes',
    label: 'Modes',
    owns: (path) => hasKeys('modes')(path) && !isInCurve('cost', path) && !isInCurve('heat', path),
    count: ({ modes }) => modes?.length,
    isShown: ({ modes }) => !!modes,
    rule: { isUsed: ({ modes }) => !!modes, add: splitIntoModes, remove: dropModes },
  },
  { id: 'transitions', label: 'Transitions', owns: hasKeys('transitions'), isShown: ({ modes }) => !!modes },
  { id: 'cost', label: 'Cost curve', owns: (path) => isInCurve('cost', path) },
  { id: 'heat', label: 'Heat curve and fuel', owns: (path) => isInCurve('heat', path) },
  {
    id: 'startCosts',
    label: 'Start costs',
    owns: (path) => hasKeys('startCosts')(path) && !ownsRunUp(path) && !ownsStartFuel(path),
    count: ({ startCosts }) => startCosts?.length,
  },
  {
    id: 'startFuel',
    label: 'Start fuel',
    owns: ownsStartFuel,
    rule: {
      isUsed: ({ startFuel, startCosts = [] }) =>
        !!startFuel || startCosts.some(({ fuelGj }) => (fuelGj ?? null) !== null),
      add: firstTier,
      remove(unit) {
        delete unit.startFuel;
        for (const tier of unit.startCosts ?? []) delete tier.fuelGj;
      },
    },
  },
  {
    id: 'runUp',
    label: 'Run-up',
    owns: ownsRunUp,
    rule: {
      isUsed: ({ startCosts = [] }) => startCosts.some(({ runUp }) => runUp?.length),
      add: firstTier,
      remove: ({ startCosts = [] }) => startCosts.forEach((tier) => delete tier.runUp),
    },
  },
  listRule('runDown', 'Run-down'),
  listRule('forbiddenMw', 'Forbidden ranges'),
  listRule('ambient', 'Ambient table'),
];

/** The tabs of one unit of a plant. */
export function unitParts(unitIndex: number): Part<PlantDraft>[] {
  const onUnit =
    <Answer>(ask: (unit: UnitDraft) => Answer) =>
    ({ units }: PlantDraft) =>
      ask(units[unitIndex]);
  return PARTS.map(({ count, isShown, rule, ...part }) => ({
    ...part,
    count: count && onUnit(count),
    isShown: isShown && onUnit(isShown),
    rule: rule && {
      ...rule,
      isUsed: onUnit(rule.isUsed),
      add: rule.add && onUnit(rule.add),
      remove: onUnit(rule.remove),
    },
  }));
}
