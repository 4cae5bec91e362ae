import { spawnSync } from 'node:child_process';
import { inScratch } from './scratch';

export const compilers = ['typescript-5.4', 'typescript-6', 'typescript-7'];

export function tsc(compiler, ...args) {
  const { status, stdout } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, ...args], {
    encoding: 'utf8',
  });
  return { status, stdout };
}

/** Compiles `source` as main.ts against the build. `read` may look at what a successful run wrote. */
export function check(compiler, source, options = {}, others = {}, read?) {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    ...options,
  };
  const files = { ...others, 'main.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  return inScratch(files, (folder) => {
    const result = tsc(compiler, '-p', folder);
    return read && result.status === 0 ? read(folder) : result;
  });
}
