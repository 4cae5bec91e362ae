import { Observable } from 'rxjs';
import type { Subscribable } from 'rxjs';
import { badArgument, hasMethod } from '../core/checks';
import { Defect } from '../core/defect';
import { isPromise } from '../core/promises';
import { isResult } from '../core/result';
import { deliver, finishWith } from './downstream';
import type { Link } from './link';
import { adapterFor } from './readers/adapters';
import { emitEach } from './readers/emitEach';
import { streaming } from './readers/readStream';

/**
 * Converts an argument, and throws a TypeError if it is no Source. It tries the kinds in the order of RxJS's `from`,
 * which cannot close an idle stream, and would bring its own way of reading one into every bundle.
 */
export function toObservable(name: string, argument: string, source: unknown): Observable<unknown> {
  if (source instanceof Observable) return source;
  if (isResult(source)) return new Observable((downstream) => deliver(downstream, source));

  const interop = [Symbol.observable, '@@observable'].find((key) => hasMethod(source, key));
  if (interop) {
    return new Observable((downstream) =>
      (source as Record<PropertyKey, () => Subscribable<unknown>>)[interop]().subscribe(downstream),
    );
  }
  const isArrayLike =
    typeof source !== 'function' && typeof (source as ArrayLike<unknown> | undefined)?.length === 'number';
  if (!isArrayLike && hasMethod(source, 'then')) {
    return new Observable((downstream) => {
      (source as PromiseLike<unknown>).then(
        (value) => finishWith(downstream, value),
        (reason) => downstream.error(reason),
      );
    });
  }
  if (!isArrayLike && adapterFor(source)) return streaming(name, source);
  if (!isArrayLike && !hasMethod(source, Symbol.iterator)) badArgument(name, argument, 'a Source', source);
  return new Observable((downstream) => {
    // By index, as RxJS does, so a string gives its code units.
    emitEach(
      name,
      isArrayLike
        ? { [Symbol.iterator]: () => Array.prototype.values.call(source) }
        : (source as Iterable<unknown>),
      downstream,
    );
    downstream.complete();
  });
}

/** Converts what a callback returned. Returning no Source is a Defect, even in a `try` callback. */
export function returnedSource(name: string, source: unknown): Observable<unknown> {
  try {
    return toObservable(name, 'inner source', source);
  } catch (error) {
    throw new Defect(error);
  }
}

/**
 * Subscribes `link` to what a callback returned, unless the callback has cancelled it. A promise or a stream is
 * running already, and is subscribed to even then, so that it is let go of as after any other cancel.
 */
export function follow(name: string, returned: unknown, link: Link<unknown>): void {
  const source = returnedSource(name, returned);
  if (!link.closed || isPromise(returned) || (source !== returned && adapterFor(returned)))
    link.listen(source);
}
