import { reactive } from 'vue';
import { call, type Preferences } from '../api';
import { chosenTheme } from './theme';
import { chosenDecimalMark } from './typed-number';

/** Those that the editors read. The shell loads them before it shows any page. */
export const preferences = reactive<Pick<Preferences, 'heatRateUnit' | 'lastScenarioId'>>({
  heatRateUnit: 'GJ/MWh',
  lastScenarioId: null,
});

function adopt({ theme, decimalMark, heatRateUnit, lastScenarioId }: Preferences): void {
  chosenTheme.value = theme;
  chosenDecimalMark.value = decimalMark;
  Object.assign(preferences, { heatRateUnit, lastScenarioId });
}

export async function loadPreferences(): Promise<void> {
  adopt(await call('preferences.get'));
}

export async function savePreferences(changes: Partial<Preferences>): Promise<void> {
  adopt(await call('preferences.save', changes));
}
