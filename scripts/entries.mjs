import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Where the build keeps lib/ as JavaScript. */
export const COMPILED = '.scratch/build/lib';

/** The folder there that has a file for each entry point, with the name of its bundle. */
export const COMPILED_ENTRIES = `${COMPILED}/entries`;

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

/** The entry points that come from lib/. */
export const libraryEntryPoints = entryPoints.filter(({ module }) => !module.startsWith('tools/'));

/** The bundles of the library. Its entry points share one more, so that an app has the guards on callbacks once. */
export const libraryBundles = [...libraryEntryPoints, { name: 'guard', module: 'rxjs/guard' }];
