// Tells by their contents whether the sources of a part of the build, and what it wrote, are as it left them.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const SETTINGS = [
  'scripts/build',
  'scripts/build.mjs',
  'scripts/entries.mjs',
  '.babelrc.cjs',
  'tsconfig.json',
  'package.json',
  'package-lock.json',
];

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}

function digest(part) {
  const isOfTools = (path) => /^(tools\/|dist\/(tools|cli|eslint)\.|dist\/types\/tools\/)/.test(path);
  const files = ['lib', 'tools', 'dist']
    .flatMap(filesIn)
    .filter((path) => !path.startsWith('tools/spec/') && isOfTools(path) === (part === 'tools'));
  const hash = createHash('sha256');
  for (const path of [...SETTINGS.flatMap(filesIn), ...files])
    hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

/** Calls `build` unless `part`, which is `'library'` or `'tools'`, is up to date. */
export async function buildIfStale(part, build) {
  const stamp = `.scratch/build/${part}.stamp`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest(part)) return;
  await build();
  writeFileSync(stamp, digest(part));
}
