import js from '@eslint/js';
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
  restrictImports('app', [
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
        'engine',
        'library',
      ]),
      allowTypeImports: true,
      message: 'The page parses, plans and runs only in the worker.',
    },
  ]),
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
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'process', 'fetch'],
    },
  },
);
