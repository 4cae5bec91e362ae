// The type tests are the other files of this folder. They import the built declarations.
import { check, compilers, tsc } from '../support/compile';

describe.each(compilers)('%s', (compiler) => {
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

it('gives one clear error on a TypeScript that is too old', () => {
  const { stdout } = check(
    'typescript-5.3',
    `import { fail, map, sink } from 'rxjs-combine';
    import 'rxjs-combine/testing';
    sink(fail('x').pipe(map((n) => n)), { error() {} });`,
  );
  expect(stdout.trim().split('\n')).toEqual([expect.stringContaining('needs TypeScript 5.4 or later')]);
});

it.each(['typescript', 'typescript-6', 'typescript-7'])(
  '%s infers a generic function that returns a pipe',
  (compiler) => {
    const source = `
    import { expectTypeOf as type } from 'expect-type';
    import type { Publisher } from 'rxjs-combine';
    import { catchError, debounceTime, distinctUntilChanged, of, pipe, take, tap } from 'rxjs-combine/rxjs';
    declare const text: Publisher<string, 'x'>;
    function settled<T>() { return pipe(debounceTime<T>(300), distinctUntilChanged()); }
    const orNull = <T>() => pipe(take<T>(1), tap(() => {}), catchError(() => of(null)));
    type(text.pipe(settled())).toEqualTypeOf<Publisher<string, 'x'>>();
    type(text.pipe(orNull())).toEqualTypeOf<Publisher<string | null, never>>();`;
    expect(check(compiler, source)).toEqual({ status: 0, stdout: '' });
  },
);
