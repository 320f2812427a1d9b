import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A layer imports only from those before it.
const LAYERS = [
  'values',
  'sql',
  'expressions',
  'plan',
  'scenario',
  'formats',
  'trace',
  'runtime',
  'sources',
  'operators',
  'sandbox',
  'assume',
  'controls',
  'engine',
  'explain',
  'chart',
  'export',
  'lessons',
  'library',
  'worker',
];
const FRONT_ENDS = ['app', 'cli'];
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

const fromLayers = (layers) => `^(\\.\\./)+(${layers.join('|')})/`;

function restrictImports(layer, patterns) {
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const oneWayImports = LAYERS.map((layer, index) =>
  restrictImports(layer, [
    { regex: fromLayers([...LAYERS.slice(index + 1), ...FRONT_ENDS]), message: 'Imports point one way.' },
    { regex: '^(node:|react)', message: 'Only the app and the command line know their platform.' },
  ]),
);

const PAGE_IMPORTS = [
  { regex: fromLayers(['cli']), message: 'Imports point one way.' },
  {
    regex: fromLayers([
      'sql',
      'expressions',
      'plan',
      'runtime',
      'sources',
      'operators',
      'sandbox',
      'assume',
      'controls',
      'engine',
      'library',
    ]),
    allowTypeImports: true,
    message: 'The page parses, plans and runs only in the worker.',
  },
];
const notFrom = (parts) => ({ regex: fromLayers(parts), message: 'The app imports shell → features → session → ui.' });

const appImports = [
  restrictImports('app', PAGE_IMPORTS),
  restrictImports('app/features', [
    ...PAGE_IMPORTS,
    notFrom(['shell']),
    {
      regex: '^\\.\\./[^./]+/',
      message: 'A feature imports no other. Compose them in shell, or share through session or ui.',
    },
  ]),
  restrictImports('app/session', [...PAGE_IMPORTS, notFrom(['shell', 'features'])]),
  restrictImports('app/ui', [...PAGE_IMPORTS, notFrom(['shell', 'features', 'session'])]),
];

// Imports of types alone are erased, and so make no cycle.
const noCycles = {
  files: ['src/**/*.{ts,tsx}'],
  // Queries and expressions nest in each other, so the parser's files call each other, and so do the binder's.
  // A cycle that leaves either folder is still reported.
  ignores: [...TESTS, 'src/sql/parser/**', 'src/plan/query/bind/**'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts', '.tsx'],
    'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
  },
  rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
};

const noModuleState = {
  files: ['src/app/**', 'src/chart/**'],
  ignores: TESTS,
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind="let"]',
        message: 'State belongs in the store, or in the object that owns it.',
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', 'conformance/recorder/target'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/app/**'], ...reactHooks.configs.flat.recommended },
  oneWayImports,
  appImports,
  noCycles,
  noModuleState,
  {
    files: ['src/index.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(\\./(app|cli|worker)/|node:|react)', message: 'The library runs on any platform.' }] },
      ],
    },
  },
  restrictImports('cli', [{ regex: fromLayers(['app', 'worker']), message: 'Imports point one way.' }]),
  {
    files: LAYERS.filter((layer) => layer !== 'worker').map((layer) => `src/${layer}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'localStorage',
        'process',
        'fetch',
        'OffscreenCanvas',
        'Path2D',
      ],
    },
  },
);
