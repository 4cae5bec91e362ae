// Each case is a file. A line that `check` must report ends in `// fatal` or `// unhandled`, and no other may be reported.
const PRELUDE = `import * as rx from 'rxjs'; import { catchError, EMPTY, map, Observable, of, Subject, switchMap, take, throwError } from 'rxjs'; import { http, live, request, safe, flag } from './shared';`;

const shared = `
import { HttpClient } from '@angular/common/http';
import { catchError, interval, of, type Observable } from 'rxjs';
export declare const http: HttpClient, flag: boolean;
export const live: Observable<unknown> = interval(1);
export const request = (): Observable<unknown> => http.get('/');
export const safe = (): Observable<unknown> => request().pipe(catchError(() => of(0)));`;

export function filesOf(cases: Record<string, string>) {
  const files = Object.entries(cases).map(([title, code]) => [
    `${title.replace(/\W+/g, '-')}.ts`,
    PRELUDE + code,
  ]);
  return { ...Object.fromEntries(files), 'shared.ts': shared };
}

export const cases = {
  'a handler counts only inside the flattening operator': `
    live.pipe(switchMap(request)).subscribe(); // fatal
    live.pipe(switchMap(request)).subscribe({ error() {} }); // fatal
    live.pipe(switchMap(request), catchError(() => of(0))).subscribe(); // fatal
    live.pipe(switchMap(request), rx.retry(3)); // fatal
    live.pipe(switchMap(request), rx.repeat()); // fatal
    live.pipe(switchMap(safe)).subscribe();`,
  'a stream that starts again is saved': `
    live.pipe(switchMap(request), rx.retry()).subscribe();
    live.pipe(switchMap(request), rx.retry({ delay: 10 })).subscribe();
    live.pipe(switchMap(request), catchError(() => EMPTY), rx.repeat()).subscribe();
    live.pipe(switchMap(request), catchError((_, caught) => caught.pipe(rx.startWith(0)))).subscribe();
    live.pipe(switchMap(request), rx.retryWhen((errors) => errors.pipe(rx.delay(1)))).subscribe();
    const watch = (): Observable<unknown> => live.pipe(switchMap(request), catchError(() => watch()));
    watch().subscribe();
    live.pipe(switchMap(request), rx.retryWhen((errors) => errors.pipe(take(3)))); // fatal
    live.pipe(switchMap(request), rx.retry({ delay: (e, n) => (n > 3 ? throwError(() => e) : of(0)) })); // fatal
    rx.timer(1).pipe(switchMap(request), rx.repeat()); // fatal`,
  'one value is no life, wherever it is taken': `
    live.pipe(take(1), switchMap(request)).subscribe(); // unhandled
    live.pipe(switchMap(request), rx.first()).subscribe(); // unhandled
    const once = () => live.pipe(switchMap(request));
    void rx.firstValueFrom(once());
    once().pipe(take(1)).subscribe({ error() {} });
    const twice = () => live.pipe(switchMap(request)); // fatal
    twice().pipe(take(1));
    twice().subscribe();`,
  'what can fail': `
    import { ajax } from 'rxjs/ajax'; import { fromFetch } from 'rxjs/fetch'; import { webSocket } from 'rxjs/webSocket';
    import { HttpService } from '@nestjs/axios'; import { ClientProxy } from '@nestjs/microservices';
    import { fail, dataTask, type Publisher } from 'rxjs-combine';
    declare const axios: HttpService, client: ClientProxy, typed: Publisher<number, 'x'>, sure: Publisher<number, never>;
    ajax('/').subscribe(); // unhandled
    ajax.getJSON('/').subscribe(); // unhandled
    fromFetch('/').subscribe(); // unhandled
    webSocket('/').subscribe(); // unhandled
    axios.get('/').subscribe(); // unhandled
    client.send('', 0).subscribe(); // unhandled
    rx.from(fetch('/').then((response) => response.json())).subscribe(); // unhandled
    rx.from(fetch('/').catch(() => 0)).subscribe();
    live.pipe(rx.timeout(1)).subscribe(); // unhandled
    live.pipe(rx.timeout({ each: 1, with: () => EMPTY })).subscribe();
    typed.subscribe(); // unhandled
    fail('x').subscribe(); // unhandled
    dataTask('/').subscribe(); // unhandled
    sure.subscribe();
    new Observable((s) => s.error(1)).subscribe(); // unhandled
    new Observable((s) => s.next(1)).subscribe();
    new Observable((s) => safe().subscribe({ error: (e) => s.error(e) })).subscribe();
    const broken = new Subject(); const stop = (subject: Subject<unknown>) => subject.error(1); stop(broken);
    broken.asObservable().subscribe(); // unhandled
    live.pipe(switchMap(async () => (await fetch('/')).status)); // fatal
    live.pipe(switchMap(async () => { try { await rx.firstValueFrom(request()); } catch { /* handled */ } }));`,
  'doubtful origins are left out': `
    import { promise } from 'elsewhere';
    live.pipe(switchMap(promise)).subscribe();
    live.pipe(rx.first(), map(() => { throw 1; })).subscribe();`,
  'what lives on': `
    import { EventEmitter, inject } from '@angular/core'; import { toObservable, takeUntilDestroyed } from '@angular/core/rxjs-interop';
    import { FormControl } from '@angular/forms'; import { ActivatedRoute } from '@angular/router'; import { Store } from '@ngrx/store';
    new EventEmitter().pipe(switchMap(request)); // fatal
    new FormControl().valueChanges.pipe(takeUntilDestroyed(), switchMap(request)); // fatal
    const { params } = inject(ActivatedRoute);
    params.pipe(rx.concatMap(request)); // fatal
    toObservable(() => 1).pipe(rx.exhaustMap(request)); // fatal
    inject(Store).select(() => 1).pipe(rx.mergeMap(request)); // fatal
    rx.fromEvent(document, 'click').pipe(map(request), rx.switchAll()); // fatal
    rx.timer(1, 1).pipe(switchMap(request)); // fatal
    rx.timer(1).pipe(switchMap(request));
    safe().pipe(switchMap(() => live), switchMap(request)); // fatal
    rx.forkJoin([live, live]).pipe(switchMap(request));
    rx.zip(live, of(1)).pipe(switchMap(request));`,
  'a subject lives on if it is sent to again': `
    export class Page {
      private sent = new Subject<number>(); private silent = new rx.BehaviorSubject(0); private closed = new Subject<number>();
      forTemplate = new Subject<number>(); private last = new rx.AsyncSubject<number>();
      private fed = new Subject(); private answered = new Subject();
      feed() { live.subscribe(this.fed); safe().subscribe(this.answered); }
      d = this.fed.pipe(switchMap(request)); // fatal
      e = this.answered.pipe(switchMap(request));
      send() { this.sent.next(1); this.last.next(1); }
      close() { this.closed.next(1); this.closed.complete(); }
      a = this.sent.pipe(switchMap(request)); // fatal
      b = this.forTemplate.pipe(switchMap(request)); // fatal
      c = rx.merge(this.silent, this.closed, this.last).pipe(switchMap(request));
    }`,
  'effects and epics': `
    import { inject } from '@angular/core'; import { toSignal } from '@angular/core/rxjs-interop'; import { Actions, createEffect, ofType } from '@ngrx/effects';
    import { concatLatestFrom, tapResponse } from '@ngrx/operators'; import { ComponentStore } from '@ngrx/component-store';
    import { rxMethod } from '@ngrx/signals/rxjs-interop'; import { combineEpics, type Epic } from 'redux-observable';
    createEffect((actions = inject(Actions)) => actions.pipe(ofType('a'), concatLatestFrom(() => [live]), switchMap(request))); // fatal
    createEffect(() => inject(Actions).pipe(switchMap(() => request().pipe(tapResponse({ next() {}, error() {} })))));
    createEffect(request); // unhandled
    toSignal(request()); // unhandled
    rxMethod(rx.pipe(switchMap(request))); // fatal
    rxMethod(rx.timeout(1)); // unhandled
    export class Books extends ComponentStore {
      load = this.effect((ids) => ids.pipe(switchMap(request))); // fatal
    }
    export const typed: Epic = (input) => input.pipe(switchMap(request)); // fatal
    const listed = (input: Observable<object>) => input.pipe(switchMap(request)); // fatal
    combineEpics(listed);`,
  'a guard is read once, and a template is not': `
    import { Component } from '@angular/core'; import type { CanActivateFn } from '@angular/router';
    export const guard: CanActivateFn = () => live.pipe(switchMap(request));
    export class Guard { canActivate() { return live.pipe(switchMap(request)); } }
    import '@ng-bootstrap/ng-bootstrap';
    @Component({ template: '{{ rows | async }} <input [ngbTypeahead]="suggest">' })
    export class Table {
      suggest = (text: Observable<string>) => text.pipe(switchMap(request)); // fatal
      rows = live.pipe(switchMap(request)); // fatal
      first = this.rows.pipe(take(1));
    }`,
  'the arguments of each call are kept apart': `
    const logged = (source: Observable<unknown>) => source.pipe(rx.tap(console.log));
    logged(request()).subscribe(); // unhandled
    logged(safe()).subscribe();
    function autosave(changes: Observable<unknown>, save: () => Observable<unknown>) { changes.pipe(switchMap(save)).subscribe({ error() {} }); }
    autosave(live, safe); autosave(of(1), request);
    function load(isQuiet = false) { if (isQuiet) return safe(); return request(); }
    load(true).subscribe();
    load().subscribe(); // unhandled
    function show(source: Observable<unknown>) { source.subscribe(); } // unhandled
    show(safe()); show(request());
    class Poller { constructor(private tick: Observable<unknown>, private load: () => Observable<unknown>) {} start() { return this.tick.pipe(switchMap(this.load)); } }
    new Poller(live, safe).start(); new Poller(of(1), request).start();`,
  'a constant argument selects the clause of a switch': `
    enum Kind { Safe, Remote, Same, Local = 'local', Other = 'other' }
    function load(kind: Kind | 'cached') {
      let result = safe();
      switch (kind) {
        case Kind.Safe:
        case 'cached':
          return result;
        case Kind.Same:
          if (flag) return result;
        case Kind.Remote: {
          return request();
        }
        case Kind.Local:
          break;
        default:
          return throwError(() => new RangeError());
      }
      return result;
    }
    live.pipe(switchMap(() => load(Kind.Safe))).subscribe();
    live.pipe(switchMap(() => load('cached'))).subscribe();
    live.pipe(switchMap(() => load(Kind.Local))).subscribe();
    live.pipe(switchMap(() => load(Kind.Same))).subscribe(); // fatal
    live.pipe(switchMap(() => load(Kind.Remote))).subscribe(); // fatal
    live.pipe(switchMap(() => load(Kind.Other))).subscribe(); // fatal
    live.pipe(switchMap(() => load(flag ? Kind.Safe : Kind.Remote))).subscribe(); // fatal
    function pick(kind: Kind) {
      switch (kind) {
        case Kind.Safe:
          return safe();
        case Kind.Same:
          if (flag) break;
          return safe();
      }
      return kind === Kind.Local ? safe() : request();
    }
    live.pipe(switchMap(() => pick(Kind.Safe))).subscribe();
    live.pipe(switchMap(() => pick(Kind.Local))).subscribe();
    live.pipe(switchMap(() => pick(Kind.Same))).subscribe(); // fatal
    live.pipe(switchMap(() => pick(Kind.Other))).subscribe(); // fatal`,
  'assignments count in their order': `
    export function f() {
      let source = request();
      source.subscribe(); // unhandled
      source = source.pipe(catchError(() => EMPTY));
      source.subscribe();
      live.pipe(switchMap(() => source));
      let either: Observable<unknown>;
      if (flag) either = request(); else either = safe();
      either.subscribe(); // unhandled
    }
    export class Fields {
      rows!: Observable<unknown>; cached?: Observable<unknown>;
      init() { this.rows = request(); this.rows = this.rows.pipe(catchError(() => EMPTY)); }
      get user() { return (this.cached ??= request().pipe(rx.shareReplay(1))); }
      use() {
        this.rows.subscribe();
        this.user.subscribe(); // unhandled
      }
    }`,
  'overrides and implementations': `
    abstract class Base { abstract load(): Observable<unknown>; all() { return this.load(); } }
    class Remote extends Base { load() { return request(); } }
    class Local extends Base { load() { return of(1); } }
    class Guarded extends Remote { override load() { return super.load().pipe(catchError(() => EMPTY)); } }
    declare const base: Base, local: Local, guarded: Guarded;
    base.all().subscribe(); // unhandled
    rx.merge(local.all(), guarded.all()).subscribe();
    interface Api { save(): Observable<unknown> } interface Literal { save(): Observable<unknown> }
    export class HttpApi implements Api { save() { return request(); } }
    export const literal: Literal = { save: request };
    export const viaClass = (api: Api) => live.pipe(switchMap(() => api.save())); // fatal
    export const viaLiteral = (api: Literal) => live.pipe(switchMap(api.save.bind(api))); // fatal`,
  'arrays and objects of streams': `
    declare const ids: number[], key: 'good' | 'bad';
    rx.forkJoin(ids.map(() => request())).subscribe(); // unhandled
    rx.forkJoin(ids.map(safe)).subscribe();
    const all = [safe()]; all.push(request());
    rx.merge(...all).subscribe(); // unhandled
    for (const one of all) one.subscribe(); // unhandled
    const table = { good: safe(), bad: request() };
    table.good.subscribe();
    table[key].subscribe(); // unhandled
    rx.combineLatest(table).subscribe(); // unhandled
    const [first, second] = [safe(), request()];
    first.subscribe();
    second.subscribe(); // unhandled
    const cache = new Map<string, Observable<unknown>>(); cache.set('a', request());
    cache.get('a')?.subscribe(); // unhandled
    of(request()).subscribe();`,
  'operators of the project, and of others': `
    import { foreign, stream } from 'elsewhere';
    const quietly = <T>() => (source: Observable<T>) => source.pipe(catchError(() => EMPTY));
    const loading = () => rx.pipe(rx.debounceTime(1), switchMap(request)); // fatal
    const unused = () => rx.pipe(switchMap(request));
    const byHand = <T>(source: Observable<T>) => new Observable<T>((s) => source.subscribe({ next: (v) => s.next(v), error: (e) => s.error(e) }));
    live.pipe(switchMap(() => request().pipe(quietly()))).subscribe();
    live.pipe(loading()); live.pipe(loading()); of(1).pipe(unused());
    live.pipe(byHand, switchMap(() => request().pipe(byHand))); // fatal
    live.pipe(switchMap(() => request().pipe(foreign()))).subscribe();
    live.pipe(switchMap(request), foreign()).subscribe();
    stream().pipe(switchMap(request)).subscribe(); // unhandled`,
  'a handler that rethrows passes the failure on, and adds none': `
    import { stream } from 'elsewhere';
    const rethrow = (e: unknown) => throwError(() => e);
    const give = (e: unknown): never => { throw e; };
    rx.merge(stream().pipe(catchError(rethrow)), safe().pipe(catchError(give)), of(1).pipe(catchError(() => throwError(() => 1)))).subscribe();
    request().pipe(catchError(rethrow)).subscribe(); // unhandled
    request().pipe(catchError((e) => give(e))).subscribe(); // unhandled
    request().pipe(catchError((e) => (flag ? of(0) : rethrow(e)))).subscribe(); // unhandled
    request().pipe(rx.materialize(), rx.delay(1), rx.dematerialize()).subscribe(); // unhandled`,
  recursion: `
    const pages = (n: number): Observable<unknown> => (n ? rest(n - 1) : of(0));
    const rest = (n: number): Observable<unknown> => pages(n).pipe(switchMap(() => request()));
    pages(3).subscribe(); // unhandled
    const wrap = (source: Observable<unknown>, n: number): Observable<unknown> => (n ? wrap(source.pipe(map(String)), n - 1) : source);
    wrap(safe(), 9).subscribe();
    wrap(request(), 9).subscribe(); // unhandled`,
  'lists, objects and operators that hold themselves': `
    class Tree { nodes: any[] = []; grow() { this.nodes = [this.nodes]; } }
    const walk = (path: unknown[]): rx.Observable<unknown> => (path.length > 9 ? request() : walk([path]));
    live.pipe(switchMap(() => walk(new Tree().nodes))); // fatal
    class Rows { all: any[] = [request()]; wrap = (row: unknown): unknown[] => [row]; grow() { this.all = this.all.map((row) => this.wrap([row, this.all])); } }
    live.pipe(switchMap(() => walk(new Rows().all))); // fatal
    rx.forkJoin(new Tree().nodes).subscribe();
    rx.from(new Rows().all.flat()).pipe(rx.mergeAll()).subscribe({ error() {} });
    class Steps { step: rx.MonoTypeOperatorFunction<unknown> = rx.identity; grow() { this.step = rx.pipe(this.step, rx.take(2)); } }
    live.pipe(new Steps().step).subscribe();
    let chain: rx.MonoTypeOperatorFunction<unknown> = rx.identity;
    export const extend = () => { chain = rx.pipe(chain, rx.delay(1)); };
    export const used = () => live.pipe(chain, switchMap(request)); // fatal
    class Form { state = { save: request, count: 0 }; bump() { this.state = { ...this.state, count: 1 }; } }
    live.pipe(switchMap(() => new Form().state.save())); // fatal`,
  'our own operators': `
    import * as c from 'rxjs-combine'; import * as typed from 'rxjs-combine/rxjs';
    declare const two: c.Publisher<number, 'a' | 'b'>;
    c.interval(1).pipe(c.flatMapLatest(() => two)); // fatal
    typed.interval(1).pipe(typed.switchMap(request)); // fatal
    c.passthroughSubject().pipe(c.flatMap(() => two.pipe(c.replaceError(0))));
    two.pipe(c.catchWhere((e) => e === 'a', () => c.just(0))).subscribe(); // unhandled
    two.pipe(c.catchWhere((e) => e === 'a', () => c.just(0)), c.catchWhere((e): e is 'b' => true, () => c.just(0))).subscribe();`,
};

export const pedanticCases = {
  'doubtful origins count': `
    import { promise } from 'elsewhere';
    live.pipe(switchMap(promise)); // fatal
    live.pipe(rx.first()).subscribe(); // unhandled
    live.pipe(rx.first(null, 0)).subscribe();
    const positive = (n: number) => { if (n < 0) throw new RangeError(); return n; };
    of(1).pipe(map((n) => positive(n))).subscribe(); // unhandled
    of(1).pipe(map((n) => { try { return positive(n); } catch { return 0; } })).subscribe();`,
};
