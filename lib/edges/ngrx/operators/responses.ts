// Each operator has two signatures. The first gives `error` the upstream's failure. It has extra type parameters, so that
// a call with explicit type arguments skips it. The second is NgRx's own, which accepts any annotation on `error`.
import { mapResponse as originalMapResponse, tapResponse as originalTapResponse } from '@ngrx/operators';
import type { Defect } from '../../../core/defect';
import { USE_CATCH_WHERE } from '../../../core/rethrow';
import { guard, guardHandler } from '../../../rxjs/guard';
import type { Original } from '../../../rxjs/guard';
import type { Upstream } from '../../../types/handlers';
import type { Publisher, PublisherLike } from '../../../types/publisher';

type Callback = (...args: unknown[]) => unknown;

type Callbacks = Record<string, Callback>;

/** Wraps `original` so that a throw from a callback becomes a Defect. An observer's methods keep their `this`. */
function responding(name: string, original: Original): never {
  const guarded = (observer: Callbacks): object => ({
    next: guard(name, observer.next?.bind(observer)),
    error: guardHandler(name, USE_CATCH_WHERE, observer.error?.bind(observer)),
    complete: guard(name, observer.complete?.bind(observer)),
    finalize: guard(name, observer.finalize?.bind(observer)),
  });
  // NgRx 22 takes only an observer, so callbacks that are given one by one are put into one.
  return ((first: Callbacks | Callback, error: Callback, complete: Callback) =>
    original(
      guarded(typeof first === 'function' ? { next: first, error, complete } : first) as never,
    )) as never;
}

interface Responses<T, E, Next, Error> {
  next: (value: T) => Next;
  error: (error: E) => Error;
}

interface Taps<T, E> extends Responses<T, E, void, void> {
  complete?: () => void;
  finalize?: () => void;
}

type Handling<T, E, R> = (source: PublisherLike<T, E>) => Publisher<R, never>;

/**
 * Calls `next` for each value. After a failure or a Defect it calls `error`, and finishes.
 *
 * - Failure: becomes `never`. `error` reads `E | Defect`.
 */
export const tapResponse: {
  <T, E, Up, _>(observer: Taps<T, Upstream<E, Up, _> | Defect>): Handling<T, Up, T>;
  <T, E = unknown>(observer: Taps<T, E>): Handling<T, unknown, T>;
  /** @deprecated NgRx 22 has dropped this form. Pass an observer. */
  <T, E, Up, _>(
    next: (value: T) => void,
    error: (error: Upstream<E, Up, _> | Defect) => void,
    complete?: () => void,
  ): Handling<T, Up, T>;
  /** @deprecated NgRx 22 has dropped this form. Pass an observer. */
  <T, E = unknown>(
    next: (value: T) => void,
    error: (error: E) => void,
    complete?: () => void,
  ): Handling<T, unknown, T>;
} = /* @__PURE__ */ responding('tapResponse', originalTapResponse);

/**
 * Emits what `next` makes of each value. After a failure or a Defect it emits what `error` makes of it, and finishes.
 *
 * - Failure: becomes `never`. `error` reads `E | Defect`.
 */
export const mapResponse: {
  <T, E, Up, _, Next, Error>(
    observer: Responses<T, Upstream<E, Up, _> | Defect, Next, Error>,
  ): Handling<T, Up, Next | Error>;
  <T, E, Next, Error>(observer: Responses<T, E, Next, Error>): Handling<T, unknown, Next | Error>;
} = /* @__PURE__ */ responding('mapResponse', originalMapResponse);
