// Each bundles a program for production, and gives its text and its size when gzipped.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import webpack from 'webpack';

const measured = (text) => ({ text, bytes: gzipSync(text).length });

export async function withEsbuild(contents, external = []) {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    external,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return measured(outputFiles[0].text);
}

export async function withWebpack(contents) {
  mkdirSync('.scratch', { recursive: true });
  const path = resolve(mkdtempSync('.scratch/webpack-'));
  try {
    writeFileSync(`${path}/entry.mjs`, contents);
    const stats = await promisify(webpack)({
      mode: 'production',
      entry: `${path}/entry.mjs`,
      output: { path },
      resolve: { tsconfig: false },
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return measured(readFileSync(`${path}/main.js`, 'utf8'));
  } finally {
    rmSync(path, { recursive: true });
  }
}
