import {
  computed,
  DestroyRef,
  EventEmitter,
  inject,
  InjectionToken,
  Injector,
  NgZone,
  output,
  PendingTasks,
  QueryList,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import {
  outputFromObservable,
  outputToObservable,
  pendingUntilEvent,
  takeUntilDestroyed,
  toObservable,
  toSignal,
} from '@angular/core/rxjs-interop';
import type { Observable } from 'rxjs';
import { assertUnhandled, http, scenario, settle, startApp, tryStream } from './trials.js';

const app = await startApp();
const { injector } = app;
const inContext = <T>(make: () => T): T => runInInjectionContext(injector, make);

const emitter = new EventEmitter<number>();
const emit = (n: number) => emitter.emit(n);
await tryStream('EventEmitter', () => emitter, emit);
await tryStream('takeUntilDestroyed', () => emitter.pipe(takeUntilDestroyed(injector.get(DestroyRef))), emit);
await tryStream('pendingUntilEvent', () => emitter.pipe(pendingUntilEvent(injector)), emit);

const zone: NgZone = injector.get(NgZone);
const load = () => http.get('/');
await tryStream('untracked', () => untracked(load));
await tryStream('runInInjectionContext', () => runInInjectionContext(injector, load));
await tryStream('NgZone.run', () => zone.run(load));
await tryStream('NgZone.runOutsideAngular', () => zone.runOutsideAngular(load));

const REQUEST = new InjectionToken('request', { factory: load });
const EVENTS = new InjectionToken<Observable<number>>('events');
const child: Injector = Injector.create({ providers: [{ provide: EVENTS, useValue: emitter }] });
await tryStream('inject', () => runInInjectionContext(injector, () => inject(REQUEST)));
await tryStream('EnvironmentInjector.get', () => injector.get(REQUEST));
await tryStream('Injector.get', () => child.get(EVENTS), emit);

const held = signal<Observable<unknown> | undefined>(undefined);
held.set(load());
await tryStream('signal', () => held()!);
await tryStream('computed', () => computed(() => emitter)(), emit);

const list = new QueryList();
await tryStream(
  'QueryList.changes',
  () => list.changes,
  () => list.notifyOnChanges(),
);
await tryStream(
  'ApplicationRef.isStable',
  () => app.isStable,
  () => injector.get(PendingTasks).add()(),
);

const count = signal(0);
await tryStream(
  'toObservable',
  () => toObservable(count, { injector }),
  (n) => count.set(n),
);
const changed = inContext(() => output<number>());
await tryStream(
  'outputToObservable',
  () => outputToObservable(changed),
  (n) => changed.emit(n),
);

scenario('outputFromObservable');
await assertUnhandled(() => {
  const loaded = inContext(() => outputFromObservable(http.get('/'))); // unhandled
  loaded.subscribe(() => {});
});

scenario('toSignal');
await assertUnhandled(async () => {
  const rows = toSignal(http.get('/'), { injector }); // unhandled
  await settle();
  emitter.subscribe(() => rows());
  emit(0);
});
