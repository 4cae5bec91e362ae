import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import globals from 'globals';
import combine from 'rxjs-combine/eslint';
import ts from 'typescript-eslint';

// Imports run only downward: a folder may import only from those that come before it in this list.
const layers = ['types', 'core', 'runtime', 'sources', 'subscribers', 'operators', 'async', 'http'];
const entries = ['rxjs', 'edges', 'testing'];

// The same for the tools, and for the parts of their analysis and models.
// Folders in one inner list do not import each other.
const tools = [
  ['version.ts', 'models'],
  ['project'],
  ['analysis'],
  ['edits'],
  ['check', 'migrate'],
  ['eslint'],
  ['cli'],
];
const analysis = [
  ['domain'],
  ['engine'],
  ['streams'],
  ['javascript'],
  ['angular'],
  ['interpreter.ts'],
  ['queries'],
  ['index.ts'],
];

const models = [
  ['model.ts'],
  ['library.ts', 'librarySymbol.ts', 'typedEntries.ts'],
  ['libraries', 'angularTemplates.ts', 'userEntry.ts'],
  ['registry.ts'],
];

// Each zone lists what may be imported, so a folder that is missing from a list cannot be used until it has its place.
const downward = (root, levels) =>
  levels.flatMap((level, index) =>
    level.map((name) => ({
      target: `${root}/${name}`,
      from: root,
      except: [name, ...levels.slice(0, index).flat()].map((allowed) => `./${allowed}`),
      message: 'Imports run only downward, in the order that eslint.config.mjs lists.',
    })),
  );

const zones = [
  ...downward('tools', tools),
  ...downward('tools/analysis', analysis),
  ...downward('tools/models', models),
  {
    target: ['project', 'analysis/domain', 'analysis/engine', 'analysis/streams', 'analysis/javascript'].map(
      (name) => `tools/${name}`,
    ),
    from: 'tools/models/libraries/angular.ts',
    message: 'What only Angular needs belongs in analysis/angular.',
  },
  {
    target: 'tools/check/fixes/flow',
    from: 'tools/check/fixes/safety',
    message: 'Imports run only downward.',
  },
  {
    target: tools
      .flat()
      .filter((name) => name !== 'analysis')
      .map((name) => `tools/${name}`),
    from: 'tools/analysis',
    except: ['./index.ts'],
    message: 'Import the analysis through its index.ts.',
  },
  {
    target: 'tools',
    from: 'lib',
    message: 'The tools import nothing from the library.',
  },
  { target: 'lib', from: 'tools', message: 'The library imports nothing from the tools.' },
];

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
  { ignores: ['dist', 'coverage', '.scratch', 'site/dist', 'site/.vitepress/cache'] },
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
    files: ['lib/**', 'tools/**'],
    ignores: ['tools/spec/**'],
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
  {
    files: ['lib/**', 'tools/**'],
    // The compiler-only declarations in there refer to each other by nature.
    ignores: ['lib/types/**', 'tools/spec/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
);
