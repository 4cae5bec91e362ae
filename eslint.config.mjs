import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import combine from 'rxjs-combine/eslint';
import ts from 'typescript-eslint';

// Imports run only downward: a folder may import only from those that come before it in this list.
const layers = ['types', 'core', 'runtime', 'sources', 'subscribers', 'operators', 'async', 'http'];
const entries = ['rxjs', 'edges', 'testing', 'tools'];
const tools = ['analysis', 'migrate', 'rules', 'eslint', 'cli'];

const forbidding = (folder, others) => ({
  files: [`lib/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^rxjs/internal', message: "Use RxJS's public API." },
          {
            regex: `^(\\.\\./)+(${['index', ...others].join('|')})\\b`,
            message: 'Imports run only downward.',
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'coverage', '.scratch'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^_([A-Z].*)?$', argsIgnorePattern: '^_+$' },
      ],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['lib/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // The plugin comes from the last build.
  {
    files: ['examples/**'],
    // It has a bug on purpose, for `check` to find.
    ignores: ['examples/settings-app/**'],
    extends: [combine.configs.adopt],
    languageOptions: { parserOptions: { project: 'spec/types/tsconfig.json' } },
  },
  layers.map((layer, index) => forbidding(layer, [...layers.slice(index + 1), ...entries])),
  // The edges guard their callbacks as RxJS's names do.
  entries.map((entry) =>
    forbidding(
      entry,
      entries.filter((other) => entry !== 'edges' || other !== 'rxjs'),
    ),
  ),
  tools.map((tool, index) => forbidding(`tools/${tool}`, [...layers, ...entries, ...tools.slice(index + 1)])),
);
