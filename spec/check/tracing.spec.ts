import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { tsc } from '../support/compile';
import { inScratch } from '../support/scratch';
import { cases, filesOf, pedanticCases } from './cases';
import { check, marksIn, projectOf } from './projects';

describe.each([
  ['by default', cases, false],
  ['with --pedantic', pedanticCases, true],
])('%s', (_, all, pedantic) => {
  const files = filesOf(all);
  let found;
  beforeAll(() => (found = check(files, pedantic)));

  it.each(Object.keys(files))('%s', (name) => {
    expect(found.filter((finding) => finding.startsWith(`${name}:`))).toEqual(
      marksIn({ [name]: files[name] }),
    );
  });

  it('has only cases that compile', () => {
    expect(inScratch(projectOf(files), (folder) => tsc('typescript', '-p', folder).stdout)).toBe('');
  });

  it('gives the same findings in ESLint', () => {
    const reports = inScratch(projectOf(files), (folder) => {
      const config = {
        files: ['**/*.ts'],
        languageOptions: {
          parser,
          parserOptions: {
            project: './tsconfig.json',
            tsconfigRootDir: folder,
            disallowAutomaticSingleRunInference: true,
          },
        },
        plugins: { ours: plugin },
        rules: {
          'ours/no-fatal-failure': [1, { pedantic }],
          'ours/no-unhandled-failure': [1, { trace: true, pedantic }],
        },
      };
      return Object.keys(files).flatMap((name) =>
        new Linter({ cwd: folder })
          .verify(files[name], [config as never], `${folder}/${name}`)
          .map(({ line, ruleId, message }) => `${name}:${line} ${ruleId?.slice(5) ?? message}`),
      );
    });
    expect(reports.sort()).toEqual(marksIn(files).sort());
  });
});

describe('an interceptor', () => {
  const behind = (handler) =>
    check(
      filesOf({
        main: `
          import { HTTP_INTERCEPTORS, withInterceptors, type HttpHandler, type HttpInterceptorFn } from '@angular/common/http';
          ${handler};
          request().subscribe();`,
      }),
    ).length;
  const asFunction = (handler) => `withInterceptors([(r, next) => next(r).pipe(catchError(${handler}))])`;

  it('passes a failure on, or makes another', () => {
    expect(
      ['(e) => throwError(() => e)', '(e) => (flag ? EMPTY : throwError(() => e.error))']
        .map(asFunction)
        .map(behind),
    ).toEqual([1, 1]);
  });

  it('may handle every failure, once it is registered', () => {
    const quiet =
      'class Quiet { intercept(r: object, next: HttpHandler) { return next.handle(r).pipe(catchError(() => EMPTY)); } }';
    expect(
      [asFunction('() => EMPTY'), `${quiet}; [{ provide: HTTP_INTERCEPTORS, useClass: Quiet }]`, quiet].map(
        behind,
      ),
    ).toEqual([0, 0, 1]);
  });
});

it('follows a chain of thousands of functions, and a lattice of them', () => {
  const chain = Array.from(
    { length: 3000 },
    (_, n) => `function f${n + 1}(): Observable<unknown> { return f${n}().pipe(map(String)); }`,
  );
  const lattice = Array.from(
    { length: 60 },
    (_, n) =>
      `function g${n + 1}(id: number): Observable<unknown> { return flag ? g${n}(id + 1) : g${n}(id - 1); }`,
  );
  const files = filesOf({
    deep: `
      live.pipe(switchMap(f3000)).subscribe(); // fatal
      g60(0).subscribe(); // unhandled
      const f0 = request, g0 = (id: number) => request();
      ${[...chain, ...lattice].join('\n')}`,
  });
  expect(check(files)).toEqual(marksIn(files));
});
