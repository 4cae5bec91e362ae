import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Where the build keeps lib/ as JavaScript. */
export const COMPILED = '.scratch/build/lib';

/** The entry points, as `exports` in package.json lists them. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => {
    const folder = path.slice(2);
    const module = folder ? `${folder}/index` : 'index';
    return { name: folder || 'index', module, types: `dist/types/${module}.d.ts` };
  });

export const commands = [];
