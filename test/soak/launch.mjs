// `npm run soak`
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../support/bundle.mjs';

await import(pathToFileURL(await bundle(path.join(import.meta.dirname, 'main.ts'))).href);
