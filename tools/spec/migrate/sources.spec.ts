// What --assert-sources adds, and what the summary says.
import { cli, config } from '../support/command';
import { app, errorsIn, migrated, textsIn } from './projects';

const PAGE = `import { HttpClient } from '@angular/common/http';
import { EventEmitter } from '@angular/core';
import type { FormControl } from '@angular/forms';
import { catchError, EMPTY, map, Observable, switchMap } from 'rxjs';
declare const http: HttpClient, form: FormControl, other: FormControl, foreign: Observable<1>;
const save = (value: unknown): Observable<1> => http.post<1>('/', value);
const [saved, broken] = [new EventEmitter<1>(), new EventEmitter<1>()];
export const safe = form.valueChanges.pipe(switchMap((v) => save(v).pipe(catchError(() => EMPTY))));
safe.subscribe();
other.valueChanges.pipe(map(String)).subscribe();
other.statusChanges.pipe(switchMap(() => foreign), switchMap(save)).subscribe();
saved.pipe(
  switchMap(save),
).subscribe();
broken.error('It can fail.');
broken.pipe(switchMap(save)).subscribe();
`;
const FORMS = `declare module '@angular/forms' {
  import type { Observable } from 'rxjs';
  export class AbstractControl { valueChanges: Observable<string>; statusChanges: Observable<string> }
  export class FormControl extends AbstractControl {}
}`;
const FILES = { 'page.ts': PAGE, 'forms.d.ts': FORMS };

