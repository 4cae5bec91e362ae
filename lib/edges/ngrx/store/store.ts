import { Store as NgRxStore } from '@ngrx/store';
import type { ErrorNotification } from 'rxjs';
import type { Loose } from '../../../rxjs/types';
import type { FailureCarrier } from '../../../types/failure';
import type { Pipe } from '../../../types/pipe';
import type { ForEach, Publisher, WithSubjectOverload } from '../../../types/publisher';

declare namespace Typed {
  /** These overloads come before NgRx's own. They are methods, so that a subclass can override them with a method. */
  interface Store<T> {
    /** Emits a part of the state whenever it changes. */
    select<K>(selector: (state: T) => K): Publisher<K, never>;
    /** @deprecated NgRx is dropping selectors with props. */
    select<K, Props = Loose>(selector: (state: T, props: Props) => K, props: Props): Publisher<K, never>;
    select<A extends keyof T>(a: A): Publisher<T[A], never>;
    select<A extends keyof T, B extends keyof T[A]>(a: A, b: B): Publisher<T[A][B], never>;
    select<A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
      a: A,
      b: B,
      c: C,
    ): Publisher<T[A][B][C], never>;
    select<A extends keyof T, B extends keyof T[A], C extends keyof T[A][B], D extends keyof T[A][B][C]>(
      a: A,
      b: B,
      c: C,
      d: D,
    ): Publisher<T[A][B][C][D], never>;
    select<
      A extends keyof T,
      B extends keyof T[A],
      C extends keyof T[A][B],
      D extends keyof T[A][B][C],
      E extends keyof T[A][B][C][D],
    >(
      a: A,
      b: B,
      c: C,
      d: D,
      e: E,
    ): Publisher<T[A][B][C][D][E], never>;
    select<
      A extends keyof T,
      B extends keyof T[A],
      C extends keyof T[A][B],
      D extends keyof T[A][B][C],
      E extends keyof T[A][B][C][D],
      F extends keyof T[A][B][C][D][E],
    >(
      a: A,
      b: B,
      c: C,
      d: D,
      e: E,
      f: F,
    ): Publisher<T[A][B][C][D][E][F], never>;
    select<
      A extends keyof T,
      B extends keyof T[A],
      C extends keyof T[A][B],
      D extends keyof T[A][B][C],
      E extends keyof T[A][B][C][D],
      F extends keyof T[A][B][C][D][E],
      K = Loose,
    >(
      a: A,
      b: B,
      c: C,
      d: D,
      e: E,
      f: F,
      ...more: string[]
    ): Publisher<K, never>;
  }
}

/**
 * NgRx's own `Store`, which cannot fail. What a selector throws arrives as it is.
 *
 * In a subclass, declare the result of `select` as `Publisher<any, never>`, because callers rely on the failure type.
 * If the subclass really can fail, extend the class of `@ngrx/store`, whose failure type is `unknown`.
 */
export interface Store<T = object> extends WithSubjectOverload<T, Typed.Store<T> & NgRxStore<T>> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<never>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<T, never, this>>;
  /** Subscribes, and resolves when the store finishes. */
  forEach: ForEach<T, never>;
}

/** NgRx's own class, so injection and `provideMockStore` work as before. */
export const Store: Omit<typeof NgRxStore, 'prototype'> & {
  new <T = object>(...dependencies: ConstructorParameters<typeof NgRxStore>): Store<T>;
  // This is `any`. Written as `Loose`, it would put the name of an inner module into a user's declarations.
  readonly prototype: Store<ErrorNotification['error']>;
} = NgRxStore as never;
