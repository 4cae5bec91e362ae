// Each of these calls is compiled with the framework's own name and with ours, and must give the same output.

const observes = ['', "observe: 'body',", "observe: 'events',", "observe: 'response',"];
const bodies = ['', 'json', 'text', 'blob', 'arraybuffer'];
const heads = {
  get: "'/'",
  head: "'/'",
  delete: "'/'",
  options: "'/'",
  post: "'/', 1",
  put: "'/', 1",
  patch: "'/', 1",
  request: "'GET', '/'",
};

const requests = Object.entries(heads).flatMap(([method, head]) => [
  ...['', '<User>'].flatMap((argument) =>
    ['', ', undefined', ', loose', ', shared', ', { params: { a: [1] }, withCredentials: true }'].map(
      (options) => `http.${method}${argument}(${head}${options})`,
    ),
  ),
  ...observes.flatMap((observe) =>
    bodies.flatMap((body) =>
      (/^(json)?$/.test(body) ? ['', '<User>'] : ['']).map(
        (argument) =>
          `http.${method}${argument}(${head}, { ${observe} ${body && `responseType: '${body}'`} })`,
      ),
    ),
  ),
]);

const others = `
  http.request('GET', '/', { responseType: flag ? 'text' : 'blob', observe: 'events' })
  http.request(new HttpRequest('GET', '/'))
  http.get<User>('/', { responseType: 'blob' as 'json' })
  http.jsonp('/', 'callback')
  store.select((state) => state.a)
  store.select((state: State, n: number) => n, 1)
  store.select('a', 'b', 'c', 'd', 'e', 'f')
  store.select('a', 'b', 'c', 'd', 'e', 'f', 'g')
  inject(lib.Store).select('anything')
  inject(lib.Store<State>).select((state) => state.a)
  store.pipe(lib.select('a'))
  store.pipe(lib.select('a', 'b', 'c'))
  store.pipe(lib.select((state: State, n: number) => n, 1))
  store.pipe(lib.select<State, number>(() => 1))
  actions.pipe(lib.ofType(load))
  actions.pipe(lib.ofType(load, done))
  actions.pipe(lib.ofType(...[load, done]))
  actions.pipe(lib.ofType('load'))
  actions.pipe(lib.ofType<Known>('a', 'b'))
  actions.pipe(lib.ofType(...names))
  inject(lib.Actions).pipe(lib.ofType(load))
  inject(lib.Actions).pipe(lib.ofType('load'))
  known.pipe(lib.ofType('a'))
  known.pipe(lib.ofType(names[0]))
  known.pipe(lib.ofType('a', load))
  known.pipe(lib.ofType('a', 'b', load, done, 'c'))
  known.pipe(lib.ofType('a', 'b', 'a', 'b', 'a', 'b'))
  actions.pipe(lib.concatLatestFrom(() => store))
  actions.pipe(lib.concatLatestFrom(({ type }) => [store.select('a'), of(type)]))
  actions.pipe(lib.concatLatestFrom(() => names.map((name) => of(name))))
  user.pipe(lib.tapResponse({ next: (one) => one.name, error: console.error, finalize() {} }))
  user.pipe(lib.tapResponse({ next() {}, error: (e: HttpErrorResponse) => e.status }))
  user.pipe(lib.tapResponse({ next() {}, error: ({ message }: { message: string }) => message }))
  user.pipe(lib.tapResponse<User, string>({ next() {}, error: (e) => e.length }))
  user.pipe(lib.tapResponse<User>({ next() {}, error() {} }))
  user.pipe(lib.tapResponse((one) => one.name, (e: string) => e))
  user.pipe(lib.mapResponse({ next: (one) => one.name, error: (e: HttpErrorResponse) => e.status }))
  user.pipe(lib.mapResponse<User, string, 1, 2>({ next: () => 1, error: () => 2 }))
  user.pipe(lib.takeUntilDestroyed<User>())
  lib.toObservable(signal(1), {})
`
  .trim()
  .split(/\n */);

const calls = [...requests, ...others];

const side = (name) => `
  namespace ${name}Side {
    const lib = ${name};
    declare const http: InstanceType<typeof lib.HttpClient>;
    declare const store: InstanceType<typeof lib.Store<State>>;
    declare const actions: InstanceType<typeof lib.Actions<Action>>;
    declare const known: InstanceType<typeof lib.Actions<Known>>;
    const user = http.get<User>('/');
    ${calls.map((call, index) => `export const call${index} = ${call};`).join('\n')}
  }`;

