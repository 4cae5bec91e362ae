// Which streams count as having a source that is not known.
import { describeCases } from './marks';

const resultOf = describeCases({
  'Observable.create': `
    const once = (): Observable<1> => rx.Observable.create((s: rx.Observer<1>) => s.error(1));
    clicks.pipe(switchMap(once)).subscribe(); // error
    const ticks: Observable<1> = rx.Observable.create((s: rx.Observer<1>) => { setInterval(() => s.next(1)); });
    ticks.pipe(switchMap(get)).subscribe(); // error
    ticks.pipe(switchMap(safe)).subscribe();`,
  'a member of an interface that the project assigns to': `
    interface Bridge { resumed: rx.Subject<void>; load(): Observable<unknown> }
    const bridge: Bridge = (window as any).bridge;
    bridge.resumed = new rx.Subject();
    bridge.load = get;
    export const resume = () => bridge.resumed.next();
    bridge.resumed.pipe(switchMap(() => bridge.load())).subscribe(); // error`,
  'an assignment beside an object literal': `
    interface Job { run(): Observable<unknown> }
    export const idle: Job = { run: safe };
    export const arm = (job: Job) => (job.run = get);
    export const start = (job: Job) => clicks.pipe(switchMap(() => job.run())).subscribe(); // error`,
  'a value of type any in a promise': `
    rx.from(fetch('/').then(() => JSON.parse(''))).subscribe(); // unhandled
    rx.from(Promise.resolve(JSON.parse(''))).subscribe();`,
  'private names': `
    export class Search {
      static #load = get;
      readonly #query = new rx.Subject<string>();
      #cached?: Observable<unknown>;
      #find() { return get(); }
      get #results() { return (this.#cached ??= get()); }
      type(text: string) { this.#query.next(text); }
      start(other: Search) {
        this.#query.pipe(switchMap(() => this.#find())).subscribe(); // error
        this.#query.pipe(switchMap(() => this.#results)).subscribe(); // error
        other.#query.pipe(switchMap(Search.#load)).subscribe(); // error
      }
    }
    export class Quiet extends Search {
      #find() { return safe(); }
      resume() { clicks.pipe(switchMap(() => this.#find())).subscribe(); }
    }`,
  'an effect that is subscribed to': `
    import { createEffect } from '@ngrx/effects';
    const confirmed = createEffect(() => clicks.pipe(rx.map(Boolean)), { dispatch: false });
    confirmed.pipe(switchMap(get)).subscribe(); // error`,
  'a member of a mapped type': `
    declare function controlsOf<T>(values: T): { [K in keyof T]: { changes: ng.EventEmitter<T[K]> } };
    const controls = controlsOf({ name: '', tags: ['', 1] });
    controls.name.changes.pipe(switchMap(get)).subscribe(); // error
    controls.tags.changes.pipe(switchMap(get)).subscribe(); // error
    class Api<T> { rows: Observable<T> = get(); load(): Observable<T> { return get(); } }
    declare const api: Readonly<Partial<Api<string>>>;
    clicks.pipe(switchMap(() => api.rows!)).subscribe(); // error
    clicks.pipe(switchMap(() => api.load!())).subscribe(); // error`,
  'the result of a callback': `
    declare const zone: ng.NgZone;
    zone.runOutsideAngular(() => clicks).pipe(switchMap(() => ng.untracked(get))).subscribe(); // error`,
  'arrays that are flattened': `
    clicks.pipe(rx.bufferCount(2), rx.mergeAll(), switchMap(get)).subscribe(); // error
    clicks.pipe(rx.map(() => [get()]), rx.mergeAll(), rx.concatAll()).subscribe(); // error`,
  'injection tokens': `
    const TICKS = new ng.InjectionToken<Observable<number>>('ticks', { factory: () => interval(1) });
    const ROWS = new ng.InjectionToken<Observable<unknown>>('rows'), QUIET = new ng.InjectionToken<Observable<unknown>>('quiet');
    const LOAD = new ng.InjectionToken<() => Observable<unknown>>('load'), ALIAS = new ng.InjectionToken<Observable<unknown>>('alias');
    class Api { rows() { return get(); } }
    export const providers = [
      { provide: ROWS, useFactory: (api: Api) => api.rows(), deps: [Api] }, { provide: QUIET, useValue: safe() },
      { provide: LOAD, useValue: get }, { provide: ALIAS, useExisting: ROWS },
    ];
    @ng.Injectable()
    export class Page {
      ticks = ng.inject(TICKS);
      constructor(@ng.Inject(ROWS) private rows: Observable<unknown>, @ng.Inject(LOAD) private load: () => Observable<unknown>) {}
      start(injector: ng.Injector) {
        this.ticks.pipe(switchMap(() => this.rows)).subscribe(); // error
        this.ticks.pipe(switchMap(this.load)).subscribe(); // error
        this.ticks.pipe(switchMap(() => injector.get(ALIAS))).subscribe(); // error
        this.ticks.pipe(switchMap(() => injector.get(QUIET))).subscribe();
      }
    }`,
  signals: `
    export class Page {
      id = ng.signal(1);
      rows = ng.computed(() => (this.id() ? get() : EMPTY));
      source = ng.signal<Observable<unknown> | undefined>(undefined);
      limited = ng.signal(safe());
      quiet = ng.signal(safe());
      start() {
        this.source.set(clicks);
        this.limited.update((stream) => stream.pipe(rx.timeout(1)));
        this.source()?.pipe(switchMap(() => this.rows())).subscribe(); // error
        clicks.pipe(switchMap(() => this.limited())).subscribe(); // error
        clicks.pipe(switchMap(() => this.quiet())).subscribe();
      }
    }`,
  'an assignment to a setter': `
    export class Dialog {
      set query(query: Observable<unknown>) { query.pipe(switchMap(get)).subscribe(); } // error
      set once(query: Observable<unknown>) { query.pipe(switchMap(get)).subscribe({ error() {} }); }
    }
    export const open = (dialog: Dialog) => { dialog.query = clicks; dialog.once = of(1); };`,
  'collections with initial items': `
    const loaders = new Map([['rows', get]]), quiet = new Map([['rows', safe]]);
    clicks.pipe(switchMap((name) => loaders.get(name)!())).subscribe(); // error
    clicks.pipe(switchMap((name) => quiet.get(name)!())).subscribe();
    rx.merge(...new Set([clicks])).pipe(switchMap(get)).subscribe(); // error`,
  'a map with many keys': `
    const subjects = new Map<string, rx.Subject<number>>();
    const add = (key: string) => subjects.set(key, new rx.Subject());
    ${Array.from({ length: 30 }, (_, n) => `add('${n}');`).join(' ')}
    clicks.subscribe(() => subjects.get('1')!.next(1));
    subjects.get('1')!.asObservable().pipe(switchMap(get)).subscribe(); // error`,
  'a list with many items': `
    const requests: Observable<unknown>[] = [];
    ${'requests.push(get());'.repeat(30)}
    clicks.pipe(switchMap(() => rx.forkJoin(requests))).subscribe(); // error`,
  'requests that are made far down a chain of calls': `
    const loadAll = (ids: Observable<string[]>, options: object) =>
      ids.pipe(rx.map((ids) => ids.map(get)), rx.concatMap((requests) => rx.forkJoin(requests)));
    const level0 = (options: object) => loadAll(of(['a']), { options });
    ${Array.from({ length: 6 }, (_, n) => `const level${n + 1} = (options: object) => level${n}({ options });`).join(' ')}
    clicks.pipe(switchMap(() => level6({}))).subscribe(); // error`,
  'an implementation that returns null': `
    interface Checker { check(): Observable<unknown> | null }
    export class Remote implements Checker { check() { return get(); } }
    export class Absent implements Checker { check(): Observable<unknown> { return null!; } }
    export const run = (checker: Checker) => checker.check()?.subscribe(); // unhandled`,
  'a token that nothing in the project provides': `
    const ROWS = new ng.InjectionToken<Observable<unknown>>('rows');
    export const providers = [{ provide: ROWS, useValue: null }];
    ng.inject(ROWS).subscribe();`,
  'a signal that only other code writes to': `
    export const rows = ng.signal<Observable<unknown> | null>(null);
    rows()?.subscribe();`,
  'writes to a signal that cannot be seen': `
    const fill = (target: ng.WritableSignal<Observable<unknown>>) => target.set(get());
    @ng.Component({ template: '<a (click)="shown.set(load())"></a>' })
    export class Page {
      shown = ng.signal(safe()); passed = ng.signal(safe()); inherited = ng.signal(safe()); late: ng.WritableSignal<Observable<unknown>>;
      constructor() { this.late = ng.signal(safe()); fill(this.passed); }
      start() { rx.merge(this.shown(), this.passed(), this.inherited(), this.late()).subscribe(); }
    }
    export class Child extends Page { load() { this.inherited.set(get()); } }`,
  'providers that cannot be read': `
    const HELPED = new ng.InjectionToken<Observable<unknown>>('', { factory: safe }), MADE = new ng.InjectionToken<Observable<unknown>>('', { factory: safe });
    const provide = (provide: unknown, useValue: unknown) => ({ provide, useValue });
    export const providers = [provide(HELPED, get()), { provide: MADE, useClass: rx.Subject }];
    rx.merge(ng.inject(HELPED), ng.inject(MADE)).subscribe();`,
  'a setter that only its own class assigns to': `
    export class Panel { set source(source: Observable<unknown>) { source.subscribe(); } reset() { this.source = EMPTY; } }`,
  'a constructor that is both injected and called': `
    const ROWS = new ng.InjectionToken<Observable<unknown>>('', { factory: safe });
    @ng.Injectable() class List { constructor(@ng.Inject(ROWS) rows: Observable<unknown>) { clicks.pipe(switchMap(() => rows)).subscribe(); } } // error
    new List(get());`,
  'a copy of a map': `
    const jobs = new Map<string, { load(): Observable<unknown> }>();
    jobs.set('rows', { load: get });
    clicks.pipe(switchMap(() => new Map(jobs).get('rows')!.load())).subscribe(); // error`,
  'a value of type any that is subscribed to': `
    rx.from(rx.firstValueFrom(JSON.parse(''))).subscribe();`,
  'a member of an interface that the project only clears': `
    interface Slot { stream?: Observable<unknown> }
    export const clear = (slot: Slot) => (slot.stream = undefined);
    export const read = (slot: Slot) => slot.stream?.subscribe();`,
});

