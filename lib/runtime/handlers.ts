import type { Subscription } from 'rxjs';
import type { Defect } from '../core/defect';
import type { Backpressure } from './backpressure/limit';
import type { Downstream } from './downstream';

/**
 * How an operator reacts to a source. An event without a handler goes downstream as it is. A throw from a handler, or
 * the rejection of a promise that it returns, goes downstream as a Defect. Unsubscribing `link` cancels the source.
 */
export interface Handlers<T, E = unknown> {
  /** Receives the link before any event, and takes charge of cancelling it. Without this, downstream does. */
  own?: (link: Subscription) => void;
  /** Gets nothing but the value, so a user's callback can stand here unwrapped. */
  next?: (value: T) => unknown;
  complete?: (link: Subscription) => unknown;
  failure?: (failure: E, link: Subscription) => unknown;
  defect?: (defect: Defect, link: Subscription) => unknown;

  // A source looks for the remaining members in all the operators after it, with `linksFrom`.

  /** Limits how much a source may read. Without this, the operator has the capacity of its subscriber. */
  backpressure?: Backpressure | undefined;
  /** Is told of each source upstream that is taking time to close, or that has thrown on being closed. */
  closing?: (closing: Closing) => void;
  /** Says whether this subscription is part of an attempt that `retry` has made after a failure. */
  isRetry?: () => boolean;
}

/** A source that a cancel is closing. A cancel is synchronous, but closing may take time, and may throw. */
export interface Closing {
  /** The subscriber of the source. */
  readonly downstream: Downstream;
  /** Resolves when the source has closed. It is only there if that may be waited for, and it never rejects. */
  closed?: Promise<unknown>;
  /** Receives a throw from closing, and reports it as a Defect. A loop replaces it, to get the throw itself. */
  onThrow: (thrown: unknown) => void;
}
