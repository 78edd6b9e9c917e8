import { defineConfig } from '@playwright/test';
import journeys from '../../playwright.config';

// One window at a time, so that nothing else takes the cores.
export default defineConfig({
  ...journeys,
  testDir: '.',
  globalSetup: '../e2e/harness/display.ts',
  timeout: 900_000,
  workers: 1,
  projects: journeys.projects!.slice(0, 1).map(({ name }) => ({ name, testMatch: 'app.{bench,screenshot}.ts' })),
});
