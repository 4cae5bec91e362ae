import { hasMethod } from '../../core/checks';
import type { Adapter } from './reader';

export const asyncIterable: Adapter<AsyncIterable<unknown>> = {
  matches: (source) => hasMethod(source, Symbol.asyncIterator),
  open(iterable) {
    const iterator = iterable[Symbol.asyncIterator]();
    return {
      // An iterable that makes a new iterator each time can be read again.
      source: iterator,
      read: () => iterator.next(),
      close: iterator.return?.bind(iterator),
      iterator,
    };
  },
};
