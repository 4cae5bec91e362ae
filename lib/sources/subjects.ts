import { BehaviorSubject, Subject } from 'rxjs';
import { asPublisher } from '../runtime/cast';
import type { FailureCarrier } from '../types/failure';
import type { Pipe } from '../types/pipe';
import type { ForEach, Publisher } from '../types/publisher';

/** An RxJS Subject that is also a Publisher, with a typed `error`. */
export interface PassthroughSubject<T, E = never> extends Subject<T> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<E>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<T, E, this>>;
  /** Subscribes, and resolves when the subject finishes. */
  forEach: ForEach<T, E>;
  /** Ends the subject with a failure. */
  error: (failure: E) => void;
  /** A view of the subject that cannot send. */
  asObservable(): Publisher<T, E>;
}

/** An RxJS BehaviorSubject that is also a Publisher, with a typed `error`. */
export interface CurrentValueSubject<T, E = never> extends BehaviorSubject<T> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<E>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<T, E, this>>;
  /** Subscribes, and resolves when the subject finishes. */
  forEach: ForEach<T, E>;
  /** Ends the subject with a failure. `value` stays readable. */
  error: (failure: E) => void;
  /** A view of the subject that cannot send. */
  asObservable(): Publisher<T, E>;
}

/** RxJS's BehaviorSubject throws from `value` after an error, and keeps changing after its ending. */
class CurrentValue<T> extends BehaviorSubject<T> {
  constructor(private latest: T) {
    super(latest);
  }

  override getValue(): T {
    return this.latest;
  }

  override next(value: T): void {
    if (!this.isStopped) this.latest = value;
    super.next(value);
  }
}

/**
 * Makes a real RxJS Subject with a typed `error`. It serves its subscribers in the order of subscription.
 *
 * - Failure: `E`.
 * - Combine: `PassthroughSubject`.
 *
 * @example
 * ```ts
 * const keys = passthroughSubject<string, 'unplugged'>();
 * sink(keys, { next: console.log, error: console.log });
 * keys.next('a');
 * // => a
 * keys.error('unplugged');
 * // => unplugged
 * ```
 */
export function passthroughSubject<T, E = never>(): PassthroughSubject<T, E> {
  return asPublisher(new Subject());
}

/**
 * Makes a real RxJS BehaviorSubject with a typed `error`. After an ending, `value` stays the last value sent
 * before it.
 *
 * - Failure: `E`.
 * - Combine: `CurrentValueSubject`.
 *
 * @example
 * ```ts
 * const volume = currentValueSubject<number, 'muted'>(3);
 * volume.next(4);
 * volume.error('muted');
 * console.log(volume.value);
 * // => 4
 * ```
 */
export function currentValueSubject<T, E = never>(value: T): CurrentValueSubject<T, E> {
  return asPublisher(new CurrentValue(value));
}
