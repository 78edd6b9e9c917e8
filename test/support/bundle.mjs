import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';

/** Bundles a script with the source as it stands, so that later edits cannot reach it. The file goes with the process. */
export async function bundle(entry) {
  // From under node_modules, the bundle finds HiGHS.
  const cache = path.join(import.meta.dirname, '../../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const outDir = mkdtempSync(path.join(cache, 'bundle-'));
  process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
  await build({
    configFile: false,
    logLevel: 'warn',
    build: { ssr: entry, outDir, rolldownOptions: { output: { entryFileNames: 'script.mjs' } } },
  });
  return path.join(outDir, 'script.mjs');
}
