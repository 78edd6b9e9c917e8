import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';
import { layers } from '../../scripts/eslint-layers.mjs';

const config = [
  { files: ['**/*.ts'], languageOptions: { parser: typescript.parser } },
  layers('src-main/model', ['basics', 'features/fuel', 'features/thermal', 'features', 'case']),
];

it.each([
  ['case/a.ts', "import '../features'; import '../basics/sum'; import './b'; import 'zod'", []],
  ['features/thermal/rules/a.ts', "import '../schema'; import '../../fuel'; import '../../../../elsewhere'", []],
  ['features/index.ts', "import './thermal'", []],
  ['basics/a.ts', "import type { Case } from '../case'", ['upwards']],
  ['basics/a.ts', "type Case = import('../case').Case", ['upwards']],
  ['features/fuel/a.ts', "export * from '../thermal/schema'; import('..')", ['upwards', 'upwards']],
  ['features/new/a.ts', '', ['unlisted']],
  ['loose.ts', '', ['unlisted']],
])('%s with "%s" gives %j', (file, code, expected) => {
  const messages = new Linter().verify(code, config, `src-main/model/${file}`);
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
