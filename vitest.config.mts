import { defineConfig } from 'vitest/config';

// A refused plan, or a bound above a checked plan, then fails the test, also in the processes that it starts.
process.env.STOKER_STRICT_SOLVER = '1';

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], exclude: ['test/install/**'], testTimeout: 120_000, maxWorkers: '100%' },
});
