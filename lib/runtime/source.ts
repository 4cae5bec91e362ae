import { from, Observable } from 'rxjs';
import type { ObservableInput } from 'rxjs';
import { badArgument } from '../core/checks';
import { Defect } from '../core/defect';
import { isResult } from '../core/result';
import { deliver } from './link';

/** Converts an argument, and throws a TypeError if it is no Source. */
export function toObservable(name: string, argument: string, source: unknown): Observable<unknown> {
  if (source instanceof Observable) return source;
  if (isResult(source)) return new Observable((downstream) => deliver(downstream, source));
  try {
    return from(source as ObservableInput<unknown>);
  } catch {
    return badArgument(name, argument, 'a Source', source);
  }
}

/** Converts what a callback returned. Returning no Source is a Defect, even in a `try` callback. */
export function returnedSource(name: string, source: unknown): Observable<unknown> {
  try {
    return toObservable(name, 'inner source', source);
  } catch (error) {
    throw new Defect(error);
  }
}
