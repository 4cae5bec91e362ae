// Builds every entry point as ESM and CommonJS, with one set of declarations.
import { execFile } from 'node:child_process';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { writeDeclarations } from './declarations.mjs';
import { entryPoints } from './entries.mjs';

const EXTERNAL = ['rxjs', 'rxjs-combine', 'typescript'];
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

/** `--target node` and .babelrc keep the syntax as it is. Loose ES5, the default, breaks classes and iteration. */
async function build({ name, module }, format, extension) {
  const output = `dist/${name}.${extension}`;
  // One run writes the declarations of all of lib/.
  const generateTypes = String(name === 'index' && format === 'cjs');
  const flags = ['--target', 'node', '--generateTypes', generateTypes, '--external', EXTERNAL.join(',')];
  await microbundle(`lib/${module}.ts`, '-o', output, '-f', format, ...flags);
  // One entry point reaches another by its file, which works under whatever name the package is installed.
  const code = await readFile(output, 'utf8');
  await writeFile(output, code.replace(/(from |require\()'rxjs-combine'/g, `$1'./index.${extension}'`));
}

await rm('dist', { recursive: true, force: true });
for (const entry of entryPoints) await Promise.all([build(entry, 'esm', 'mjs'), build(entry, 'cjs', 'cjs')]);
await writeDeclarations();
