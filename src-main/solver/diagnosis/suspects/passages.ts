import type { Case, InitialState, Step, Unit } from '../../../model/case';
import { describeSteps } from '../../../model/features/thermal/steps';
import { countOf } from '../../../model/words';
import { initialField, unitPartField } from '../fields';
import { named, type Suspect } from './suspect';
import { ofEachUnit, type UnitSuspect } from './units';

/** Run-ups and run-downs. Those under way come last, being the day's own inputs. */
export function passageSuspects(whole: Case): Suspect[] {
  const { initial = [] } = whole.scenario;
  return [
    ...ofEachUnit(whole, (unit) => passagesOf(whole, unit)),
    ...initial.flatMap((state) => underWay(whole, state)),
  ];
}

/** As in "Run-up after 8 hours off". */
export function runUpLabel({ startCosts = [] }: Unit, tier: number): string {
  return startCosts.length > 1 ? `Run-up after ${countOf(startCosts[tier].afterHours, 'hour')} off` : 'Run-up';
}

function passagesOf(whole: Case, unit: Unit): UnitSuspect[] {
  const passage = (
    family: string,
    label: string,
    steps: Step[] = [],
    keys: (string | number)[],
    lift: UnitSuspect['lift'],
  ) => {
    const field = unitPartField(whole, unit.name, label, ...keys);
    const text = `${named(field)} (${describeSteps(steps)})`;
    return steps.length > 0 ? [{ family, text, fields: [field], lift, givesOutput: true }] : [];
  };
  const runUps = (unit.startCosts ?? []).flatMap(({ runUp }, k) =>
    passage(
      'the run-ups',
      runUpLabel(unit, k),
      runUp,
      ['startCosts', k, 'runUp'],
      (copy) => delete copy.startCosts?.[k].runUp,
    ),
  );
  return [...passage('the run-downs', 'Run-down', unit.runDown, ['runDown'], (copy) => delete copy.runDown), ...runUps];
}

function underWay(whole: Case, { unit, hours, onInHours, runningDown }: InitialState): Suspect[] {
  const passage = (key: 'onInHours' | 'runningDown', what: string, detail: string): Suspect => ({
    family: `the ${what}s under way`,
    text: `the ${what} that ${unit} has under way (${detail})`,
    fields: [initialField(whole, unit)],
    units: [unit],
    lift: ({ scenario }) => delete scenario.initial?.find((state) => state.unit === unit)?.[key],
    givesOutput: true,
  });
  return [
    runningDown ? passage('runningDown', 'run-down', `it stopped ${countOf(hours, 'hour')} ago`) : [],
    onInHours === undefined ? [] : passage('onInHours', 'run-up', `it comes on in ${countOf(onInHours, 'hour')}`),
  ].flat();
}
