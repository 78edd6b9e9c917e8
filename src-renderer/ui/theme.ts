import { readonly, ref } from 'vue';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const dark = ref(darkQuery.matches);
darkQuery.addEventListener('change', (event) => (dark.value = event.matches));

export const isDark = readonly(dark);

/** The value of a design token such as `--accent`, for a canvas. What reads it runs again when the theme changes. */
export function token(name: `--${string}`): string {
  void dark.value;
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
