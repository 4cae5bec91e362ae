import type { Defect } from '../core/defect';
import type { Result } from '../core/result';
import type { Publisher, PublisherLike } from '../types/publisher';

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
  /** The same, for a choice of diagrams of which only some have a `#`. */
  <T = string, E = never, D extends string = never>(
    diagram: D,
    values?: Readonly<Record<string, T>>,
  ): MarblePublisher<T, E | (D extends `${string}#${string}` ? 'error' : never)>;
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

/** An asymmetric matcher of Jest, Vitest or Jasmine, such as `expect.any(HttpError)`. */
export interface AsymmetricMatcher {
  /** Jasmine's matchers take their `matchersUtil` as well. */
  asymmetricMatch(actual: unknown, utilities: never): boolean;
}

/** A `cold` publisher that stands for a stream of `T` inside a value. */
interface ExpectedStream<T> extends PublisherLike<Expected<T>> {
  readonly subscriptions: readonly SubscriptionFrames[];
}

/** A `T`, of which the whole or any part may be given as a matcher, and any stream as a `cold` publisher. */
type Expected<T> =
  | T
  | AsymmetricMatcher
  | (T extends PublisherLike<infer Output> ? ExpectedStream<Output> : never)
  | (T extends (...args: never[]) => unknown
      ? never
      : T extends object
        ? { [K in keyof T]: Expected<T[K]> }
        : never);

/**
 * What `expectPublisher` returns.
 *
 * Values are compared deeply. An object whose state cannot be read, such as a promise, equals only itself, and
 * `#private` fields are not compared. The error of a mismatch has `actual` and `expected`, for a runner that prints a
 * diff. Its message cuts long values and long streams short.
 *
 * A matcher that any ordinary error would satisfy, such as `expect.any(Error)` or `expect.anything()`, stands for a
 * failure and does not match a Defect. To expect a Defect and check its cause, write `new
 * Defect(expect.any(RangeError))`. In a test framework without matchers, an object with a method
 * `asymmetricMatch(actual)` that returns a boolean is one.
 *
 * `toBe` subscribes to an inner stream only where you expect a `cold` one, and not if that is the very stream that was
 * sent. `toEqual` and `observe` subscribe to every stream in a value, apart from those inside an instance of a class.
 * As in RxJS, a `!` does not cancel inner streams.
 */
export interface PublisherExpectation<T, E> {
  /**
   * States every event. `#` stands for `failure`; give `new Defect(cause)` to expect a Defect. Errors are
   * compared by class, message and own fields, and Defects by their cause. An asymmetric matcher of Jest,
   * Vitest or Jasmine may stand for a value, a failure or any part of one. A `cold` publisher stands for an
   * inner stream, with frames that count from that of its value.
   */
  toBe(diagram: string, values?: Readonly<Record<string, Expected<T>>>, failure?: Expected<E> | Defect): void;
  /** States that `other`, under the same subscription diagram, sends the same events in the same frames. */
  toEqual(other: PublisherLike<unknown>): void;
}

/** What `expectSubscriptions` returns. */
export interface SubscriptionsExpectation {
  /** States every subscription, each as a diagram with `^` and `!`. */
  toBe(diagrams: string | readonly string[]): void;
}

/** Something that a stream sent, and its frame. */
export type MarbleEvent<T, E = unknown> =
  | { readonly frame: number; readonly kind: 'next'; readonly value: T }
  | { readonly frame: number; readonly kind: 'error'; readonly error: E }
  | { readonly frame: number; readonly kind: 'defect'; readonly defect: Defect }
  | { readonly frame: number; readonly kind: 'complete' };

/** What `observe` returns. It fills up as virtual time runs, so call `flush` before you read it. */
export interface Recording<T, E = unknown> {
  /** The values so far. */
  readonly values: readonly T[];
  /** The values and the ending, with their frames. */
  readonly events: readonly MarbleEvent<T, E>[];
  /** How the stream ended, or `undefined` if it is open or was cancelled. After a Defect, reading this throws it. */
  readonly completion: Result<void, E> | undefined;
  /** When the subscription started and ended. */
  readonly subscription: SubscriptionFrames;
  /** The diagram. A second line has its values and its failure, as `toBe` takes them, unless it needs none. */
  toString(): string;
}

/** The options of `runMarbles` and `runMarblesAsync`. */
export interface MarbleOptions {
  /**
   * How many combinations of `oneOf` the test may have. More is an error. The default is 10,000.
   *
   * More than 250,000 calls of `oneOf` in all is an error too, which is what an endless `retry` comes to. This option
   * raises both limits in proportion.
   */
  readonly maxRuns?: number | undefined;
}

/** Any value. Naming arrays keeps an array literal mutable, though its elements keep their literal types. */
type AnyChoice = unknown[] | NonNullable<unknown> | null | undefined;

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
  /** Subscribes as `expectPublisher` does, and returns a recording of what arrives. */
  readonly observe: <T, E>(publisher: Publisher<T, E>, subscription?: string) => Recording<T, E>;
  /** Calls the function for each letter of the diagram at its frame. At frame 0, the helpers have subscribed by then. */
  readonly at: (diagram: string, actions: Readonly<Record<string, () => unknown>>) => void;
  /**
   * Returns one of its arguments. The test is run once for each combination of what its calls can return.
   *
   * It may be called at any time, also in virtual time. A test that makes different calls after the same choices is an
   * error.
   */
  readonly oneOf: <const Choices extends AnyChoice[]>(...choices: Choices) => Choices[number];
  /** Paints an animation frame at each letter of the diagram. */
  readonly animate: (diagram: string) => void;
  /** The milliseconds up to the `|` of a diagram. */
  readonly time: (diagram: string) => number;
  /** Runs virtual time to its end now, and checks the expectations so far. */
  readonly flush: () => void;
}

/** What `runMarblesAsync` hands to its callback. */
export interface AsyncMarbleHelpers extends Omit<MarbleHelpers, 'flush'> {
  /** Runs virtual time to its end, and checks the expectations so far. Await it. */
  readonly flush: () => Promise<void>;
}
