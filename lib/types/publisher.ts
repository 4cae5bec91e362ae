import type { Observable } from 'rxjs';
import './observable';
import type { Pipe } from './pipe';

/**
 * An Observable whose failure type is known. It exists only in the type system: at run time it is a plain
 * Observable, and a failure is your own value on its error channel.
 */
export interface Publisher<Output, Failure = unknown> extends Observable<Output> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': Failure;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<Publisher<Output, Failure>>>;
}

/**
 * Any Publisher or Observable, as our operators accept it. The compiler compares two members for it, where
 * `Publisher` costs it every overload of `pipe`.
 */
export interface PublisherLike<Output, Failure = unknown> {
  /** Carries the output type. It has no value at run time. */
  readonly '~output': Output;
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': Failure;
}

/** A Publisher that is already running and replays its single outcome to every subscriber. */
export interface Future<Output, Failure = unknown> extends Publisher<Output, Failure> {
  /** Tells a Future from other Publishers. It has no value at run time. */
  readonly '~future': true;
}
