// Builds the library, as ESM and CommonJS with one set of declarations, and then the tools.
import { execFile } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { buildIfStale } from './build/stamp.mjs';

const bundle = (format) => promisify(execFile)(process.execPath, ['scripts/build/library.mjs', format]);

await buildIfStale('library', async () => {
  const { compile } = await import('./build/compile.mjs');
  const { declareLibrary } = await import('./build/declarations.mjs');
  await rm('dist', { recursive: true, force: true });
  compile();
  await Promise.all([bundle('esm'), bundle('cjs'), declareLibrary()]);
});

await buildIfStale('tools', async () => {
  const { bundleTools } = await import('./build/tools.mjs');
  const { declarePlugin } = await import('./build/declarations.mjs');
  await Promise.all([bundleTools(), declarePlugin()]);
});
