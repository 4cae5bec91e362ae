import * as rx from 'rxjs';
import type { SchedulerLike } from 'rxjs';
import type { Publisher } from '../types/publisher';
import { guardedEach } from './guard';
import type { List, Loose } from './types';

type Many<Target> = Target | ArrayLike<Target>;

/** An object with `addEventListener`, as in the DOM. */
interface DomTarget<T> {
  addEventListener(type: string, listener: DomListener<T>, options?: boolean | ListenerOptions): void;
  removeEventListener(type: string, listener: DomListener<T>, options?: boolean | ListenerOptions): void;
}

type DomListener<T> = ((event: T) => void) | { handleEvent(event: T): void } | null;

interface ListenerOptions {
  capture?: boolean;
  passive?: boolean;
  once?: boolean;
}

/** An object with `addListener`, as in Node. */
interface NodeTarget {
  addListener(name: string, handler: Listener): unknown;
  removeListener(name: string, handler: Listener): unknown;
}

/** An object with `on` and `off`, as in jQuery. */
interface JQueryTarget<T> {
  on(name: string, handler: (this: Loose, event: T, ...more: Loose[]) => unknown): void;
  off(name: string, handler: (this: Loose, event: T, ...more: Loose[]) => unknown): void;
}

type Listener = (...args: Loose[]) => void;

/** The value that is emitted for the arguments of a callback. */
type Results<R extends List> = R extends [] ? void : R extends [unknown] ? R[0] : R;

/**
 * Emits the events of a DOM target, a Node emitter or a jQuery object.
 *
 * - Failure: `never`.
 */
export const fromEvent: {
  <T>(target: Many<DomTarget<T>>, name: string): Publisher<T, never>;
  <T, R>(target: Many<DomTarget<T>>, name: string, select: (event: T) => R): Publisher<R, never>;
  <T>(target: Many<DomTarget<T>>, name: string, options: ListenerOptions): Publisher<T, never>;
  <T, R>(
    target: Many<DomTarget<T>>,
    name: string,
    options: ListenerOptions,
    select: (event: T) => R,
  ): Publisher<R, never>;
  (target: Many<NodeTarget>, name: string): Publisher<unknown, never>;
  /** @deprecated The type argument is not checked. Pass a selector. */
  <T>(target: Many<NodeTarget>, name: string): Publisher<T, never>;
  <R>(target: Many<NodeTarget>, name: string, select: (...args: Loose[]) => R): Publisher<R, never>;
  <T>(target: Many<JQueryTarget<T>>, name: string): Publisher<T, never>;
  <T, R>(
    target: Many<JQueryTarget<T>>,
    name: string,
    select: (event: T, ...more: Loose[]) => R,
  ): Publisher<R, never>;
} = /* @__PURE__ */ guardedEach('fromEvent', rx.fromEvent, 2, 3);

/**
 * Emits the events of any API that adds and removes a handler.
 *
 * - Failure: `never`.
 */
export const fromEventPattern: {
  <T>(
    add: (handler: Listener) => unknown,
    remove?: (handler: Listener, token?: Loose) => void,
    select?: (...args: Loose[]) => T,
  ): Publisher<T, never>;
} = /* @__PURE__ */ guardedEach('fromEventPattern', rx.fromEventPattern, 0, 1, 2);

/**
 * Turns a function that takes a callback into one that returns a Publisher.
 *
 * - Failure: `never`.
 */
export const bindCallback: {
  (
    start: Listener,
    select: (...results: Loose[]) => unknown,
    scheduler?: SchedulerLike,
  ): (...args: Loose[]) => Publisher<Loose, never>;
  <A extends List, R extends List>(
    start: (...args: [...A, (...results: R) => void]) => void,
    scheduler?: SchedulerLike,
  ): (...args: A) => Publisher<Results<R>, never>;
} = /* @__PURE__ */ guardedEach('bindCallback', rx.bindCallback, 0, 1);

/**
 * `bindCallback`, for a callback whose first argument is an error.
 *
 * - Failure: `unknown`.
 */
export const bindNodeCallback: {
  (
    start: Listener,
    select: (...results: Loose[]) => unknown,
    scheduler?: SchedulerLike,
  ): (...args: Loose[]) => Publisher<Loose, unknown>;
  <A extends List, R extends List>(
    start: (...args: [...A, (error: Loose, ...results: R) => void]) => void,
    scheduler?: SchedulerLike,
  ): (...args: A) => Publisher<Results<R>, unknown>;
} = /* @__PURE__ */ guardedEach('bindNodeCallback', rx.bindNodeCallback, 0, 1);
