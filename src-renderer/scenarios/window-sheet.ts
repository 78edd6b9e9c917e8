import type { UnitWindow } from '../../src-main/model/case';
import type { Draft, ScenarioDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { WINDOW_KINDS } from '../../src-main/model/features/thermal/state-fields';
import type { PeriodTime } from '../../src-main/model/time';
import { declaredColumn } from '../editing/declared';
import { eachRow, type Sheet } from '../editing/sheet';
import { clockColumn, endColumn } from './span-columns';

export type WindowKind = UnitWindow['kind'];
export type WindowDraft = Draft<UnitWindow>;

const WINDOWS = ['scenario', 'windows'];

export const KINDS = Object.keys(WINDOW_KINDS) as WindowKind[];
export const KIND_LABELS = Object.fromEntries(KINDS.map((kind) => [kind, WINDOW_KINDS[kind].heading]));

export const needsOutput = (kind: WindowKind) => kind === 'derate' || kind === 'fixed';

export function windowSheet(unitNames: string[], times: PeriodTime[]): Sheet<ScenarioDraft> {
  const windowAt = ({ windows = [] }: ScenarioDraft, row: number) => windows[row];
  const field = (key: keyof UnitWindow, width: number) => declaredColumn<ScenarioDraft>(WINDOWS, key, width);

  return {
    columns: [
      { ...field('unit', 130), text: true, choices: unitNames },
      {
        ...field('kind', 92),
        text: true,
        choices: Object.values(KIND_LABELS),
        read: (scenario, row) => KIND_LABELS[windowAt(scenario, row).kind],
        write(scenario, row, value) {
          const kind = KINDS.find((kind) => KIND_LABELS[kind] === value || kind === String(value).toLowerCase());
          if (!kind) return false;
          const window = windowAt(scenario, row);
          Object.assign(window, { kind, mw: needsOutput(kind) ? window.mw : undefined });
          return true;
        },
      },
      endColumn(WINDOWS, 'from', times),
      endColumn(WINDOWS, 'to', times),
      { ...field('mw', 70), locked: (scenario, row) => !needsOutput(windowAt(scenario, row).kind) },
      clockColumn(WINDOWS, times),
    ],
    rowCount: ({ windows = [] }) => windows.length,
    growth: {
      addRows: eachRow((scenario) =>
        (scenario.windows ??= []).push({ unit: '', kind: 'off', from: 1, to: times.length }),
      ),
      mostRows: LIMITS.windows,
      prompt: 'Type a unit',
    },
    lists: [{ path: WINDOWS, column: 0 }],
    removeRows: ({ windows }, first, count) => windows?.splice(first, count),
  };
}
