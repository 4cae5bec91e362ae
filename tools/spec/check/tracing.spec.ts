import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import plugin from 'rxjs-combine/eslint';
import { tsc } from '../../../spec/support/compile';
import { inScratch } from '../../../spec/support/scratch';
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

const times = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

it('tells apart the callers of a helper that has hundreds', () => {
  const files = filesOf({
    busy: `
      const inner = (title: string, source: Observable<unknown>, quiet: boolean) => (quiet ? source.pipe(catchError(() => EMPTY)) : source);
      const outer = (title: string, source: Observable<unknown>, quiet = false) => inner(title + '…', source.pipe(map(String)), quiet);
      const lazily = (make: () => Observable<unknown>) => rx.defer(make);
      ${times(200, (n) => `outer('${n}', safe()).subscribe(); lazily(() => safe()).subscribe();`)}
      outer('loud', request()).subscribe(); // unhandled
      outer('quiet', request(), true).subscribe();
      lazily(() => request()).subscribe(); // unhandled
      lazily(() => safe()).subscribe();
      outer('dies', live.pipe(switchMap(request))).subscribe(); // fatal
      outer('saved', live.pipe(switchMap(safe))).subscribe();`,
  });
  expect(check(files)).toEqual(marksIn(files));
});

it('gets through layers whose calls multiply, and cycles that are longer than the stack', () => {
  const layer = (n: number) =>
    `const f${n + 1} = (href: string, id: Observable<string>): Observable<unknown> => rx.merge(
      f${n}(href + 'a', id.pipe(take(1))), f${n}(href + 'b', id.pipe(map(String))), f${n}(href + 'c', of(href)));`;
  const link = (n: number) =>
    `const g${n} = (): Observable<unknown> => (flag ? g${(n + 1) % 2000}() : g${(n * 7) % 2000}());`;
  const files = filesOf({
    layers: `
      const f0 = (href: string, id: Observable<string>) => id.pipe(rx.mergeMap(() => http.get(href)));
      ${times(25, layer)}
      live.pipe(switchMap(() => f25('/', of('1')))); // fatal
      ${times(2000, link)}
      live.pipe(switchMap(() => rx.merge(g0(), request()))); // fatal`,
  });
  expect(check(files)).toEqual(marksIn(files));
});

it('goes by the type where a member may hold a great many things', () => {
  const files = filesOf({
    funnel: `
      interface Job { run(): Observable<unknown> }
      class Box { constructor(public job: Job) {} }
      ${times(100, (n) => `new Box({ run: () => ${n === 70 ? 'request' : 'safe'}() });`)}
      export const start = (box: Box) => live.pipe(switchMap(() => box.job.run())); // fatal`,
  });
  expect(check(files)).toEqual(marksIn(files));
});

it('gets through lists that are joined with themselves again and again', () => {
  const files = filesOf({
    doubling: `
      const list0 = [safe(), request()];
      ${times(40, (n) => `const list${n + 1} = list${n}.concat(list${n});`)}
      live.pipe(switchMap(() => rx.forkJoin(list40))); // fatal`,
  });
  expect(check(files)).toEqual(marksIn(files));
});
