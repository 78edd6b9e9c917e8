import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/eslint-layers.mjs';

const folders = (names, message) => ({ regex: `^\\.\\.?/(.*/)?(${names.join('|')})(/|$)`, message });
const upwards = (...names) => folders(names, 'Imports point one way: hosts, api, store/files/reports/solver, model.');
const electron = { regex: '^electron(/|$)', message: 'Only hosts/desktop imports electron.' };
const sqlite = { regex: '^better-sqlite3$', message: 'Only the store uses SQLite.' };
const node = { regex: '^node:', message: 'This code also runs in the renderer, which has no Node.' };
const network = {
  regex: '^(node:)?(https?|http2|net|tls|dns|dgram)(/|$)',
  message: 'Stoker makes no network request.',
};
const renderer = folders(['src-renderer'], 'The main process never imports the renderer.');

const unawaitedProperty = {
  selector: ":not(AwaitExpression) > CallExpression[callee.object.name='fc'][callee.property.name=/^(assert|check)$/]",
  message: 'Await it, or the test ends before the property can fail.',
};

const unsafeOnWindows = {
  selector: 'ImportSpecifier[imported.name=/^(rmSync|cpSync|renameSync)$/]',
  message: 'Use files/held-files.ts: on Windows these fail on a held file, or under a name that is not ASCII.',
};

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

/** A folder imports only those before it. */
const SOLVER_ORDER = [
  'math',
  'problem',
  ...['demand', 'reserve', 'fuel', 'crews', 'products', 'thermal', 'stores', 'supply'].map(
    (feature) => `features/${feature}`,
  ),
  'features',
  'dispatch',
  'goal',
  'milp',
  'dual',
  'heuristics',
  'search',
  'methods/fmsg',
  'methods/lr',
  'methods/milp',
  'diagnosis',
  'host',
];

const MODEL_ORDER = [
  'basics',
  'options',
  'words',
  'time',
  'declarations',
  ...[
    'general',
    'fuel',
    'thermal',
    'stores',
    'products',
    'reserve',
    'renewables',
    'market',
    'imbalance',
    'caps',
    'crews',
  ].map((feature) => `features/${feature}`),
  'features',
  'case',
  'validation',
  'warnings',
  'plan',
  'checker',
  'meters',
  'explain',
  'result',
  'compare',
  'desk',
  'replan',
  'review',
];

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-restricted-syntax': ['error', unawaitedProperty],
      'max-lines': ['error', 300],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['bin/**', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src-renderer/**/*.{ts,vue}'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    // The type checker knows the names that are defined; users' text must never become markup.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error' },
  },
  { files: ['src-main/**'], rules: { 'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'EventSource'] } },
  { files: ['src-main/**'], rules: { 'no-restricted-syntax': ['error', unsafeOnWindows] } },
  layers('src-main/model', MODEL_ORDER),
  layers('src-main/solver', SOLVER_ORDER),
  forbid('src-main/hosts/**', renderer, network, electron, sqlite),
  forbid('src-main/hosts/desktop/**', renderer, network, sqlite),
  forbid('src-main/hosts/browser/**', renderer, electron, sqlite),
  forbid('src-main/api/**', renderer, network, electron, sqlite, upwards('hosts')),
  forbid('src-main/store/**', renderer, network, electron, upwards('hosts', 'api', 'solver', 'reports')),
  forbid(
    'src-main/{files,reports}/**',
    renderer,
    network,
    electron,
    sqlite,
    upwards('hosts', 'api', 'store', 'solver'),
  ),
  forbid(
    'src-main/solver/**',
    renderer,
    network,
    electron,
    sqlite,
    upwards('hosts', 'api', 'store', 'files', 'reports'),
  ),
  forbid(
    'src-main/charts/**',
    renderer,
    electron,
    sqlite,
    node,
    upwards('hosts', 'api', 'store', 'files', 'reports', 'solver'),
  ),
  forbid(
    'src-main/model/**',
    renderer,
    electron,
    sqlite,
    node,
    upwards('hosts', 'api', 'store', 'files', 'reports', 'solver', 'charts'),
  ),
  forbid(
    'src-renderer/**/*.{ts,vue}',
    electron,
    sqlite,
    node,
    {
      regex: 'src-main/(?!model/|charts/|api/contract)',
      message: "The renderer imports the model, charts and the contract's types.",
    },
    { regex: 'src-main/api/contract', allowTypeImports: true, message: 'Import only the types of the contract.' },
  ),
);
