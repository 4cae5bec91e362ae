import type { Observable, Observer, Subscription } from 'rxjs';
import './observable';
import type { FailureCarrier, FailureTag } from './failure';
import type { Pipe } from './pipe';

/**
 * Observable's own `forEach`, which carries the output type. It is used instead of a phantom property, which deep mapped
 * types would rewrite. As a named interface, it lets the compiler compare two Publishers by their type arguments alone.
 * A failure of type `any` is inferred from `_Failure`, because `any` absorbs the rest of the union in `'~failure'`.
 */
export interface ForEach<out Output, out _Failure> {
  /** Subscribes, and resolves when the publisher finishes. */
  (next: (value: Output) => void): Promise<void>;
  /** @deprecated RxJS is dropping the second argument. */
  (next: (value: Output) => void, promiseCtor: PromiseConstructorLike): Promise<void>;
}

/** A subject as an observer. It is a private alias, so that a user's declarations need no name from this module. */
type NeverFailingSubject<Output> = {
  readonly '~failure': unknown;
  readonly next: (value: Output) => void;
  readonly error: (failure: never) => void;
  readonly complete: () => void;
};

/** RxJS's `subscribe` wants an `error` that takes `any`, and so refuses every subject whose failure type is `never`. */
interface SubjectOverload<Output> {
  /** Subscribes, as RxJS does. */
  subscribe(observerOrNext?: Partial<Observer<Output>> | ((value: Output) => void)): Subscription;
  // Among overloads, a type parameter is compared as `any`. A `subscribe` that lacks this overload therefore still fits.
  /** Forwards the events of a publisher that cannot fail to a subject that cannot fail. */
  subscribe<Subject extends NeverFailingSubject<Output>>(
    this: PublisherLike<unknown, never>,
    subject: Subject,
  ): Subscription;
}

/** `Class` with one more overload of `subscribe`. In an intersection it stays a method, which a subclass can override. */
export type WithSubjectOverload<Output, Class> = SubjectOverload<Output> & Class;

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
  /** RxJS's own `subscribe`. If the publisher cannot fail, it also takes a subject that cannot fail. */
  subscribe: SubjectOverload<Output>['subscribe'] & Observable<Output>['subscribe'];
}

/**
 * Any Publisher or Observable, as our operators accept it. To check an argument against it, the compiler compares
 * only two members. Against `Publisher`, it would compare every overload of `pipe`.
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
