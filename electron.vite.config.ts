import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const landed = (entries: Record<string, string>) =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));

// The targets are those of the oldest Electron that the tests run on.
export default defineConfig({
  main: {
    build: {
      target: 'node18',
      reportCompressedSize: false,
      rolldownOptions: {
        input: landed({
          desktop: 'src-main/hosts/desktop/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
          ...(existsSync('src-main/solver/index.ts') && { 'solver-process': 'src-main/hosts/solver-process.ts' }),
          'solver-worker': 'src-main/solver/worker.ts',
          'report-worker': 'src-main/reports/worker.ts',
        }),
        // Chunks lie flat, so that each finds the workers and the resources from its own folder.
        output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      rolldownOptions: { input: { preload: 'src-main/hosts/desktop/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  ...(existsSync('src-renderer/index.html') && {
    renderer: {
      root: 'src-renderer',
      plugins: [vue()],
      build: {
        target: 'chrome114',
        minify: true,
        reportCompressedSize: false,
        rolldownOptions: { input: resolve('src-renderer/index.html') },
      },
    },
  }),
});
