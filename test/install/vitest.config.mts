import { defineConfig } from 'vitest/config';

// These install from the registry and package the app, which takes too long for `npm test`.
export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    globalSetup: 'test/e2e/harness/display.ts',
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
