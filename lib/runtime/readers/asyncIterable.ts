import { hasMethod } from '../../core/checks';
import type { Adapter } from './reader';

export const asyncIterable: Adapter<AsyncIterable<unknown>> = {
  matches: (source) => hasMethod(source, Symbol.asyncIterator),
  open(source) {
    const iterator = source[Symbol.asyncIterator]();
    return {
      read: () => iterator.next(),
      cancel: iterator.return?.bind(iterator),
      // An iterable that makes a new iterator each time can be read again.
      spends: iterator,
      isIterator: true,
    };
  },
};