/** A program that compiles if each call has the framework's own output type and a known failure. */
exports.comparison = `
  import { HttpClient, HttpRequest, type HttpErrorResponse } from '@angular/common/http';
  import { inject, signal } from '@angular/core';
  import * as interop from '@angular/core/rxjs-interop';
  import * as effects from '@ngrx/effects';
  import * as operators from '@ngrx/operators';
  import { createAction, props, select, Store, type Action } from '@ngrx/store';
  import type { ObservedValueOf as Output } from 'rxjs';
  import type { FailureOf } from 'rxjs-combine';
  import * as angular from 'rxjs-combine/angular';
  import * as typedEffects from 'rxjs-combine/ngrx/effects';
  import * as typedOperators from 'rxjs-combine/ngrx/operators';
  import * as typedStore from 'rxjs-combine/ngrx/store';
  import { of } from 'rxjs-combine/rxjs';

  type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
  type User = { name: string };
  type State = { a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
  type Known = { type: 'a'; a: 1 } | { type: 'b'; b: 2 };
  declare const loose: any, flag: boolean, names: string[], shared: { headers: { a: string }; other: 1 };
  const load = createAction('load', props<{ id: number }>());
  const done = createAction('done');
  const stock = { HttpClient, Store, select, ...interop, ...effects, ...operators };
  const typed = { ...angular, ...typedEffects, ...typedOperators, ...typedStore };
  ${side('stock')}
  ${side('typed')}
  ${calls
    .map((call, index) => {
      const [stock, typed] = ['stock', 'typed'].map((name) => `typeof ${name}Side.call${index}`);
      const failure = /^http|takeUntil/.test(call) ? 'HttpErrorResponse' : 'never';
      return `true satisfies Same<[Output<${stock}>, ${failure}], [Output<${typed}>, FailureOf<${typed}>]>; // ${call}`;
    })
    .join('\n')}
`;

/** A program that compiles if a registered failure takes the place of `HttpErrorResponse`, wherever interceptors run. */
exports.registration = `
  import { HttpBackend, HttpXhrBackend, type HttpErrorResponse } from '@angular/common/http';
  import { inject } from '@angular/core';
  import type { FailureOf } from 'rxjs-combine';
  import { HttpClient, type HttpFailure } from 'rxjs-combine/angular';
  declare module 'rxjs-combine/angular' {
    interface HttpFailures { api: 'api' }
    interface HttpFailures { auth: 'auth' }
  }
  declare const http: HttpClient;
  const request = http.post('/', 1, { observe: 'events' });
  declare const failure: FailureOf<typeof request>;
  failure satisfies 'api' | 'auth';
  ['api', 'auth'] as const satisfies (typeof failure)[];

  type Same<A, B> = [A, B] extends [B, A] ? true : false;
  type Bypassing = 'api' | 'auth' | HttpErrorResponse;
  class Direct extends HttpClient { constructor() { super(inject(HttpBackend)); } }
  class Intercepted extends HttpClient<HttpFailure> {}
  const injected = inject(HttpClient).get('/');
  const constructed = new HttpClient(inject(HttpBackend)).get('/');
  const xhr = new HttpClient(inject(HttpXhrBackend)).request('GET', '/');
  const inherited = new Direct().get('/');
  const asserted = inject(Intercepted).get('/');
  true satisfies Same<FailureOf<typeof injected>, 'api' | 'auth'>;
  true satisfies Same<FailureOf<typeof constructed>, Bypassing>;
  true satisfies Same<FailureOf<typeof xhr>, Bypassing>;
  true satisfies Same<FailureOf<typeof inherited>, Bypassing>;
  true satisfies Same<FailureOf<typeof asserted>, 'api' | 'auth'>;
  // @ts-expect-error The interceptors do not run.
  const claimed: HttpClient = new HttpClient(inject(HttpBackend));
  const declared: HttpClient<HttpFailure | HttpErrorResponse> = new HttpClient(inject(HttpBackend));
  const exact: HttpClient<HttpErrorResponse> = new HttpClient<HttpErrorResponse>(inject(HttpBackend));
`;
