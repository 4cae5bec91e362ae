import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Where the build keeps lib/ as JavaScript. */
export const COMPILED = '.scratch/build/lib';

const HOMES = {
  eslint: 'tools/',
  angular: 'edges/',
  ngrx: 'edges/',
  ajax: 'edges/',
  fetch: 'edges/',
  webSocket: 'edges/',
};

/** The entry points, as `exports` in package.json lists them. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => {
    const folder = path.slice(2);
    const module = `${HOMES[folder.split('/')[0]] ?? ''}${folder}/index`.replace(/^\//, '');
    return { name: folder.replace('/', '-') || 'index', module, types: `dist/types/${module}.d.ts` };
  });

/** The launcher in `bin`, and what it loads. They are CommonJS only. */
export const commands = [
  { name: 'cli', module: 'tools/cli/index' },
  { name: 'commands', module: 'tools/cli/commands/index' },
];
