// Tells by their contents whether the sources and dist/ are as the last build left them.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const STAMP = '.scratch/build/stamp';
const WATCHED = [
  'lib',
  'tools',
  'scripts',
  'dist',
  '.babelrc',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];

function filesIn(path) {
  if (!existsSync(path) || path === 'tools/spec') return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}

function digest() {
  const hash = createHash('sha256');
  for (const path of WATCHED.flatMap(filesIn)) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

export const isUpToDate = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest();

export const stamp = () => writeFileSync(STAMP, digest());
