// RxJS's own four classes. Without a second type argument, their types are RxJS's own as well. The first constructor
// has a spare type parameter, so that it serves only calls without type arguments, and infers the failure for those.
import * as rx from 'rxjs';
import type { TimestampProvider } from 'rxjs';
import type { FailureCarrier } from '../types/failure';
import type { Pipe } from '../types/pipe';
import type { ForEach, Publisher } from '../types/publisher';
import { retyped } from './guard';

interface Fails<E> {
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Keeps it from passing for a subject that can be sent more failures. It has no value at run time. */
  readonly '~accepts'?: (failure: E) => void;
}

/** RxJS's `Subject`, which sends to its current subscribers. With a second type argument, that is what it fails with. */
export type Subject<T, E = unknown> = unknown extends E ? rx.Subject<T> : Subject.Typed<T, E>;
export const Subject: {
  new <T, E, _>(): Subject<T, E>;
  new <T, E>(): Subject.Typed<T, E>;
} & typeof rx.Subject = /* @__PURE__ */ retyped(rx.Subject);
export declare namespace Subject {
  /** The same, for generic code: the type above does not know what it is while `E` is a type parameter. */
  interface Typed<T, E> extends rx.Subject<T>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `BehaviorSubject`, which has a current value. With a second type argument, that is what it fails with. */
export type BehaviorSubject<T, E = unknown> = unknown extends E
  ? rx.BehaviorSubject<T>
  : BehaviorSubject.Typed<T, E>;
export const BehaviorSubject: {
  new <T, E, _>(value: T): BehaviorSubject<T, E>;
  new <T, E>(value: T): BehaviorSubject.Typed<T, E>;
} & typeof rx.BehaviorSubject = /* @__PURE__ */ retyped(rx.BehaviorSubject);
export declare namespace BehaviorSubject {
  /** The same, for generic code: the type above does not know what it is while `E` is a type parameter. */
  interface Typed<T, E> extends rx.BehaviorSubject<T>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `ReplaySubject`, which replays its latest values. With a second type argument, that is what it fails with. */
export type ReplaySubject<T, E = unknown> = unknown extends E
  ? rx.ReplaySubject<T>
  : ReplaySubject.Typed<T, E>;
export const ReplaySubject: {
  new <T, E, _>(size?: number, ms?: number, clock?: TimestampProvider): ReplaySubject<T, E>;
  new <T, E>(size?: number, ms?: number, clock?: TimestampProvider): ReplaySubject.Typed<T, E>;
} & typeof rx.ReplaySubject = /* @__PURE__ */ retyped(rx.ReplaySubject);
export declare namespace ReplaySubject {
  /** The same, for generic code: the type above does not know what it is while `E` is a type parameter. */
  interface Typed<T, E> extends rx.ReplaySubject<T>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}

/** RxJS's `AsyncSubject`, which sends its last value when it finishes. With a second type argument, that is what it fails with. */
export type AsyncSubject<T, E = unknown> = unknown extends E ? rx.AsyncSubject<T> : AsyncSubject.Typed<T, E>;
export const AsyncSubject: {
  new <T, E, _>(): AsyncSubject<T, E>;
  new <T, E>(): AsyncSubject.Typed<T, E>;
} & typeof rx.AsyncSubject = /* @__PURE__ */ retyped(rx.AsyncSubject);
export declare namespace AsyncSubject {
  /** The same, for generic code: the type above does not know what it is while `E` is a type parameter. */
  interface Typed<T, E> extends rx.AsyncSubject<T>, Fails<E> {
    readonly '~failure': FailureCarrier<E>;
    pipe: NoInfer<Pipe<T, E, this>>;
    forEach: ForEach<T, E>;
    error(failure: E): void;
    asObservable(): Publisher<T, E>;
  }
}
