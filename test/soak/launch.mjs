// `npm run soak`: bundles the soak with the solver's source as it stands, so that later edits cannot reach a running soak.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

// From under node_modules, the bundle finds HiGHS.
const cache = path.join(import.meta.dirname, '../../node_modules/.cache');
mkdirSync(cache, { recursive: true });
const outDir = mkdtempSync(path.join(cache, 'soak-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: path.join(import.meta.dirname, 'main.ts'),
    outDir,
    rolldownOptions: { output: { entryFileNames: 'soak.mjs' } },
  },
});
await import(pathToFileURL(path.join(outDir, 'soak.mjs')).href);
