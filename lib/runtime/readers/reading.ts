// Most streams and iterators can be read only once, and look empty the next time. To finish normally then would hide
// that their values are lost, so each such source has a history, and the second reading becomes a Defect.
import { Defect } from '../../core/defect';
import type { Downstream } from '../downstream';
import { isRetry } from '../retrying';

/** What has happened to one source, over all of its readings. */
interface History {
  /** It has given a value. */
  hasValue?: boolean;
  /** It has failed, or a cancel has closed it. */
  closed?: boolean;
  /** How many asynchronous reads have not been answered yet. */
  pending: number;
}

/** One reading of a stream or an iterator. */
export interface Reading {
  readonly history: History;
  /** Call this for each value that the source gives. */
  next(): void;
  /** Call this when the source says that it is done. It throws the Defect if that means that values are lost. */
  complete(): void;
}

const histories = /* @__PURE__ */ new WeakMap<object, History>();

export function usedUp(name: string): Defect {
  const message = 'The source cannot be read again. Give pull or deferred a function that makes one';
  return new Defect(new TypeError(message), name);
}

export function startReading(name: string, source: object, downstream: Downstream): Reading {
  const history = histories.get(source) ?? { pending: 0 };
  histories.set(source, history);
  // A source that was read to its end is empty the next time, as in a native loop. Only `retry` expects more of it.
  let mustGiveValue = history.closed || (history.hasValue && isRetry(downstream));
  return {
    history,
    next() {
      history.hasValue = true;
      // A hand-written iterator may rewind or go on, which shows only when it gives a value.
      if (mustGiveValue) mustGiveValue = history.closed = false;
    },
    complete() {
      if (mustGiveValue || history.closed) throw usedUp(name);
    },
  };
}
