// Bundles the library's entry points with microbundle, in the one format that the command line names.
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import microbundle from 'microbundle';
import { COMPILED_ENTRIES, libraryBundles } from '../entries.mjs';

const format = process.argv[2];
const extension = format === 'esm' ? 'mjs' : 'cjs';

if (/[,=]/.test(resolve()))
  throw new Error(`microbundle cannot build in ${resolve()}, because it splits the path at "," and "=".`);

/**
 * The modules that are not copied into each bundle, and the bundle that is imported in their place. An alias matches the
 * text of an import, so `guard` is listed once for each relative path by which lib/ imports it.
 */
const SHARED = {
  'rxjs-combine': 'index',
  './guard': 'guard',
  '../../rxjs/guard': 'guard',
  '../../../rxjs/guard': 'guard',
};

await microbundle({
  cwd: '.',
  entries: libraryBundles.map(({ name }) => `${COMPILED_ENTRIES}/${name}.js`),
  format,
  // Each bundle has the name of its entry, and the extension of `module` or `cjs:main` in package.json.
  'pkg-main': true,
  // With .babelrc.cjs, this keeps the syntax as it is. Loose ES5, the default, breaks classes and iteration.
  target: 'node',
  // Each becomes a path such as `./index.mjs`, which works under whatever name the package is installed.
  alias: Object.entries(SHARED)
    .map(([specifier, name]) => `${specifier}=${resolve(COMPILED_ENTRIES, `${name}.${extension}`)}`)
    .join(),
  external: `.*[.]${extension}`,
  // Users minify for themselves. Compressing here would cost class names and the `debugger` in `breakpoint`.
  compress: false,
  sourcemap: false,
  generateTypes: false,
  workers: false,
});

if (format === 'esm') {
  const { makeShakeable } = await import('./shaking.mjs');
  for (const { name } of libraryBundles)
    await writeFile(`dist/${name}.mjs`, makeShakeable(await readFile(`dist/${name}.mjs`, 'utf8')));
}
