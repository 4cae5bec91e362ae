// Builds every entry point as ESM and CommonJS, with one set of declarations, unless the last build is up to date.
import { execFile } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { isUpToDate, stamp } from './build/stamp.mjs';

const bundle = (format) => promisify(execFile)(process.execPath, ['scripts/build/bundle.mjs', format]);

if (!isUpToDate()) {
  const { compile } = await import('./build/compile.mjs');
  const { writeDeclarations } = await import('./build/declarations.mjs');
  await rm('dist', { recursive: true, force: true });
  compile();
  await Promise.all([bundle('esm'), bundle('cjs'), writeDeclarations()]);
  stamp();
}
