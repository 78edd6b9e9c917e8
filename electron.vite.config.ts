import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';

/**
 * An entry marked `?alone=NAME` gets its own copy of all that it imports. One file loads sooner than thirty, and a call
 * into a shared chunk goes through a getter, which slows code that is not yet compiled.
 */
const standingAlone: Plugin = {
  name: 'standing-alone',
  enforce: 'pre',
  async resolveId(source, importer, options) {
    const [mark] = /\?alone=\w+$/.exec(importer ?? source) ?? [];
    if (!mark) return null;
    const found = await this.resolve(source.replace(mark, ''), importer?.replace(mark, ''), options);
    return found && !found.external ? { ...found, id: found.id + mark } : found;
  },
};

// `license` lists the packages in each bundle, from which the third-party notices are written.
const common = { reportCompressedSize: false, license: { fileName: 'bundled-packages.json' } };

// The targets are those of the oldest Electron that the tests run on.
export default defineConfig({
  main: {
    plugins: [standingAlone],
    build: {
      ...common,
      target: 'node18',
      rolldownOptions: {
        input: {
          desktop: 'src-main/hosts/desktop/main.ts',
          cli: 'src-main/hosts/cli/main.ts',
          'solver-process': 'src-main/hosts/solver-process.ts',
          'solver-thread': 'src-main/solver/host/thread.ts',
          'solver-worker': 'src-main/solver/host/worker.ts?alone=worker',
          'job-worker': 'src-main/api/jobs/worker.ts',
        },
        output: {
          format: 'cjs',
          // Half of what a solve has to load would be comments.
          comments: { jsdoc: false, annotation: false },
          // The model is one chunk, for the reasons given at `standingAlone`.
          codeSplitting: {
            groups: [{ name: 'model', test: /(src-main[\\/]model|node_modules[\\/](zod|luxon))[\\/][^?]*$/ }],
          },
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
