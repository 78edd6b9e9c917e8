import type { Case, Mode, Unit } from '../../../model/case';
import { transitionBetween } from '../../../model/features/thermal/modes';
import { countOf, listOf } from '../../../model/words';
import { unitPartField } from '../fields';
import { named, type Suspect } from './suspect';
import { ofEachUnit, type UnitSuspect } from './units';

export function modeSuspects(whole: Case): Suspect[] {
  return ofEachUnit(whole, (unit) => [
    ...(unit.modes ?? []).flatMap((mode, k) => rulesOfMode(whole, unit, mode, k)),
    ...unlistedChanges(whole, unit),
  ]);
}

function rulesOfMode(whole: Case, { name }: Unit, mode: Mode, index: number): UnitSuspect[] {
  const rule = (key: 'minHours' | 'canStart' | 'canStop', family: string, label: string, text?: string) => {
    const field = unitPartField(whole, name, `${label} mode ${mode.name}`, 'modes', index, key);
    const lift = (copy: Unit) => delete copy.modes?.[index][key];
    return { family, text: text ?? `${named(field)} (${countOf(mode.minHours ?? 0, 'hour')})`, fields: [field], lift };
  };
  const barred = (what: string) => `the rule that ${name} cannot ${what} mode ${mode.name}`;
  return [
    mode.minHours ? rule('minHours', 'the minimum times in a mode', 'Minimum time in') : [],
    mode.canStart === false ? rule('canStart', 'the modes closed to a start', 'Start into', barred('start into')) : [],
    mode.canStop === false ? rule('canStop', 'the modes closed to a stop', 'Stop from', barred('stop from')) : [],
  ].flat();
}

function unlistedChanges(whole: Case, unit: Unit): UnitSuspect[] {
  const names = (unit.modes ?? []).map(({ name }) => name);
  return names.flatMap((to) => {
    const closed = names.filter((from) => from !== to && !transitionBetween(unit, from, to));
    if (closed.length === 0) return [];
    return {
      family: 'the changes of mode that are not listed',
      text: `the lack of a transition of ${unit.name} from ${listOf(closed)} to ${to}`,
      fields: [unitPartField(whole, unit.name, 'Transitions', 'transitions')],
      lift: (copy: Unit) => copy.transitions?.push(...closed.map((from) => ({ from, to }))),
    };
  });
}
