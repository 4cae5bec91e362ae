// What `check` calls an error, what it calls a warning, and where it puts the blame.
import { check } from './projects';
import { describeCases } from './marks';
import { run, WORLD } from './world';

const cases = {
  'an effect that NgRx subscribes to again is a warning': `
    import { Actions, createEffect } from '@ngrx/effects';
    export class Effects {
      actions$ = ng.inject(Actions);
      plain = createEffect(() => this.actions$.pipe(switchMap(get))); // warning
      rethrown = createEffect(() => this.actions$.pipe(switchMap(get), catchError((e) => rx.throwError(() => e)))); // warning
      caught = createEffect(() => this.actions$.pipe(switchMap(get), catchError(() => EMPTY))); // error
      off = createEffect(() => this.actions$.pipe(switchMap(get)), { useEffectsErrorHandler: false }); // error
      on = createEffect(() => this.actions$.pipe(switchMap(get)), { useEffectsErrorHandler: true }); // warning
      handled = createEffect(() => this.actions$.pipe(switchMap(safe)));
      rows$ = this.actions$.pipe(switchMap(get)); // error
      shared = createEffect(() => this.rows$);
      other = this.rows$.subscribe();
    }
    export const load = createEffect((actions = ng.inject(Actions)) => actions.pipe(switchMap(get)), { functional: true }); // warning`,
  'polling until done is meant to end': `
    const untilDone = rx.takeWhile((job: any) => !job.done, true);
    rx.timer(0, 500).pipe(switchMap(get), rx.takeWhile((job) => !job.done)).subscribe({ error() {} });
    interval(500).pipe(rx.exhaustMap(get), rx.takeWhile(({ done }) => !done), catchError(() => EMPTY)).subscribe();
    rx.timer(500).pipe(switchMap(get), rx.repeat(), untilDone).subscribe({ error() {} });
    interval(500).pipe(switchMap(get), untilDone, switchMap(get)).subscribe({ error() {} });
    interval(500).pipe(switchMap(get), untilDone).subscribe(); // unhandled
    interval(500).pipe(switchMap(get), rx.takeWhile(() => flag)).subscribe({ error() {} }); // error
    interval(500).pipe(switchMap(get), rx.takeWhile((_) => flag)).subscribe({ error() {} }); // error
    interval(500).pipe(rx.takeWhile((n) => n < 99), switchMap(get)).subscribe({ error() {} }); // error
    clicks.pipe(switchMap(get), untilDone).subscribe({ error() {} }); // error
    const job = () => interval(500).pipe(switchMap(get), untilDone);
    clicks.pipe(switchMap(job)).subscribe({ error() {} }); // error`,
  "so is polling on the main entry's interval": `
    import * as c from 'rxjs-combine';
    c.interval(500).pipe(switchMap(get), rx.takeWhile((job) => !job.done)).subscribe({ error() {} });
    c.interval(500).pipe(switchMap(get)).subscribe({ error() {} }); // error`,
  'polling that stops itself is meant to end too': `
    export class Jobs {
      polling?: rx.Subscription; done = new rx.Subject<void>(); destroyed = new rx.Subject<void>();
      stop() { this.polling?.unsubscribe(); }
      ngOnDestroy() { this.stop(); this.destroyed.next(); }
      start() {
        this.polling = interval(1).pipe(switchMap(get)).subscribe({ next: (job) => job.done && this.stop(), error() {} });
        this.polling = interval(1).pipe(switchMap(get), catchError(() => { this.stop(); return EMPTY; })).subscribe();
        const local: rx.Subscription = interval(1).pipe(switchMap(get)).subscribe((job) => job.done && local.unsubscribe()); // unhandled
        interval(1).pipe(switchMap(get), rx.takeUntil(this.done)).subscribe({ next: (job) => job.done && this.done.next(), error() {} });
        get().pipe(switchMap(() => interval(1).pipe(switchMap(get), rx.takeUntil(this.done)))).subscribe({ next: () => this.done.next(), error() {} });
        this.polling = interval(1).pipe(switchMap(get)).subscribe({ error() {} }); // error
        interval(1).pipe(switchMap(get), rx.takeUntil(this.destroyed)).subscribe(() => this.done.next()); // error
        this.polling = clicks.pipe(switchMap(get)).subscribe(() => this.stop()); // error
      }
    }`,
  'a stream that every caller subscribes to again has not ended': `
    const find = () => store.select(String).pipe(switchMap(get));
    clicks.pipe(switchMap(() => find().pipe(catchError(() => EMPTY)))).subscribe();
    const alsoKept = () => store.select(String).pipe(switchMap(get)); // error
    clicks.pipe(switchMap(() => alsoKept().pipe(catchError(() => EMPTY)))).subscribe();
    alsoKept().subscribe({ error() {} });
    const once = () => store.select(String).pipe(switchMap(get)); // error
    of(1).pipe(switchMap(() => once().pipe(catchError(() => EMPTY)))).subscribe();
    const poll = () => interval(500).pipe(switchMap(get)); // warning
    clicks.pipe(switchMap(() => poll().pipe(catchError(() => EMPTY)))).subscribe();
    const rows = store.select(String).pipe(switchMap(get), catchError(() => EMPTY)); // warning
    clicks.pipe(switchMap(() => rows)).subscribe();`,
  "the main entry's current value is read like any other state": `
    import * as c from 'rxjs-combine';
    export const [state, events] = [c.currentValueSubject(0), c.passthroughSubject<number>()];
    const find = () => state.pipe(switchMap(get));
    clicks.pipe(switchMap(() => find().pipe(catchError(() => EMPTY)))).subscribe();
    const follow = () => events.pipe(switchMap(get)); // warning
    clicks.pipe(switchMap(() => follow().pipe(catchError(() => EMPTY)))).subscribe();`,
  'a handler that always subscribes again makes it a warning': `
    export class Page {
      direct() { clicks.pipe(switchMap(get)).subscribe({ error: () => this.direct() }); } // warning
      later() { clicks.pipe(switchMap(get)).subscribe(String, (e) => { console.log(e); setTimeout(() => this.later(), 9); }); } // warning
      caught() { clicks.pipe(switchMap(get), catchError(() => { this.again(); return EMPTY; })).subscribe(); } // warning
      again() { this.caught(); }
      either() { clicks.pipe(switchMap(get)).subscribe({ error: () => { if (flag) this.either(); else this.either(); } }); } // warning
      some() { clicks.pipe(switchMap(get)).subscribe({ error: () => { if (flag) this.some(); } }); } // error
      early() { clicks.pipe(switchMap(get)).subscribe({ error: () => { if (flag) return; this.early(); } }); } // error
      short() { clicks.pipe(switchMap(get)).subscribe({ error: () => flag && this.short() }); } // error
      chosen() { clicks.pipe(switchMap(get)).subscribe({ error: (e) => { switch (e) { case 1: this.chosen(); } } }); } // error
      offered() { clicks.pipe(switchMap(get)).subscribe({ error: () => console.log({ retry: () => this.offered() }) }); } // error
      other() { clicks.pipe(switchMap(get)).subscribe({ error: () => this.direct() }); } // error
      onValue() { clicks.pipe(switchMap(get)).subscribe({ next: () => this.onValue(), error() {} }); } // error
      unreached() { clicks.pipe(switchMap(get), catchError(() => EMPTY)).subscribe({ error: () => this.unreached() }); } // error
    }`,
  'so does a handler that leaves the page whose route the stream follows': `
    import { ActivatedRoute, Router } from '@angular/router';
    declare const route: ActivatedRoute, router: Router;
    const leave = () => void router.navigateByUrl('/list');
    route.params.pipe(switchMap(get)).subscribe({ error: () => router.navigate(['/404']) }); // warning
    route.params.pipe(switchMap(get)).subscribe({ error: leave }); // warning
    route.params.pipe(switchMap(get), catchError(() => { leave(); return EMPTY; })).subscribe(); // warning
    route.params.pipe(switchMap(get)).subscribe({ error: (e) => e.status === 404 && leave() }); // error
    route.params.pipe(switchMap(get)).subscribe({ error: () => router.navigate([], { queryParams: {} }) }); // error
    route.params.pipe(switchMap(get)).subscribe({ error: () => router.navigate(['.']) }); // error
    route.queryParams.pipe(switchMap(get)).subscribe({ error: leave }); // error
    clicks.pipe(switchMap(get)).subscribe({ error: leave }); // error`,
  'so does an event that subscribes anew to read the current state': `
    @ng.Component({ template: '<a (click)="save(); both(); poll()" (keyup.enter)="outer()">{{ shown() }}</a>' })
    export class Button {
      user = store.select(String);
      save() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // warning
      outer() { this.inner(); }
      inner() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // warning
      @ng.HostListener('focus') focus() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // warning
      both() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // error
      ngOnInit() { this.both(); }
      poll() { interval(1).pipe(switchMap(get)).subscribe({ error() {} }); } // error
      shown() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // error
      unbound() { this.user.pipe(switchMap(get)).subscribe({ error() {} }); } // error
    }`,
  'a parameter that takes a text or a stream, with many callers': `
    declare const id: string;
    function find(href: string | Observable<string>) {
      if (typeof href === 'string') href = of(href);
      return href.pipe(switchMap(safe));
    }
    ${'find(id + 1).subscribe();'.repeat(70)}`,
  'a loop that sends to its own subject is long-lived': `
    export function poll() {
      const again = new rx.Subject<void>();
      again.pipe(rx.startWith(undefined), switchMap(get), rx.delay(1000)).subscribe({ next: () => again.next(), error() {} }); // error
    }`,
  'a limited retry only puts off the end': `
    clicks.pipe(switchMap(get), rx.retry(3)).subscribe(); // error
    clicks.pipe(switchMap(() => get().pipe(rx.retry(3)))).subscribe(); // error
    clicks.pipe(switchMap(get), catchError(() => EMPTY), rx.timeout(1), rx.retry(3)).subscribe({ error() {} }); // error`,
  'reading a data URL is no request': `
    const read = async (url: string) => (await fetch(url)).blob();
    const decode = async (text: string) => { const url = \`data:text/plain;base64,\${text}\`; return (await fetch(url)).blob(); };
    clicks.pipe(switchMap(decode)).subscribe();
    clicks.pipe(switchMap((id) => fetch('blob:' + location.origin + id))).subscribe();
    clicks.pipe(switchMap(() => read('data:,'))).subscribe();
    clicks.pipe(switchMap(() => read(flag ? 'data:,' : '/rows'))).subscribe(); // error
    clicks.pipe(switchMap((url) => fetch(url + 'data:'))).subscribe(); // error`,
  'one cause gives one finding': `
    const rows = clicks.pipe(switchMap(get)); // error
    const more = interval(1).pipe(switchMap(() => rows));
    interval(1).pipe(switchMap(() => more)).subscribe();
    interval(1).pipe(rx.debounce(() => rows)).subscribe();
    interval(1).pipe(switchMap(() => rows.pipe(rx.take(1)))).subscribe(); // error
    interval(1).pipe(switchMap(() => rx.merge(rows, rx.throwError(() => 1)))).subscribe(); // error`,
  'an event that happens once is not long-lived': `
    const quiet = { error() {} }, options = { once: true };
    rx.fromEvent(window, 'load', { once: true }).pipe(switchMap(get)).subscribe(quiet);
    rx.fromEvent(document, 'click', options).pipe(switchMap(get)).subscribe(quiet);
    rx.fromEvent(window, 'load').pipe(switchMap(get)).subscribe(quiet);
    rx.fromEvent(document, 'DOMContentLoaded').pipe(switchMap(get)).subscribe(quiet);
    rx.fromEvent(new Image(), 'load').pipe(switchMap(get)).subscribe(quiet); // error
    rx.fromEvent(window, 'click', { once: false }).pipe(switchMap(get)).subscribe(quiet); // error
    rx.fromEvent(window, 'click', { once: flag }).pipe(switchMap(get)).subscribe(quiet); // error`,
  'a trace shows the request first': `
    const load = (id: number) => (id < 0 ? rx.throwError(() => new RangeError()) : get());
    clicks.pipe(switchMap(load)).subscribe(); // error
    load(Date.now()).subscribe(); // unhandled`,
  'a trace names the field that holds a source': `
    import { Actions } from '@ngrx/effects';
    export class Page {
      actions$ = ng.inject(Actions);
      changed: ng.EventEmitter<number>;
      constructor() { this.changed = new ng.EventEmitter(); }
      a = this.actions$.pipe(switchMap(get)); // error
      b = ng.inject(Actions).pipe(switchMap(get)); // error
      c = () => this.changed.pipe(switchMap(get)); // error
    }`,
  'a generic operator is reported at each use that is at fault': `
    type Ask = (key: unknown) => Observable<unknown>;
    const latest = (ask: Ask) => switchMap((key) => ask(key));
    clicks.pipe(latest(get)).subscribe(); // error
    clicks.pipe(latest(get)); // error
    clicks.pipe(latest(() => get().pipe(rx.retry(2)))).subscribe(); // error
    clicks.pipe(latest(safe)).subscribe();
    of(1).pipe(latest(get)).subscribe({ error() {} });
    const search = (ask: Ask) => rx.pipe(rx.debounceTime(1), latest(ask));
    clicks.pipe(search(get)).subscribe(); // error
    clicks.pipe(search(safe)).subscribe();
    const byHand = (ask: Ask) => (source: Observable<unknown>) => source.pipe(rx.concatMap(ask));
    clicks.pipe(byHand(get)).subscribe(); // error
    byHand(get)(clicks).subscribe(); // error
    const poll = (request: Observable<unknown>) => interval(1).pipe(switchMap(() => request));
    poll(get()).subscribe(); // error
    poll(safe()).subscribe();
    const stored = latest(get); // error
    clicks.pipe(stored).subscribe();
    interval(1).pipe(stored).subscribe();`,
  'a generic operator from another file is reported where it is used': `
    import { latest, poll } from './operators';
    clicks.pipe(latest(get)).subscribe(); // error
    clicks.pipe(latest(safe)).subscribe();
    poll(get).subscribe(); // error`,
  'an operator that makes the request itself is reported once': `
    const load = (wait: number) => rx.pipe(rx.debounceTime(wait), switchMap(get)); // error
    clicks.pipe(load(1)).subscribe();
    clicks.pipe(load(2)).subscribe();
    const search = (terms: Observable<unknown>) => terms.pipe(switchMap(get), catchError(() => EMPTY)); // error
    search(clicks).subscribe();
    search(interval(1)).subscribe();
    const latest = (ask: () => Observable<unknown>) => switchMap(ask);
    const rows = (wait: number) => rx.pipe(rx.delay(wait), latest(get)); // error
    clicks.pipe(rows(1)).subscribe();
    clicks.pipe(rows(2)).subscribe();`,
  'combineLatestAll and zipAll live as long as their sources': `
    const quiet = { error() {} };
    of(clicks, interval(1)).pipe(rx.combineLatestAll(), switchMap(get)).subscribe(quiet); // error
    rx.from([clicks, of(1)]).pipe(rx.combineLatestAll(), switchMap(get)).subscribe(quiet); // error
    of(clicks, interval(1)).pipe(rx.zipAll(), switchMap(get)).subscribe(quiet); // error
    of(clicks, of(1)).pipe(rx.zipAll(), switchMap(get)).subscribe(quiet);
    of(of(1), of(2)).pipe(rx.combineLatestAll(), switchMap(get)).subscribe(quiet);`,
  "NgRx's stores pass on a failure, or leave it unhandled": `
    import { ComponentStore } from '@ngrx/component-store';
    import { signalStore, withMethods } from '@ngrx/signals';
    import { rxMethod } from '@ngrx/signals/rxjs-interop';
    declare const anything: any;
    export class Books extends ComponentStore<{ id: number }> {
      log = this.effect<number>((ids) => ids);
      setId = this.updater((_, id: number) => ({ id }));
      a = clicks.pipe(switchMap(() => this.select(get(), clicks, (a) => a))); // error
      b = clicks.pipe(switchMap(() => this.select({ rows: get() }, { debounce: true }))); // error
      c = clicks.pipe(switchMap(() => this.select(safe(), clicks, (a) => a)));
      d = clicks.pipe(switchMap(() => this.select((state) => state.id)));
      start() {
        this.log(get()); // unhandled
        this.setId(get()); // unhandled
        this.patchState(get()); // unhandled
        this.log(safe()); this.log(1); this.setId(anything); this.patchState({ id: 1 }); this.patchState((state) => state);
        this.setId(clicks.pipe(switchMap(get))); // error
      }
    }
    const show = rxMethod<number>(rx.tap(console.log));
    show(get()); // unhandled
    show(safe());
    const Store = signalStore(withMethods(() => ({ track: rxMethod<number>(rx.identity) })));
    ng.inject(Store).track(get()); // unhandled
    ({ show: (source: unknown) => source }).show(get());`,
  'a cycle that does not converge counts as not known': `
    const chain = ${'{ rows: of(1), next: '.repeat(12)}{ rows: get() }${' }'.repeat(12)};
    let link: any = chain;
    while (link.next) link = link.next;
    link.rows.subscribe();`,
};

