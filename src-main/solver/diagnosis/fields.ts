import type { Case, CasePath, Scenario, Series, UnitWindow } from '../../model/case';
import { fieldAt } from '../../model/case/fields';
import { capitalise } from '../../model/words';
import { SOURCES } from '../features/supply';
import { inPeriod, inSpan } from '../../model/time/period-words';
import type { Field } from './reason';

/** A case whose windows from `firstPin` on are a what-if's pins. */
export interface PinnedCase extends Case {
  firstPin?: number;
}

export type UnitKey =
  'minMw' | 'maxMw' | `ramp${'Up' | 'Down'}MwPerHour` | `${'start' | 'stop'}LimitMw` | `min${'Up' | 'Down'}Hours`;

const WINDOW_LABELS = { off: 'Outage', on: 'Must-run', derate: 'Derate', fixed: 'Fixed output' };

/** Anything within a unit, as in "Run-down of A". */
export function unitPartField({ plant }: Case, unit: string, label: string, ...keys: CasePath): Field {
  const index = plant.units.findIndex(({ name }) => name === unit);
  return { label: `${label} of ${unit}`, path: ['plant', 'units', index, ...keys] };
}

export function unitField(source: Case, unit: string, key: UnitKey): Field {
  return unitPartField(source, unit, capitalise(fieldAt(['plant', 'units', 0, key]).label), key);
}

/** What a window pins its unit to. Undefined for one of the scenario's own. */
export function pinnedTo({ scenario, firstPin = Infinity }: PinnedCase, window: UnitWindow): 'on' | 'off' | undefined {
  if ((scenario.windows?.indexOf(window) ?? -1) < firstPin) return undefined;
  return window.kind === 'on' ? 'on' : 'off';
}

export function windowField(source: PinnedCase, window: UnitWindow): Field {
  const { scenario } = source;
  const pin = pinnedTo(source, window);
  const what = pin ? `Pin that holds ${window.unit} ${pin}` : `${WINDOW_LABELS[window.kind]} of ${window.unit}`;
  const path = ['scenario', 'windows', scenario.windows?.indexOf(window) ?? 0];
  return { label: `${what} ${inSpan(scenario, window.from, window.to)}`, path };
}

export function initialField({ scenario }: Case, unit: string): Field {
  const index = scenario.initial?.findIndex((state) => state.unit === unit) ?? -1;
  return { label: `Initial state of ${unit}`, path: ['scenario', 'initial', ...(index < 0 ? [] : [index])] };
}

export function startCapField({ scenario }: Case, unit: string): Field {
  const index = scenario.startCaps?.findIndex((cap) => cap.unit === unit) ?? 0;
  return { label: `Start cap of ${unit}`, path: ['scenario', 'startCaps', index, 'starts'] };
}

export function seriesField(
  scenario: Scenario,
  label: string,
  path: CasePath,
  series: Series | undefined,
  period: number,
): Field[] {
  if (series === undefined) return [];
  if (!Array.isArray(series)) return [{ label, path: ['scenario', ...path] }];
  return [{ label: `${label} ${inPeriod(scenario, period)}`, path: ['scenario', ...path, period] }];
}

export function demandFields(scenario: Scenario, period: number): Field[] {
  return seriesField(scenario, 'Demand', ['demandMw'], scenario.demandMw, period);
}

export function reserveFields(scenario: Scenario, period: number): Field[] {
  return [
    ...seriesField(scenario, 'Reserve percentage', ['reserve', 'percent'], scenario.reserve?.percent, period),
    ...seriesField(scenario, 'Reserve', ['reserve', 'mw'], scenario.reserve?.mw, period),
  ];
}

export function ambientFields(source: Case, unit: string, period: number): Field[] {
  const { scenario } = source;
  return [
    ...seriesField(scenario, 'Temperature', ['ambientCelsius'], scenario.ambientCelsius, period),
    unitPartField(source, unit, 'Ambient table', 'ambient'),
  ];
}

function sourceFields(scenario: Scenario, period: number, side: 'more' | 'less'): Field[] {
  const limits = [...SOURCES].reverse().flatMap((source) => source.limits(scenario)[side]);
  return limits.flatMap(({ label, path, series }) => seriesField(scenario, label, path, series, period));
}

/** The inputs that could bring in more power in a period counted from 0. */
export function shortageFields(scenario: Scenario, period: number): Field[] {
  return [...demandFields(scenario, period), ...sourceFields(scenario, period, 'more')];
}

/** The inputs that could take more power away. */
export function surplusFields(scenario: Scenario, period: number): Field[] {
  return [...demandFields(scenario, period), ...sourceFields(scenario, period, 'less')];
}
