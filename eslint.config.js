import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of the library may import, besides errors.ts. docs/architecture.md draws it. */
const LAYERS = {
  algebra: [],
  formula: ['algebra', 'delimited'],
  tables: [],
  nets: ['algebra', 'options', 'tables'],
  geometry: ['algebra', 'nets'],
  points: ['algebra', 'formula', 'nets'],
  weights: ['algebra', 'formula'],
  criterion: ['algebra', 'nets', 'weights'],
  integration: ['algebra', 'formula', 'points'],
  formats: ['algebra', 'delimited', 'nets', 'points', 'options', 'settings', 'validation'],
  search: ['algebra', 'nets', 'points', 'weights', 'criterion', 'settings'],
  estimate: ['algebra', 'formula', 'nets', 'points', 'weights', 'criterion', 'integration', 'search'],
};

/** The folders and files at the top of the library. */
const PARTS = readdirSync(new URL('src', import.meta.url))
  .map((name) => name.replace(/\.ts$/, ''))
  .filter((name) => name !== 'errors');

/** The folders of the page. Each may import those in later rows, and none of its own row. */
const PAGE_ORDER = [
  ['shell'],
  ['views', 'lessons'],
  ['figures'],
  ['settings'],
  ['files'],
  ['plots', 'results'],
  ['work'],
  ['link', 'storage'],
  ['ui'],
  ['text'],
];

const PAGE_PARTS = readdirSync(new URL('app', import.meta.url)).map((name) => name.replace(/\.tsx?$/, ''));

const NO_NETS = {
  regex: '/src/(?!errors\\.ts$)',
  message: 'Plots and controls know nothing of nets. What does belongs in figures/.',
};

/** The bans on the imports of one folder of the page, beyond those that hold for all of it. */
const PAGE_BANS = {
  views: [{ regex: '^\\./', message: 'A view imports no other. Move what they share to figures/.' }],
  plots: [NO_NETS],
  ui: [NO_NETS],
};

function pageImports(folder, row) {
  const below = PAGE_ORDER.slice(row + 1).flat();
  const others = PAGE_PARTS.filter((part) => part !== folder && !below.includes(part));
  const order = {
    regex: `^(\\.\\./)+(${others.join('|')})(/|\\.tsx?$)`,
    message: `Of the page, ${folder} may import only: ${below.join(', ') || 'nothing'}.`,
  };
  return restrict(`app/${folder}/**`, NO_NODE, order, ...(PAGE_BANS[folder] ?? []));
}

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**'];

const NO_PAGE = {
  regex: '(^|/)app/|^(react|zustand|plotly|comlink|katex)',
  message: 'The library does not know the page.',
};
const NO_NODE = { regex: '^node:|^commander$|(^|/)cli/', message: 'Node is for src/cli alone.' };

const EFFECT_WITHOUT_BRACES = {
  selector: 'CallExpression[callee.name=/^use(Layout)?Effect$/] > ArrowFunctionExpression[expression=true]',
  message:
    'React calls whatever an effect returns, and browsers add results to functions that had none. Use braces.',
};

const PACKED_STATEMENTS = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'One thought to a statement: declare each on its own.',
  },
  {
    selector: ':matches(SpreadElement, JSXSpreadAttribute) > ObjectExpression',
    message: 'Write the properties in place, and let the formatter lay them out.',
  },
];

const restrict = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['{src,app,bench}/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['app/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/switch-exhaustiveness-check': 'error' },
  },
  {
    files: ['app/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'no-restricted-syntax': ['error', EFFECT_WITHOUT_BRACES, ...PACKED_STATEMENTS] },
  },
  {
    files: ['{src,test,e2e,bench}/**'],
    rules: { 'no-restricted-syntax': ['error', ...PACKED_STATEMENTS] },
  },
  {
    files: ['e2e/*.spec.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: '@playwright/test',
          message: 'Take `test` from fixtures.ts, which fails on faults of the page.',
        },
      ],
    },
  },
  restrict('app/**', NO_NODE),
  PAGE_ORDER.flatMap((folders, row) => folders.map((folder) => pageImports(folder, row))),
  restrict('src/**', NO_PAGE, NO_NODE),
  restrict('src/cli/**', NO_PAGE),
  Object.entries(LAYERS).map(([layer, below]) =>
    restrict(`src/${layer}/**`, NO_PAGE, NO_NODE, {
      regex: `^(\\.\\./)+(${PARTS.filter((part) => ![layer, ...below].includes(part)).join('|')})(/|\\.ts$)`,
      message: `${layer} may import only ${['errors', ...below].join(', ')}.`,
    }),
  ),
);
