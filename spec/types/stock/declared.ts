// Stock code whose declarations must be emitted with the package as without it.
import * as rx from 'rxjs';

export function through<T, O extends rx.Observable<T>>(
  source: rx.Observable<T>,
  operator: (source: rx.Observable<T>) => O,
) {
  return source.pipe(operator);
}

export function last<T, O extends rx.Observable<T>>(
  source: rx.Observable<T>,
  operator: (source: rx.Observable<T>) => O,
) {
  return source.pipe(rx.take(1), operator);
}

export function same<S extends rx.Observable<number>>(source: S) {
  return source.pipe((input) => input);
}

export class Store<S> extends rx.BehaviorSubject<S> {
  readonly states = this.pipe(rx.identity);
  readonly changes = this.pipe(rx.skip(1));
}
