import { reactive } from 'vue';
import { call, type Preferences } from '../api';
import { chosenTheme } from './theme';
import { chosenDecimalMark, markOf } from './typed-number';

/** Those that the editors read. The shell loads them before it shows any page. */
export const preferences = reactive<Pick<Preferences, 'heatRateUnit' | 'lastScenarioId'>>({
  heatRateUnit: 'GJ/MWh',
  lastScenarioId: null,
});

async function adopt({ theme, decimalMark, heatRateUnit, lastScenarioId }: Preferences): Promise<void> {
  // Sent before the page is drawn again, so that what it then asks for comes with the new mark.
  const told = call('preferences.showNumbersWith', { mark: markOf(decimalMark) });
  chosenTheme.value = theme;
  chosenDecimalMark.value = decimalMark;
  Object.assign(preferences, { heatRateUnit, lastScenarioId });
  await told;
}

export async function loadPreferences(): Promise<void> {
  await adopt(await call('preferences.get'));
}

export async function savePreferences(changes: Partial<Preferences>): Promise<void> {
  await adopt(await call('preferences.save', changes));
}
