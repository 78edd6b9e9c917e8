import { computed, ref, watchEffect } from 'vue';
import type { Preferences } from '../api';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = ref(darkQuery.matches);
darkQuery.addEventListener('change', (event) => (systemIsDark.value = event.matches));

export const chosenTheme = ref<Preferences['theme']>('system');
export const isDark = computed(() =>
  chosenTheme.value === 'system' ? systemIsDark.value : chosenTheme.value === 'dark',
);

// At once, so that the tokens have changed by the time that a chart reads them.
watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'), { flush: 'sync' });

/** The value of a design token such as `--accent`, for a canvas. What reads it runs again when the theme changes. */
export function token(name: `--${string}`): string {
  void isDark.value;
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
