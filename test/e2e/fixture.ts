import { expect, test as base } from '@playwright/test';
import { App } from './harness/app';

/**
 * `app` is Stoker, started on a new data folder on the host that the project names: see `App` for what it offers.
 * `page` is its first page; after `app.restart()` use `app.page`.
 */
export const test = base.extend<{ app: App }>({
  app: async ({ browser }, use, testInfo) => {
    const app = new App(browser);
    try {
      await app.start();
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) await keepScreenshot(app, testInfo.outputPath('failure.png'));
    } finally {
      await app.dispose();
    }
    expect(app.errors, 'console errors').toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
  // The desktop project must run where there is no Chromium.
  browser: [
    async ({ playwright, launchOptions, headless }, use, { project }) => {
      const isBrowserHost = project.name === 'browser';
      const browser = isBrowserHost ? await playwright.chromium.launch({ ...launchOptions, headless }) : undefined;
      await use(browser!);
      await browser?.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

async function keepScreenshot(app: App, path: string) {
  try {
    await app.page.screenshot({ path, timeout: 10_000 });
  } catch {
    // The test may have failed with the app closed.
  }
}

export { expect, type App };
