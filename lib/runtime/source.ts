import { defer, Observable } from 'rxjs';
import type { ObservableInput } from 'rxjs';
import { badArgument, hasMethod } from '../core/checks';
import { Defect } from '../core/defect';
import { isPromise } from '../core/promises';
import { isResult } from '../core/result';
import { deliver } from './downstream';
import type { Link } from './link';
import { isStreaming } from './reader';
import { streaming } from './streaming';

/** Converts an argument, and throws a TypeError if it is no Source. The kinds are tried in RxJS's order. */
export function toObservable(name: string, argument: string, source: unknown): Observable<unknown> {
  if (source instanceof Observable) return source;
  if (isResult(source)) return new Observable((downstream) => deliver(downstream, source));
  const isReadByRxjs =
    hasMethod(source, Symbol.observable) ||
    hasMethod(source, '@@observable') ||
    (typeof source !== 'function' &&
      typeof (source as ArrayLike<unknown> | undefined)?.length === 'number') ||
    hasMethod(source, 'then');
  if (!isReadByRxjs && isStreaming(source)) return streaming(name, source);
  // Unlike `from`, `defer` brings no schedulers into a bundle.
  if (isReadByRxjs || hasMethod(source, Symbol.iterator))
    return defer(() => source as ObservableInput<unknown>);
  return badArgument(name, argument, 'a Source', source);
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
  if (!link.closed || isPromise(returned) || (source !== returned && isStreaming(returned)))
    link.listen(source);
}
