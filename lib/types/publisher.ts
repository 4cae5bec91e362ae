import type { Observable } from 'rxjs';
import './observable';
import type { FailureCarrier, FailureTag } from './failure';
import type { Pipe } from './pipe';

/**
 * Observable's own `forEach`, which carries the output type. A member of that type itself would show through
 * deep mapped types. It has a name so that the compiler compares two Publishers by its arguments alone.
 * `_Failure` is where a failure of type `any` is inferred from, since that swallows the tag in `'~failure'`.
 */
export interface ForEach<out Output, out _Failure> {
  /** Subscribes, and resolves when the publisher finishes. */
  (next: (value: Output) => void): Promise<void>;
  /** @deprecated RxJS is dropping the second argument. */
  (next: (value: Output) => void, promiseCtor: PromiseConstructorLike): Promise<void>;
}

/**
 * An Observable whose failure type is known. It exists only in the type system: at run time it is a plain
 * Observable, and a failure is your own value on its error channel.
 */
export interface Publisher<out Output, out Failure = unknown> extends Observable<Output> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<Failure>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<Output, Failure, this>>;
  /** Subscribes, and resolves when the publisher finishes. */
  forEach: ForEach<Output, Failure>;
}

/**
 * Any Publisher or Observable, as our operators accept it. The compiler compares two members for it, where
 * `Publisher` costs it every overload of `pipe`.
 */
export interface PublisherLike<out Output, out Failure = unknown> {
  /** Carries the output type. */
  readonly forEach: ForEach<Output, Failure>;
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureTag<Failure> | NoInfer<Failure>;
}

/** A Publisher that is already running and replays its single outcome to every subscriber. */
export interface Future<Output, Failure = unknown> extends Publisher<Output, Failure> {
  /** Tells a Future from other Publishers. It has no value at run time. */
  readonly '~future': true;
}
