// These are RxJS's own four subject classes. Without a second type argument, their types are RxJS's own as well.
//
// Each has exactly one construct signature, because `new (flag ? Subject : ReplaySubject)<T>()` does not compile
// when both classes have overloads. Its third type parameter is not meant to be given: see `LastOf`.
import * as rx from 'rxjs';
import type { TimestampProvider } from 'rxjs';
import type { FailureCarrier } from '../types/failure';
import type { Pipe } from '../types/pipe';
import type { ForEach, Publisher, PublisherLike, WithSubjectOverload } from '../types/publisher';
import { retyped } from './guard';
import type { Loose } from './types';

interface Fails<E> {
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Prevents assignment to a subject type that accepts more failures. It has no value at run time. */
  readonly '~accepts'?: (failure: E) => void;
}

/** The static members of a class, without its constructor. */
type Statics<Class> = Pick<Class, keyof Class>;

type Returning<T> = () => T;

/**
 * An intersection drops a member that it already has, so its last signature is the one of `'unknown'` only if `E` is
 * `unknown`. The compiler can tell that even when `E` is the caller's type parameter, where `unknown extends E` would
 * stay undecided, and a class cannot extend an undecided type. `_` postpones the test until the constructor is used.
 */
type LastOf<E, _> = _ & Returning<[unknown]> & Returning<'unknown'> & Returning<[E]>;

/**
 * This is `never` if `E` is `unknown`. While it is undecided it counts as `never` too, because the compiler ignores a
 * branch of `any`. That keeps RxJS's constructors assignable to these.
 */
type Declared<E, _> =
  LastOf<E, _> extends () => infer Last ? (Last extends 'unknown' ? never : Loose) : never;

/**
 * What a constructor makes: RxJS's own type if the failure is `unknown`, and otherwise the typed one. The last branch
 * is never taken. It is where `E` is inferred from a declared type, since the `error` of an observer would give `any`.
 */
type Instance<E, _, Plain, Typed> = [Declared<E, _>] extends [never]
  ? Plain
  : [_] extends [unknown]
    ? [Typed][_ extends unknown ? 0 : never]
    : PublisherLike<unknown, E>;

/** RxJS's `Subject`, which sends to its current subscribers. A second type argument is its failure type. */
export type Subject<T, E = unknown> = unknown extends E ? rx.Subject<T> : Subject.Typed<T, E>;
export const Subject: {
  new <T, E = unknown, _ = unknown>(): Instance<E, _, rx.Subject<T>, Subject.Typed<T, E>>;
} & Statics<typeof rx.Subject> = /* @__PURE__ */ retyped(rx.Subject);
export declare namespace Subject {
  /** Use this type in generic code. The type above stays undecided while `E` is a type parameter. */
  interface Typed<T, E> extends WithSubjectOverload<T, rx.Subject<T>>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `BehaviorSubject`, which has a current value. A second type argument is its failure type. */
export type BehaviorSubject<T, E = unknown> = unknown extends E
  ? rx.BehaviorSubject<T>
  : BehaviorSubject.Typed<T, E>;
export const BehaviorSubject: {
  new <T, E = unknown, _ = unknown>(
    value: T,
  ): Instance<E, _, rx.BehaviorSubject<T>, BehaviorSubject.Typed<T, E>>;
} & Statics<typeof rx.BehaviorSubject> = /* @__PURE__ */ retyped(rx.BehaviorSubject);
export declare namespace BehaviorSubject {
  /** Use this type in generic code. The type above stays undecided while `E` is a type parameter. */
  interface Typed<T, E> extends WithSubjectOverload<T, rx.BehaviorSubject<T>>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `ReplaySubject`, which replays its latest values. A second type argument is its failure type. */
export type ReplaySubject<T, E = unknown> = unknown extends E
  ? rx.ReplaySubject<T>
  : ReplaySubject.Typed<T, E>;
export const ReplaySubject: {
  new <T, E = unknown, _ = unknown>(
    size?: number,
    ms?: number,
    clock?: TimestampProvider,
  ): Instance<E, _, rx.ReplaySubject<T>, ReplaySubject.Typed<T, E>>;
} & Statics<typeof rx.ReplaySubject> = /* @__PURE__ */ retyped(rx.ReplaySubject);
export declare namespace ReplaySubject {
  /** Use this type in generic code. The type above stays undecided while `E` is a type parameter. */
  interface Typed<T, E> extends WithSubjectOverload<T, rx.ReplaySubject<T>>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `AsyncSubject`, which sends its last value when it finishes. A second type argument is its failure type. */
export type AsyncSubject<T, E = unknown> = unknown extends E ? rx.AsyncSubject<T> : AsyncSubject.Typed<T, E>;
export const AsyncSubject: {
  new <T, E = unknown, _ = unknown>(): Instance<E, _, rx.AsyncSubject<T>, AsyncSubject.Typed<T, E>>;
} & Statics<typeof rx.AsyncSubject> = /* @__PURE__ */ retyped(rx.AsyncSubject);
export declare namespace AsyncSubject {
  /** Use this type in generic code. The type above stays undecided while `E` is a type parameter. */
  interface Typed<T, E> extends WithSubjectOverload<T, rx.AsyncSubject<T>>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}