const unknownSourcesIn = (title) =>
  resultOf(title).streams.flatMap(({ unknown }) => unknown.map(({ text }) => text));

it.each([
  'Observable.create',
  'a member of an interface that the project assigns to',
  'an assignment beside an object literal',
  'a value of type any in a promise',
  'private names',
  'a member of a mapped type',
  'the result of a callback',
  'an effect that is subscribed to',
  'arrays that are flattened',
  'injection tokens',
  'signals',
  'an assignment to a setter',
  'collections with initial items',
  'a map with many keys',
  'a list with many items',
  'requests that are made far down a chain of calls',
  'an implementation that returns null',
])('knows every source with %s', (title) => expect(unknownSourcesIn(title)).toEqual([]));

it.each([
  ['a value of type any that is subscribed to', 'JSON.parse'],
  ['a member of an interface that the project only clears', 'slot.stream'],
  ['a token that nothing in the project provides', 'ng.inject'],
  ['a signal that only other code writes to', 'rows'],
])('does not know the source of %s', (title, source) => expect(unknownSourcesIn(title)).toEqual([source]));

it.each([
  ['writes to a signal that cannot be seen', ['shown', 'passed', 'inherited', 'late']],
  ['providers that cannot be read', ['ng.inject', 'ng.inject']],
  ['a setter that only its own class assigns to', ['source']],
])('does not take a stream for safe with %s', (title, sources) =>
  expect(unknownSourcesIn(title)).toEqual(sources),
);