describe('with strict', () => {
  const resultOf = describeCases(cases, {
    'operators.ts': `
      import { interval, switchMap, type Observable } from 'rxjs';
      export const latest = (ask: () => Observable<unknown>) => switchMap(ask);
      export const poll = (ask: () => Observable<unknown>) => interval(1).pipe(latest(ask));`,
    // The install tests hold these models against the real router.
    'router.d.ts': `
      declare module '@angular/router' {
        import type { Observable } from 'rxjs';
        export class ActivatedRoute { params: Observable<object>; queryParams: Observable<object> }
        export class Router { navigate(path: string[], extras?: object): unknown; navigateByUrl(url: string): unknown }
      }`,
  });
  const traceTexts = (title, step) => resultOf(title).findings.map(({ trace }) => trace.at(step).text);

  it('says how often NgRx subscribes again', () => {
    const [{ message }] = resultOf('an effect that NgRx subscribes to again is a warning').findings;
    expect(message).toBe('A failure ends this effect, and NgRx by default subscribes again only 10 times');
  });

  it.each([
    ['a handler that always subscribes again makes it a warning', 'until its error handler subscribes again'],
    [
      'so does a handler that leaves the page whose route the stream follows',
      'its error handler navigates away',
    ],
    [
      'so does an event that subscribes anew to read the current state',
      'until the next event subscribes again',
    ],
  ])('says why it is only a warning: %s', (title, reason) => {
    expect(resultOf(title).findings[0].message).toContain(reason);
  });

  it('blames the request, and not the guard against an impossible argument', () => {
    const [fatal, unhandled] = resultOf('a trace shows the request first').findings;
    expect([fatal.trace[1], ...unhandled.trace].map(({ text }) => text)).toEqual([
      'HttpErrorResponse, from http.get',
      'HttpErrorResponse, from http.get',
      'RangeError, from rx.throwError',
    ]);
  });

  it('names a source by its field, or else by its class', () => {
    expect(traceTexts('a trace names the field that holds a source', 0)).toEqual([
      'actions$',
      'Actions',
      'changed',
    ]);
  });

  it('leads from the use of a generic operator to the flattening operator inside it', () => {
    const [{ advice, trace }] = resultOf(
      'a generic operator is reported at each use that is at fault',
    ).findings;
    expect(advice).toBe(
      'Handle it in the stream that you give to latest, so that the next value still arrives.',
    );
    expect(trace[2]).toMatchObject({ heading: 'ends at', text: 'switchMap', place: { line: 3 } });
  });

  it('does not say that one failure ends a stream which is retried', () => {
    expect(resultOf('a limited retry only puts off the end').findings.map(({ message }) => message)).toEqual([
      'A failure ends this stream for good, once its retries are used up',
      'One failure ends this stream for good',
      'One failure ends this stream for good',
    ]);
  });

  it('knows a text from a stream, however many callers pass one', () => {
    const { streams } = resultOf('a parameter that takes a text or a stream, with many callers');
    expect(streams.map(({ unknown }) => unknown)).toEqual(Array(70).fill([]));
  });

  it('lists the stream of a cycle that does not converge as not known', () => {
    const [stream] = resultOf('a cycle that does not converge counts as not known').streams;
    expect(stream.unknown).not.toEqual([]);
  });
});

