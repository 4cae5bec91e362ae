// `check` on the real frameworks, through the typed edges.
import { examine } from '../../cli/check';
import { compilerOptions } from '../check/projects';
import { inScratch } from '../../../spec/support/scratch';

/** The findings in `code`, and those that comments at the ends of its lines ask for. */
function findingsOf(code) {
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions }), 'main.ts': code };
  const { findings, streams } = inScratch(files, (folder) =>
    examine({ projects: [`${folder}/tsconfig.json`], paths: [], pedantic: false }),
  );
  expect(streams.flatMap(({ unknown }) => unknown)).toEqual([]);
  const marks = code.split('\n').flatMap(
    (line, index) =>
      /\/\/ (\w+)$/
        .exec(line)
        ?.slice(1)
        .map((mark) => `${index + 1} no-${mark}-failure`) ?? [],
  );
  return [findings.map(({ place, rule }) => `${place.line} ${rule}`), marks];
}

it('traces the typed names as it does the stock ones', () => {
  const [found, marked] = findingsOf(`
    import { createEffect } from '@ngrx/effects';
    import { signal } from '@angular/core';
    import { ajax } from 'rxjs-combine/ajax';
    import { HttpClient, takeUntilDestroyed, toObservable } from 'rxjs-combine/angular';
    import { Actions, ofType } from 'rxjs-combine/ngrx/effects';
    import { concatLatestFrom, mapResponse, tapResponse } from 'rxjs-combine/ngrx/operators';
    import { select, Store } from 'rxjs-combine/ngrx/store';
    import { BehaviorSubject, switchMap } from 'rxjs-combine/rxjs';
    declare const http: HttpClient, actions: Actions, store: Store;
    const load = () => http.get('/');
    export const text = new BehaviorSubject<string, never>('');
    text.pipe(switchMap(load)).subscribe(); // fatal
    toObservable(signal(1)).pipe(switchMap(load), takeUntilDestroyed()).subscribe(); // fatal
    store.select(String).pipe(switchMap(() => ajax.getJSON('/'))).subscribe(); // fatal
    store.pipe(select(String), concatLatestFrom(load)).subscribe(); // fatal
    createEffect(() => actions.pipe(ofType('a'), switchMap(load)), { dispatch: false }); // fatal
    actions.pipe(switchMap(() => load().pipe(tapResponse({ next() {}, error() {} })))).subscribe();
    load().pipe(mapResponse({ next: String, error: String })).subscribe();
    ajax('/').subscribe(); // unhandled`);
  expect(found).toEqual(marked);
});

const interceptors = (client, registered, marks) => `
  import { HttpErrorResponse, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
  import { catchError, switchMap, throwError, timeout, type TimeoutError } from 'rxjs-combine/rxjs';
  import { HttpClient } from '${client}';
  class ApiError extends Error { override readonly name = 'ApiError'; }
  declare module 'rxjs-combine/angular' { interface HttpFailures { ${registered} } }
  declare const http: HttpClient;
  const all: HttpInterceptorFn[] = [
    (request, next) => next(request).pipe(catchError((e) => throwError(() => e))),
    (request, next) => http.get('/token').pipe(switchMap(() => next(request))),
    (request, next) => next(request).pipe(catchError(() => throwError(() => new ApiError()))), ${marks[0]}
    (request, next) => next(request).pipe(timeout(1)), ${marks[1]}
    (request, next) => next(request).pipe(catchError((e: any) => throwError(() => e.error))), ${marks[2]}
    (request, next) => next(request).pipe(catchError(() => throwError(() => new HttpErrorResponse({})))), ${marks[3]}
    (request, next) => next(request).pipe(catchError(() => throwError(() => 'denied'))), ${marks[4]}
  ];
  withInterceptors(all);`;

const LOST = '// lost';
it.each([
  ['nothing is registered', 'rxjs-combine/angular', '', [LOST, LOST, LOST, '', LOST]],
  ['some are', 'rxjs-combine/angular', 'a: ApiError | string; b: TimeoutError', ['', '', '', LOST, '']],
  ['unknown is', 'rxjs-combine/angular', 'a: unknown', ['', '', '', '', '']],
  ['HttpClient is stock', '@angular/common/http', '', ['', '', '', '', '']],
])('reports what an interceptor fails with if %s', (_, client, registered, marks) => {
  const [found, marked] = findingsOf(interceptors(client, registered, marks));
  expect(found).toEqual(marked);
});
