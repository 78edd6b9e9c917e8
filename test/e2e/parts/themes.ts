import { expect } from '@playwright/test';
import type { App } from '../harness/app';

/** Runs axe-core on the screen as it stands, dark and then light. */
export async function checkBothThemes(app: App) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // The themes differ in their colours alone.
    await app.checkAccessibility(colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined);
  }
}
