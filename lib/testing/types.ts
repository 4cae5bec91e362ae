import type { Defect } from '../core/defect';
import type { Publisher } from '../types/publisher';

/** When a subscription started and ended, in frames. One that is still open ends at Infinity. */
export interface SubscriptionFrames {
  readonly subscribedFrame: number;
  readonly unsubscribedFrame: number;
}

/** A Publisher made from a diagram. */
export interface MarblePublisher<T, E> extends Publisher<T, E> {
  /** Every subscription so far, for `expectSubscriptions`. */
  readonly subscriptions: readonly SubscriptionFrames[];
}

/** The type of `cold` and `hot`. Without `values`, each letter stands for itself. */
export interface MarbleSource {
  /** Makes a publisher whose `#` stands for the string `'error'`, as in RxJS. */
  <T = string, E = never>(
    diagram: `${string}#${string}`,
    values?: Readonly<Record<string, T>>,
  ): MarblePublisher<T, E | 'error'>;
  /** Makes a publisher whose `#` stands for `defect`, which adds nothing to the failure type. */
  <T = string, E = never>(
    diagram: string,
    values: Readonly<Record<string, T>> | undefined,
    defect: Defect,
  ): MarblePublisher<T, E>;
  /** Makes a publisher with the output type of `values` and the failure type of `failure`. */
  <T = string, const E = never>(
    diagram: string,
    values?: Readonly<Record<string, T>>,
    failure?: E,
  ): MarblePublisher<T, E>;
}

/** An asymmetric matcher of Jest or Vitest, such as `expect.any(HttpError)`. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

/** A `T`, of which the whole or any part may be given as a matcher. */
type Expected<T> =
  | T
  | AsymmetricMatcher
  | (T extends (...args: never[]) => unknown
      ? never
      : T extends object
        ? { [K in keyof T]: Expected<T[K]> }
        : never);

/** What `expectPublisher` returns. */
export interface PublisherExpectation<T, E> {
  /**
   * States every event. `#` stands for `failure`; give `new Defect(cause)` to expect a Defect. Errors are
   * compared by class, message and own fields, and Defects by their cause. An asymmetric matcher of Jest or
   * Vitest may stand for a value, a failure or any part of one.
   */
  toBe(diagram: string, values?: Readonly<Record<string, Expected<T>>>, failure?: Expected<E> | Defect): void;
}

/** What `expectSubscriptions` returns. */
export interface SubscriptionsExpectation {
  /** States every subscription, each as a diagram with `^` and `!`. */
  toBe(diagrams: string | readonly string[]): void;
}

/** What `runMarbles` hands to its callback. One frame is one millisecond. */
export interface MarbleHelpers {
  /** Makes a publisher that plays its diagram anew for each subscriber. */
  readonly cold: MarbleSource;
  /** Makes a publisher that plays its diagram once, whoever listens. `^` marks frame 0. */
  readonly hot: MarbleSource;
  /** Subscribes to a publisher, from `^` to `!` if you give a `subscription` diagram. That happens when virtual time starts. */
  readonly expectPublisher: <T, E>(
    publisher: Publisher<T, E>,
    subscription?: string,
  ) => PublisherExpectation<T, E>;
  /** Checks the `subscriptions` of a `cold` or `hot` publisher. */
  readonly expectSubscriptions: (subscriptions: readonly SubscriptionFrames[]) => SubscriptionsExpectation;
  /** The milliseconds up to the `|` of a diagram. */
  readonly time: (diagram: string) => number;
  /** Runs virtual time to its end now, and checks the expectations so far. */
  readonly flush: () => void;
}
