// Code that knows nothing of the package must not notice that another file imports it.
import { readFileSync } from 'node:fs';
import { check, compilers } from '../support/compile';

const read = (name) => readFileSync(`spec/types/${name}.ts`, 'utf8');
const modern = { module: 'Preserve', moduleResolution: 'Bundler' };

describe.each(compilers)('%s', (compiler) => {
  it.each([
    ['deep mapped types', 'stock/deep', modern],
    ['strict off', 'stock/loose', { strict: false }],
    ['strict off, in ordinary pipes', 'stock', { strict: false }],
  ])('compiles stock code with %s', (_, name, options) => {
    const result = check(compiler, read(name), options, { 'other.ts': `import 'rxjs-combine';` });
    expect(result).toEqual({ status: 0, stdout: '' });
  });

  it.each([true, false])(
    'compiles the same code with and without the import, where strict is %s',
    (strict) => {
      const files = { 'members.ts': read('stock/members') };
      const results = [files, { ...files, 'other.ts': `import 'rxjs-combine';` }].map((others) =>
        check(compiler, read('stock/expected'), { strict }, others),
      );
      expect(results).toEqual(Array(2).fill({ status: 0, stdout: '' }));
    },
  );

  it('emits declarations for stock code that name no inner module of the package', () => {
    const options = { declaration: true, emitDeclarationOnly: true, noEmit: false };
    const files = { 'other.ts': `import 'rxjs-combine';` };
    const declarations = check(compiler, read('stock/declared'), options, files, (folder) =>
      readFileSync(`${folder}/main.d.ts`, 'utf8'),
    );
    expect(declarations).toContain('readonly changes: rx.Observable<S>;');
    expect(declarations).not.toMatch(/dist\//);
  });
});
