// Builds every entry point as ESM and CommonJS, with one set of declarations.
import { execFile } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { writeDeclarations } from './declarations.mjs';
import { entryPoints } from './entries.mjs';

const cli = createRequire(import.meta.url).resolve('microbundle/dist/cli.js');

// Users minify for themselves. Compressing here would cost class names and the `debugger` in `breakpoint`.
const microbundle = (...args) =>
  promisify(execFile)(process.execPath, [
    cli,
    '--no-pkg-main',
    '--no-compress',
    '--no-sourcemap',
    ...args,
  ]).catch((error) => {
    console.error(error.message);
    process.exit(1);
  });

await rm('dist', { recursive: true, force: true });

for (const { name, module } of entryPoints) {
  const entry = `lib/${module}.ts`;
  // `--target node` and .babelrc keep the syntax as it is. Loose ES5, the default, breaks classes and iteration.
  await Promise.all([
    microbundle(entry, '-o', `dist/${name}.mjs`, '-f', 'esm', '--target', 'node', '--generateTypes', 'false'),
    microbundle(entry, '-o', `dist/${name}.cjs`, '-f', 'cjs', '--target', 'node'),
  ]);
}

await writeDeclarations();