it('asserts only the sources that cannot fail and that make the failure of a request known', () => {
  const use = "import { sink } from 'rxjs-combine'; import { safe } from './page'; sink(safe, console.log);";
  const folder = app({ ...FILES, 'use.ts': use });
  expect(errorsIn(folder)).toEqual([expect.stringContaining('A source or an operator is untyped')]);
  const { stdout } = cli(folder, 'migrate', '--assert-sources');
  const { 'page.ts': text } = textsIn(folder, ['page.ts']);
  expect(text.match(/[\w.]+\(\s*assertNoFailure\(\),\s/g)).toEqual([
    'form.valueChanges.pipe(assertNoFailure(), ',
    'saved.pipe(\n  assertNoFailure(),\n',
  ]);
  expect(stdout).toContain(
    'Of 5 streams with a request, the failure was known for 0 (0%), and is for 3 (60%)',
  );
  expect(errorsIn(folder)).toEqual([]);
  expect(cli(folder, 'migrate', '--assert-sources').stdout).toMatch(/^Nothing to change/);
});

it('finds a source behind asObservable, and in a destructured constant', () => {
  const folder = app({
    ...FILES,
    'page.ts': `${PAGE.slice(0, PAGE.indexOf('export const safe'))}
const { valueChanges: values } = form;
values.pipe(switchMap(save)).subscribe();
saved.asObservable().pipe(switchMap(save)).subscribe();`,
  });
  expect(cli(folder, 'migrate', '--assert-sources').stdout).toMatch(/Of 2 streams with a request.*100%/);
  expect(errorsIn(folder)).toEqual([]);
});

it('says without the flag what it would gain', () => {
  const { texts, stdout } = migrated(FILES);
  expect(texts['page.ts']).not.toContain('assertNoFailure');
  expect(stdout).toContain('With --assert-sources, it would be known for 2 more of those: 2 (50%) in all.');
});

it('lists the ten places that hold back the most streams, and all of them with --all', () => {
  const sources = Array.from({ length: 12 }, (_, n) => {
    const subscriptions = `s${n}.subscribe(); `.repeat(n + 1);
    return `const s${n} = new Observable<1>(); ${subscriptions}`;
  });
  const folder = app({ 'a.ts': [...sources, "import { Observable } from 'rxjs';"].join('\n') });
  const placesOf = (...args) => {
    const { stdout } = cli(folder, 'migrate', ...args);
    const places = [...stdout.matchAll(/^ +(\d+) {2}new Observable .*\n +a.ts:(\d+) {2}Use create/gm)];
    return [
      places.map(([, count, line]) => (count === line ? Number(count) : NaN)),
      /--all lists.*/.exec(stdout)?.[0],
    ];
  };
  expect(placesOf()).toEqual([[12, 11, 10, 9, 8, 7, 6, 5, 4, 3], '--all lists 2 more places.']);
  expect(placesOf('--all')).toEqual([[12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1], undefined]);
});

it('types a recursion, an awaited selection and a shared helper in the first run', () => {
  const { texts, stdout } = migrated({
    'a.ts': `import { HttpClient } from '@angular/common/http';
import { createFeatureSelector, select, Store } from '@ngrx/store';
import { firstValueFrom, map, Observable, of, switchMap } from 'rxjs';
declare const http: HttpClient, store: Store<object>;
function pages(n: number): Observable<1> {
  return http.get<boolean>('/').pipe(switchMap((hasMore) => (hasMore ? pages(n + 1) : of(1 as const))));
}
pages(0).subscribe();
const feature = store.pipe(select(createFeatureSelector<string>('name')));
export const read = async () => await firstValueFrom(feature);
const pick = <T>(reader: (name: string) => T) => feature.pipe(map(reader));
pick((name) => name.length).subscribe();
pick((name) => new RegExp(name)).subscribe();`,
  });
  expect(texts['a.ts']).toContain('Publisher<1, HttpErrorResponse>');
  expect(stdout).toMatch(/consumed streams, .* and is for \d+ \(100%\)/);
});

it('casts only the stubs that would not compile otherwise', () => {
  const { texts } = migrated({
    'api.ts': `import { Observable, of } from 'rxjs';
export class Api {
  typed(): Observable<1> { return of(1); }
  plain(): Observable<1> { return new Observable(); }
}`,
    'api.spec.ts': `import { throwError } from 'rxjs';
import { Api } from './api';
declare function spyOn<T, K extends keyof T>(target: T, name: K): { mockReturnValue(value: T[K] extends () => infer R ? R : never): void };
export const spies = [
  spyOn(new Api(), 'plain').mockReturnValue(throwError(() => 'plain')),
  spyOn(new Api(), 'typed').mockReturnValue(throwError(() => 'typed')),
];`,
  });
  expect(texts['api.spec.ts'].match(/'\w+'\) as never/g)).toEqual(["'typed') as never"]);
});

it('types a subject that is only stored in another field, unless that one is sent an error', () => {
  const { texts } = migrated({
    'a.ts': `import { Subject, switchMap, timer } from 'rxjs';
export class State { calm = new Subject<1>(); failing = new Subject<2>(); }
export class Page {
  first?: Subject<1>; second?: Subject<2>;
  start(state: State) { this.first = state.calm; this.second = state.failing; timer(1).pipe(switchMap(() => state.calm)).subscribe(); }
  stop() { this.second?.error('stopped'); }
}`,
    'tsconfig.json': config({}, { strict: false }),
  });
  expect(texts['a.ts'].match(/Subject<\d, never>/g)).toEqual(['Subject<1, never>']);
});

it.each([
  ['declares it as any in a project that accepts any', false, 'export let loose: any;', '((e: any) =>'],
  ['stays where the code has no any', false, '', '((e) =>'],
  ['stays where the compiler forbids an implicit any', true, 'export let loose: any;', '((e) =>'],
])('a handler that relies on the type of its error %s', (_, strict, other, handler) => {
  const { texts } = migrated({
    'tsconfig.json': config({}, { strict }),
    'a.ts': `import { catchError, of, timer } from 'rxjs'; ${other}
timer(1).pipe(catchError((e) => of(e.status)), catchError(unused => of(0))).subscribe();`,
  });
  expect(texts['a.ts']).toContain(`catchError${handler} of(e.status)), catchError(unused =>`);
});