describe('without strict', () => {
  describeCases(
    {
      'a handler that returns no stream fails with a TypeError': `
        clicks.pipe(switchMap(get), catchError(() => null)).subscribe(); // error
        clicks.pipe(switchMap(get), catchError(() => { console.log(); return undefined; })).subscribe(); // error
        clicks.pipe(switchMap(() => get().pipe(catchError(() => null)))).subscribe(); // error
        clicks.pipe(switchMap(() => get().pipe(catchError(() => (flag ? EMPTY : null))))).subscribe(); // error
        clicks.pipe(switchMap(() => get().pipe(catchError((): any => { console.log(); })))).subscribe(); // error
        get().pipe(catchError(() => null)).subscribe(); // unhandled
        clicks.pipe(switchMap(() => get().pipe(catchError(() => [])))).subscribe();
        clicks.pipe(switchMap(() => get().pipe(catchError(async () => null)))).subscribe();
        clicks.pipe(switchMap(() => rx.firstValueFrom(get()).catch(() => null))).subscribe();
        safe().pipe(catchError(() => null)).subscribe();`,
    },
    {},
    { strict: false },
  );
});

describe('behind an interceptor that handles every failure', () => {
  describeCases({
    'only a client that bypasses the interceptors can fail': `
      import { HttpBackend, HttpClient, HttpHandler, HttpXhrBackend, withInterceptors } from '@angular/common/http';
      withInterceptors([(request, next) => next(request).pipe(catchError(() => EMPTY))]);
      get().subscribe();
      new HttpClient(ng.inject(HttpHandler)).get('/').subscribe();
      new HttpClient(ng.inject(HttpBackend)).get('/').subscribe(); // unhandled
      new HttpClient(ng.inject(HttpXhrBackend)).post('/', 1).subscribe(); // unhandled
      class RawClient extends HttpClient { constructor(backend: HttpBackend) { super(backend); } }
      ng.inject(RawClient).get('/').subscribe(); // unhandled
      export class Config {
        private http: HttpClient;
        constructor(backend: HttpBackend) { this.http = new HttpClient(backend); }
        watch = () => clicks.pipe(switchMap(() => this.http.get('/'))); // error
      }`,
  });
});

