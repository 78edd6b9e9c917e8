import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

// `license` lists the packages in each bundle, from which the third-party notices are written.
const common = { reportCompressedSize: false, license: { fileName: 'bundled-packages.json' } };

// The targets are those of the oldest Electron that the tests run on.
export default defineConfig({
  main: {
    build: {
      ...common,
      target: 'node18',
      rolldownOptions: {
        input: {
          desktop: 'src-main/hosts/desktop/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
          'solver-process': 'src-main/hosts/solver-process.ts',
          'solver-thread': 'src-main/solver/host/thread.ts',
          'solver-worker': 'src-main/solver/host/worker.ts',
          'job-worker': 'src-main/api/jobs/worker.ts',
        },
        output: {
          format: 'cjs',
          entryFileNames: '[name].js',
          // Chunks lie flat, so that each finds the workers and the resources from its own folder.
          chunkFileNames: '[name]-[hash].js',
          // Electron 25 can `require` from the packaged app's archive, but not `import`.
          dynamicImportInCjs: false,
        },
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      rolldownOptions: { input: { preload: 'src-main/hosts/desktop/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    build: {
      ...common,
      target: 'chrome114',
      minify: true,
      rolldownOptions: { input: resolve('src-renderer/index.html') },
    },
  },
});
