// What migrate writes, and what the compiler makes it take back.
import { config } from '../support/command';
import { importsOf, migrated } from './projects';

const API = `import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Observable, of } from 'rxjs';
import { catchError, map } from 'rxjs/operators';

export class Api {
  private readonly http = inject(HttpClient);

  load(): Observable<string[]> {
    return this.http.get<string[]>('/');
  }

  count(): Observable<number> {
    return this.load().pipe(map((rows) => rows.length));
  }

  safely(): Observable<number> {
    return this.count().pipe(catchError(() => of(0)));
  }
}
`;

it('carries a failure from the request to the page, through every annotation on the way', () => {
  const { texts, stdout } = migrated({
    'api.ts': API,
    'page.ts': `import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Observable, Subject, takeUntil } from 'rxjs';
import { Api } from './api';

const gone = new Subject<void>();
const count: Observable<number> = new Api().count().pipe(takeUntil(gone), takeUntilDestroyed());
count.subscribe();
new Api().safely().subscribe();
export const show = (source: Observable<number>) => source.subscribe();
`,
  });
  expect(texts['api.ts']).toBe(`import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import type { Publisher } from 'rxjs-combine';
import { HttpClient } from 'rxjs-combine/angular';
import { catchError, map, of } from 'rxjs-combine/rxjs';

export class Api {
  private readonly http = inject(HttpClient);

  load(): Publisher<string[], HttpErrorResponse> {
    return this.http.get<string[]>('/');
  }

  count(): Publisher<number, HttpErrorResponse> {
    return this.load().pipe(map((rows) => rows.length));
  }

  safely(): Publisher<number, never> {
    return this.count().pipe(catchError(() => of(0)));
  }
}
`);
  expect(texts['page.ts']).toContain('new Subject<void, never>()');
  expect(stdout).toContain('Of 3 consumed streams, the failure was known for 0 (0%), and is for 2 (67%).');
  expect(stdout).toMatch(/1 +A parameter takes any Observable\n +page.ts:\d+ +Declare it as Publisher<T, E>/);
});

it('types effects, stores, ajax, overrides, interfaces and recursion', () => {
  const { texts, stdout } = migrated({
    'errors.ts': "export class Offline extends Error { override readonly name = 'Offline'; }",
    'api.ts': `import { ajax } from 'rxjs/ajax';
import { concatMap, map, of, throwError, type Observable } from 'rxjs';
import { Offline } from './errors';
export interface Source { read(): Observable<number>; }
export class Local implements Source { read(): Observable<number> { return of(1); } }
export class Remote extends Local { override read(): Observable<number> { return throwError(() => new Offline()); } }
export function pages(n: number): Observable<number> { return ajax('/').pipe(map(() => n), concatMap(() => (n ? pages(n - 1) : of(0)))); }
export const watch = (source: Source) => source.read().subscribe();
pages(3).subscribe();`,
    'effects.ts': `import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom, mapResponse } from '@ngrx/operators';
import { createAction, Store } from '@ngrx/store';
import { switchMap } from 'rxjs';
import { Remote } from './api';
const go = createAction('go'), done = createAction('done');
export class Effects {
  actions = inject(Actions);
  store = inject(Store<{ n: number }>);
  load = createEffect(() => this.actions.pipe(ofType(go), concatLatestFrom(() => this.store.select((s) => s.n)),
    switchMap(() => new Remote().read().pipe(mapResponse({ next: () => done(), error: () => done() })))));
}`,
  });
  expect(texts['api.ts'].match(/Publisher<number, .*?>/g)).toEqual([
    ...Array(3).fill('Publisher<number, Offline>'),
    'Publisher<number, AjaxError>',
  ]);
  expect(stdout).toContain('Of 3 consumed streams, the failure was known for 0 (0%), and is for 3 (100%).');
});

