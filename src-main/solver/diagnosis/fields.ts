import type { Case, CasePath, Scenario, Series, UnitWindow } from '../../model/case';
import { fieldAt } from '../../model/case/fields';
import { capitalise, periodSpan } from '../../model/words';
import { SOURCES } from '../features/supply';
import type { Field } from './reason';

export type UnitKey =
  'minMw' | 'maxMw' | `ramp${'Up' | 'Down'}MwPerHour` | `${'start' | 'stop'}LimitMw` | `min${'Up' | 'Down'}Hours`;

const WINDOW_LABELS = { off: 'Outage', on: 'Must-run', derate: 'Derate', fixed: 'Fixed output' };

export function unitField({ plant }: Case, unit: string, key: UnitKey): Field {
  const index = plant.units.findIndex(({ name }) => name === unit);
  const path = ['plant', 'units', index, key];
  return { label: `${capitalise(fieldAt(path).label)} of ${unit}`, path };
}

export function windowField({ scenario }: Case, window: UnitWindow): Field {
  const label = `${WINDOW_LABELS[window.kind]} of ${window.unit} in ${periodSpan(window.from, window.to)}`;
  return { label, path: ['scenario', 'windows', scenario.windows?.indexOf(window) ?? 0] };
}

export function initialField({ scenario }: Case, unit: string): Field {
  const index = scenario.initial?.findIndex((state) => state.unit === unit) ?? -1;
  return { label: `Initial state of ${unit}`, path: ['scenario', 'initial', ...(index < 0 ? [] : [index])] };
}

export function startCapField({ scenario }: Case, unit: string): Field {
  const index = scenario.startCaps?.findIndex((cap) => cap.unit === unit) ?? 0;
  return { label: `Start cap of ${unit}`, path: ['scenario', 'startCaps', index, 'starts'] };
}

function seriesField(label: string, path: CasePath, series: Series | undefined, period: number): Field[] {
  if (series === undefined) return [];
  if (!Array.isArray(series)) return [{ label, path: ['scenario', ...path] }];
  return [{ label: `${label} in period ${period + 1}`, path: ['scenario', ...path, period] }];
}

export function demandFields({ demandMw }: Scenario, period: number): Field[] {
  return seriesField('Demand', ['demandMw'], demandMw, period);
}

export function reserveFields({ reserve }: Scenario, period: number): Field[] {
  return [
    ...seriesField('Reserve percentage', ['reserve', 'percent'], reserve?.percent, period),
    ...seriesField('Reserve', ['reserve', 'mw'], reserve?.mw, period),
  ];
}

function sourceFields(scenario: Scenario, period: number, side: 'more' | 'less'): Field[] {
  const limits = [...SOURCES].reverse().flatMap((source) => source.limits(scenario)[side]);
  return limits.flatMap(({ label, path, series }) => seriesField(label, path, series, period));
}

/** The inputs that could bring in more power in a period counted from 0. */
export function shortageFields(scenario: Scenario, period: number): Field[] {
  return [...demandFields(scenario, period), ...sourceFields(scenario, period, 'more')];
}

/** The inputs that could take more power away. */
export function surplusFields(scenario: Scenario, period: number): Field[] {
  return [...demandFields(scenario, period), ...sourceFields(scenario, period, 'less')];
}
