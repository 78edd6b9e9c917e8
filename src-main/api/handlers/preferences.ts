import { showNumbersWith } from '../../files/thread-mark';
import { DEFAULT_EXPORT_OPTIONS } from '../../model/options/export-options';
import type { Store } from '../../store/store';
import type { preferenceCalls, Preferences } from '../contract/preferences';
import type { Handlers } from '../handler';

const DEFAULTS: Preferences = {
  ...DEFAULT_EXPORT_OPTIONS,
  theme: 'system',
  decimalMark: 'system',
  heatRateUnit: 'GJ/MWh',
  lastScenarioId: null,
};

function readPreferences(store: Store): Preferences {
  const preferences = { ...DEFAULTS, ...store.preferences.get() };
  const scenario = store.scenarios.find(preferences.lastScenarioId ?? 0) ?? store.scenarios.list().at(0);
  return { ...preferences, lastScenarioId: scenario?.id ?? null };
}

export const preferenceHandlers: Handlers<typeof preferenceCalls> = {
  'preferences.get': (_, { store }) => readPreferences(store),
  'preferences.save': (changes, { store }) => {
    store.preferences.save(changes);
    return readPreferences(store);
  },
  'preferences.showNumbersWith': ({ mark }) => showNumbersWith(mark),
};
