import { defineConfig } from '@playwright/test';
import { findChromium, findHosts } from './scripts/find-windows.cjs';

// A refused plan, or a bound above a checked plan, then fails the test, also in the processes that it starts.
process.env.STOKER_STRICT_SOLVER = '1';

// Every spec runs on both hosts, unless it is named *.desktop.spec.ts or *.browser.spec.ts. Build first.
// Plain `npm test` runs only the tests with @core in their title.
export default defineConfig({
  testDir: 'test/e2e',
  globalSetup: './test/e2e/harness/display.ts',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 720 },
    // Without a graphics card, drawing in software is far cheaper than emulating one.
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu'] },
  },
  projects: findHosts().map((host, at) => ({
    name: host,
    // Only the first host runs axe, so on the other a test of nothing else would check nothing.
    grepInvert: at > 0 ? /@axe/ : undefined,
    testMatch: '*.spec.ts',
    testIgnore: host === 'desktop' ? '*.browser.spec.ts' : '*.desktop.spec.ts',
  })),
});
