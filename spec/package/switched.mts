// A library whose imports were switched. Every inferred type here must be nameable from outside the package.
import * as t from 'rxjs-combine/rxjs';

export const failing = t.throwError(() => 'x');
export const strict = t.of(1).pipe(t.single(), t.timeout(1));
export const groups = t.of(1).pipe(t.groupBy((n) => n > 0));
export const connectable = t.connectable(t.of(1));
export const operators = {
  map: t.map((n: number) => n),
  tap: t.tap<number>(() => {}),
  retry: t.retry({ delay: () => t.of(1) }),
  share: t.share<number>({ resetOnError: () => t.of(1) }),
  windowCount: t.windowCount<number>(2),
  mergeAll: t.mergeAll<number[]>(),
  catchError: t.catchError<number, number[]>(() => [0]),
};
export const generic = <T, O extends t.ObservableInput<T>>(project: () => O) =>
  t.of(1).pipe(t.switchMap(project));