it('agrees with RxJS on which of these streams survive a failure', () => {
  const streams = [
    'rx.of(clicks, rx.of(1)).pipe(rx.combineLatestAll(), rx.switchMap(get))',
    'rx.of(clicks, clicks).pipe(rx.zipAll(), rx.switchMap(get))',
    'clicks.pipe(rx.switchMap(() => get().pipe(rx.catchError(() => null!))))',
    'clicks.pipe(rx.switchMap(() => get().pipe(rx.catchError(() => "text"))))',
    'clicks.pipe(rx.switchMap(() => state.pipe(rx.switchMap(get), rx.catchError(() => rx.EMPTY))))',
  ];
  const head = `import * as rx from 'rxjs'; import { clicks, http } from './world';
    const get = () => http.get('/'); export const state = new rx.BehaviorSubject(0);`;
  const files = Object.fromEntries(
    streams.map((stream, n) => [`s${n}.ts`, `${head}\n${stream}.subscribe({ error() {} });`]),
  );
  const findings = check({ ...files, 'world.ts': WORLD });
  const names = Object.keys(files);
  const survives = names.map((name) => run(files, name, { isDown: true }).isAlive);
  expect(survives).toEqual([false, false, false, true, true]);
  expect(names.map((name) => !findings.some((finding) => finding.startsWith(name)))).toEqual(survives);
});
