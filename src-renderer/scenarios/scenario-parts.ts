import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { holdsSeries } from '../../src-main/model/case/fields';
import { STATE_KEYS } from '../../src-main/model/case/starting-state';
import { listPart, type Part, underKeys } from '../editing/parts';
import { FUEL_KEYS } from './fuel-parts';
import { seriesIn, seriesOf, type SeriesSpec } from './series';

const OTHER_PARTS: Part<ScenarioDraft>[] = [
  { id: 'windows', label: 'Outages and must-run', owns: underKeys('windows'), count: ({ windows }) => windows?.length },
  { id: 'initial', label: 'Initial state', owns: underKeys(...STATE_KEYS, 'startCaps') },
  { id: 'prices', label: 'Fuel and CO2', owns: underKeys(...FUEL_KEYS) },
  listPart('reserveProducts', 'Reserve products'),
];

/** It has each series that no other tab claims. */
const FORECAST: Part<ScenarioDraft> = {
  id: 'forecast',
  label: 'Forecast',
  owns: (path) => holdsSeries(String(path[1])) && !OTHER_PARTS.some(({ owns }) => owns(path)),
};

export const SCENARIO_PARTS = [FORECAST, ...OTHER_PARTS];

/**
 * The forecast's columns. A temperature has one where it has an effect, and a rare series where it is asked for.
 * Standing rates come last, so that what changes each day is on screen.
 */
export function forecastSeries(scenario: ScenarioDraft, { units }: PlantDraft): SeriesSpec[] {
  const shown = seriesOf(scenario).filter((spec) => {
    if (!FORECAST.owns(spec.path)) return false;
    if (seriesIn(scenario, spec) !== undefined) return true;
    return spec.path[1] === 'ambientCelsius'
      ? units.some(({ ambient }) => ambient?.length)
      : !spec.field.editor?.isRare;
  });
  return shown.sort((a, b) => Number(!!a.field.editor?.fillsDown) - Number(!!b.field.editor?.fillsDown));
}
