// The exact types are in spec/types/edges. The install tests repeat both on the major before this one.
import { readFileSync } from 'node:fs';
import { check, compilers } from '../support/compile';
import { comparison, registration } from './calls.cjs';

const bundler = { module: 'Preserve', moduleResolution: 'Bundler' };

const classes = {
  '': ['Defect', 'HttpError'],
  '/rxjs': ['Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject'],
  '/angular': ['HttpClient'],
  '/ngrx/store': ['Store'],
  '/ngrx/effects': ['Actions'],
};

describe.each(compilers)('%s', (compiler) => {
  it("gives every call of a framework's name its stock output", () =>
    expect(check(compiler, comparison, bundler)).toEqual({ status: 0, stdout: '' }));

  it("can write the type of each class and of its prototype into a user's declarations", () => {
    const source = Object.entries(classes).flatMap(([entry, names]) => [
      `import { ${names} } from 'rxjs-combine${entry}';`,
      ...names.map((name) => `export const class${name} = ${name}, prototype${name} = ${name}.prototype;`),
    ]);
    const options = { ...bundler, declaration: true, emitDeclarationOnly: true, noEmit: false };
    const declarations = check(compiler, source.join('\n'), options, {}, (folder) =>
      readFileSync(`${folder}/main.d.ts`, 'utf8'),
    );
    expect(declarations).toEqual(expect.stringMatching(/prototypeHttpClient: .*HttpClientPrototype/));
    expect(declarations).not.toMatch(/dist\//);
  });

  it('lets a project register what requests fail with', () =>
    expect(check(compiler, registration, bundler)).toEqual({ status: 0, stdout: '' }));
});