it("keeps a base's failure for its other subclasses when one override stays unknown", () => {
  const { texts, stdout } = migrated({
    'base.ts': `import { map, of, Observable } from 'rxjs';
export abstract class Rows<T> {
  list(): Observable<T[]> { return of([]); }
  count(): Observable<number> { return this.list().pipe(map((rows) => rows.length)); }
}
export class Tags extends Rows<string> {}`,
    'views.ts': `import { Observable, tap } from 'rxjs';
import { Rows, Tags } from './base';
class Views extends Rows<string> {
  override list(): Observable<string[]> { return super.list().pipe(tap(([text]) => { throw new Error(text); })); }
}
export const either: Rows<string> = new Views(), tags: Rows<string> = new Tags();
new Views().count().subscribe();
new Tags().count().subscribe();`,
  });
  expect(texts['base.ts']).toContain('class Rows<T, Failure = never>');
  expect(texts['base.ts']).toContain('count(): Publisher<number, Failure>');
  expect(texts['views.ts'].match(/Rows<.*?>/g)).toEqual([
    'Rows<string, unknown>',
    'Rows<string, unknown>',
    'Rows<string>',
  ]);
  expect(stdout).toContain('and is for 1 (50%)');
});

it('gives the parameter of a base only where the base has it, in the result of an arrow function too', () => {
  const { texts } = migrated({
    'base.ts': `import { of, Observable, tap } from 'rxjs';
export class Theme { matches(): Observable<string> { return of(''); } }
export class Named extends Theme {}
export class Parsed extends Theme {
  override matches(): Observable<string> { return of('').pipe(tap((text) => { throw new Error(text); })); }
}
export const make = (): Theme => {
  return new Parsed();
};
export class Page<T> { rows: T[] = []; }
export class First extends Page<1> {}
export class Last extends Page<2> {}`,
    'page.ts': `import { of } from 'rxjs';
import type { Observable } from 'rxjs';
import { Page } from './base';
export function show(page: Page<number>, plain: Observable<Page<number>>) {
  let shown = of(page);
  shown = plain;
}`,
  });
  expect(texts['base.ts']).toContain('make = (): Theme<unknown> =>');
  expect(texts['base.ts']).toContain('class Page<T> {');
  expect(texts['page.ts']).not.toContain('unknown');
});

it('takes back only what the compiler refuses, and keeps the errors that were there', () => {
  const { texts, stdout } = migrated({
    'a.ts': `import { map, of, Observable } from 'rxjs';
declare const plain: Observable<number>;
let user = of(1).pipe(map((n) => n));
user = plain;
export const broken: string = 1;`,
    'b.ts': `import { catchError, map, timer } from 'rxjs';
timer(1).pipe(map((n) => n + 1), catchError((e) => [e.status])).subscribe();`,
    'c.ts': "import { of } from 'rxjs'; of(1).subscribe();",
  });
  expect(importsOf(texts['a.ts'], 'rxjs-combine/rxjs')).toHaveLength(1);
  expect(importsOf(texts['b.ts'], 'rxjs')).toEqual(['catchError']);
  expect(importsOf(texts['c.ts'], 'rxjs-combine/rxjs')).toEqual(['of']);
  expect(stdout).toMatch(/catchError stays stock: this would not compile: .*\n +b.ts:3 /);
});

it('gives never only to a subject that nothing can make fail', () => {
  const { texts } = migrated({
    'a.ts': `import { BehaviorSubject, ReplaySubject, share, Subject, timer, type Observer } from 'rxjs';
export const calm = new BehaviorSubject(0), told = new Subject<number>(), fed = new Subject<number>(), given = new Subject<number>();
export class Page { later: ReplaySubject<string>; constructor() { this.later = new ReplaySubject(1); } }
declare function attach(observer: Observer<number>): void;
timer(1).pipe(share({ connector: () => new Subject<0>() })).subscribe(fed);
attach(given);`,
    'b.ts': "import { told } from './a'; const alias = told; alias.error('no');",
  });
  expect(texts['a.ts'].match(/\w+<\w+, never>/g)).toEqual([
    'BehaviorSubject<number, never>',
    'ReplaySubject<string, never>',
  ]);
});

