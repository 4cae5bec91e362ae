// The type tests are the other files of this folder. They import the built declarations.
import { spawnSync } from 'node:child_process';
import { inScratch } from '../support/scratch';

function tsc(compiler, ...args) {
  const { status, stdout } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, ...args], {
    encoding: 'utf8',
  });
  return { status, stdout };
}

function check(compiler, source, options = {}) {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    ...options,
  };
  const files = { 'main.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  return inScratch(files, (folder) => tsc(compiler, '-p', folder));
}

describe.each(['typescript-5.4', 'typescript-6', 'typescript-7'])('%s', (compiler) => {
  it('passes the type tests, the examples and the scenarios', () => {
    expect(tsc(compiler, '-p', 'spec/types')).toEqual({ status: 0, stdout: '' });
  });

  it('finds no fault in the declarations themselves', () => {
    const source = `import 'rxjs-combine'; import 'rxjs-combine/testing';`;
    expect(check(compiler, source, { skipLibCheck: false, exactOptionalPropertyTypes: true })).toEqual({
      status: 0,
      stdout: '',
    });
  });

  it('names the failure that a sink leaves unhandled', () => {
    const { stdout } = check(
      compiler,
      `import { fail, sink } from 'rxjs-combine';
      class CardDeclined { readonly declined = true }
      sink(fail(new CardDeclined()), { next: console.log });
      sink(fail(new CardDeclined()), console.log);`,
    );
    const errors = stdout.split(/^(?=\S)/m);
    expect(errors).toEqual([
      expect.stringContaining('CardDeclined'),
      expect.stringContaining('CardDeclined'),
    ]);
  });
});
