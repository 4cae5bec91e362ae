// What the other files of this folder use to try a library. `../libraries.test.mjs` explains how they are judged.
import { HttpClient, HttpErrorResponse, HttpHandler, HttpResponse } from '@angular/common/http';
import { createComponent, ErrorHandler, provideZonelessChangeDetection } from '@angular/core';
import type { ApplicationConfig, ApplicationRef, Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { config, defer, from, map, timer } from 'rxjs';
import type { Observable, ObservableInput } from 'rxjs';

/** How a stream behaved. */
export interface Observation {
  readonly name: string;
  /** It emitted after each of several actions. */
  readonly isLongLived: boolean;
  /** It emitted before any action. */
  readonly emitsAtOnce: boolean;
  readonly emits: boolean;
  /** It failed while the server was down. */
  readonly fails: boolean;
}

export const observations: Observation[] = [];
/** The names of the models that a scenario has tried, as opposed to `tryStream`. */
export const scenarios: string[] = [];

/** Every request of the trials goes to this stand-in, which is in the same process. */
export const server = { isDown: false, requests: 0 };

/** The errors that no code of the trials has handled. */
const escaped: unknown[] = [];
config.onUnhandledError = (error) => escaped.push(error);

export function answer<T>(body: T): Observable<T> {
  return defer(() => {
    const { isDown } = server;
    server.requests++;
    return timer(0).pipe(
      map(() => {
        if (isDown) throw new HttpErrorResponse({ status: 503 });
        return body;
      }),
    );
  });
}

export const handler: HttpHandler = { handle: () => answer(new HttpResponse({ body: '<svg></svg>' })) };
export const http = new HttpClient(handler);

/** Waits for timers, animation frames and change detection. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) await new Promise((resolve) => setTimeout(resolve, 10));
}

export function startApp(...providers: ApplicationConfig['providers']): Promise<ApplicationRef> {
  const errorHandler = { handleError: (error: unknown) => escaped.push(error) };
  return createApplication({
    providers: [
      provideZonelessChangeDetection(),
      { provide: ErrorHandler, useValue: errorHandler },
      providers,
    ],
  });
}

export async function show<T>(app: ApplicationRef, type: Type<T>): Promise<T> {
  const component = createComponent(type, { environmentInjector: app.injector });
  document.body.append(component.location.nativeElement);
  app.attachView(component.hostView);
  app.tick();
  await settle();
  return component.instance;
}

export function press(target: Element, key: string, keyCode: number): void {
  target.dispatchEvent(new KeyboardEvent('keydown', { key, keyCode, bubbles: true }));
}

/** Counts the values of a stream, before any action and after each one. */
async function watch(source: ObservableInput<unknown>, act: (round: number) => unknown, rounds: number) {
  const seen = { counts: [0], hasFailed: false };
  const subscription = from(source).subscribe({
    next: () => seen.counts[seen.counts.length - 1]++,
    error: () => (seen.hasFailed = true),
  });
  await settle();
  for (let round = 1; round <= rounds; round++) {
    seen.counts.push(0);
    await act(round);
    await settle();
  }
  subscription.unsubscribe();
  return seen;
}

/**
 * Subscribes to a library's stream while the server is up, and again while it is down. `act` does what should make
 * the stream emit. It is given a number that is new each time.
 */
export async function tryStream(
  name: string,
  source: () => ObservableInput<unknown>,
  act: (round: number) => unknown = () => {},
): Promise<void> {
  const up = await watch(source(), act, 3);
  server.isDown = true;
  const down = await watch(source(), (round) => act(round + 3), 1);
  server.isDown = false;
  escaped.length = 0;
  observations.push({
    name,
    isLongLived: up.counts.slice(1).every((count) => count > 0),
    emitsAtOnce: up.counts[0] > 0,
    emits: up.counts.some((count) => count > 0),
    fails: down.hasFailed,
  });
}

/** Says which models the code that follows tries. */
export function scenario(names: string): void {
  scenarios.push(...names.split(' '));
}

/** Acts while the server is down, and returns how many failures nothing has handled. */
export async function duringOutage(act: () => unknown): Promise<number> {
  escaped.length = 0;
  server.isDown = true;
  await act();
  await settle();
  server.isDown = false;
  return escaped.splice(0).length;
}

export async function assertUnhandled(act: () => unknown): Promise<void> {
  if ((await duringOutage(act)) === 0) throw new Error(`No failure escaped from ${act}`);
}

/** Asserts that an action causes a request until one has failed, and never again. */
export async function assertFatal(act: () => unknown): Promise<void> {
  const causesRequest = async (): Promise<boolean> => {
    const before = server.requests;
    await act();
    await settle();
    return server.requests > before;
  };
  if (!(await causesRequest()) || !(await causesRequest())) throw new Error(`No request follows ${act}`);
  await duringOutage(act);
  if (await causesRequest()) throw new Error(`The stream has survived a failure after ${act}`);
}