it('leaves what a template may set', () => {
  const { texts } = migrated({
    'tsconfig.json': config({}, { experimentalDecorators: true }),
    'page.html': '<a (click)="chosen = other; events.error(1)"></a>',
    'page.ts': `import { Component, Input } from '@angular/core';
import { EMPTY, Observable, of, Subject } from 'rxjs';
@Component({ templateUrl: './page.html' })
export class Page {
  @Input() declared: Observable<number> = of(1);
  @Input() inferred = EMPTY;
  chosen: Observable<number> = of(1);
  shown: Observable<number> = of(1);
  events = new Subject<number>();
}`,
  });
  expect(texts['page.ts'].match(/\w+: Publisher|never/g)).toEqual(['shown: Publisher', 'never']);
  expect(importsOf(texts['page.ts'], 'rxjs')).toContain('EMPTY');
});

it('changes a test only where its mocks would no longer fit, whether or not the tsconfig has it', () => {
  const calm = "import { map, of } from 'rxjs'; of(1).pipe(map((n) => n)).subscribe();";
  const { texts, stdout } = migrated({
    'api.ts': API,
    'calm.spec.ts': calm,
    'api.spec.ts': `import { of, Subject, throwError } from 'rxjs';
import { Api } from './api';
declare function spyOn<T, K extends keyof T>(target: T, name: K): { mockReturnValue(value: T[K] extends () => infer R ? R : never): void };
spyOn(new Api(), 'load').mockReturnValue(of([]));
spyOn(new Api(), 'count').mockReturnValue(throwError(() => new Error('down')));
const driven = new Subject<never>();
driven.error('down');
spyOn(new Api(), 'load').mockReturnValue(driven.asObservable());
declare const vi: { fn<F>(body: F): F };
new Api().count = vi.fn(() => throwError(() => 'down'));`,
  });
  expect(texts['calm.spec.ts']).toBe(calm);
  expect(importsOf(texts['api.spec.ts'], 'rxjs-combine/rxjs')).toEqual(['of']);
  expect(texts['api.spec.ts']).toContain("new Error('down')) as never");
  expect(texts['api.ts']).not.toContain('Observable');
  expect(stdout).toContain('3 stubs could fail with what the real method cannot');

  const { texts: apart } = migrated({
    'tsconfig.json': config({ files: ['api.ts'] }),
    'api.ts': API,
    'api.spec.ts':
      "import { Observable } from 'rxjs'; import { Api } from './api'; new Api().safely = () => new Observable<number>();",
  });
  expect(apart['api.ts'].match(/\w+\(\): Observable/g)).toEqual(['safely(): Observable']);
});

it('changes only the paths that it is given', () => {
  const other = "import { of } from 'rxjs'; of(1).subscribe();";
  const { texts } = migrated({ 'a/one.ts': other, 'b/two.ts': other }, { args: ['a'] });
  expect(Object.values(texts)).toEqual([other.replace('rxjs', 'rxjs-combine/rxjs'), other]);
});

it('leaves a neighbouring package that does not depend on this one, unless it is named', () => {
  const files = {
    'shared/package.json': '{ "name": "shared", "peerDependencies": { "rxjs": "*" } }',
    'shared/api.ts': API,
    'page.ts': "import { Api } from './shared/api'; new Api().load().subscribe();",
  };
  const { texts, stdout } = migrated(files);
  expect(texts['shared/api.ts']).toBe(API);
  expect(stdout).toContain('not among their dependencies: shared.');
  expect(migrated(files, { args: ['.'] }).texts['shared/api.ts']).not.toContain('Observable');
});

it('says what the types are worth without strict', () => {
  const { texts, stdout } = migrated({ 'tsconfig.json': config({}, { strict: false }), 'api.ts': API });
  expect(texts['api.ts']).toContain('safely(): Publisher<number, never>');
  expect(stdout).toContain('Note: strict is off.');
});

it.each(['typescript-5.4', 'typescript-6'])('runs on %s', (typescript) => {
  expect(migrated({ 'api.ts': API }, { packages: { typescript } }).texts['api.ts']).not.toContain(
    'Observable',
  );
});
