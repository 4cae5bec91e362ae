// Every inferred type here must be nameable from outside the package.
import type { Observable } from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

export const results = [c.success(1), c.failure('x'), c.firstResult(c.just(1))] as const;
export const sources = [c.future<number>(() => {}), c.currentValueSubject(0), c.dataTask('/')] as const;
export const pulled = [c.pull([1]), c.paginate(0, c.just, () => null), c.Result.all([c.success(1)])] as const;
export const connectable = c.just(1).pipe(c.makeConnectable());
export const pipe = c.just(1).pipe(c.toResult());
export const operators = {
  map: c.map((n: number) => n),
  filter: c.filter((n: number) => n > 0),
  retry: c.retry(1),
  catchWhere: c.catchWhere({ name: 'x' }, () => [1]),
  replaceError: c.replaceError(0),
  unwrapResult: c.unwrapResult(),
  zipWith: c.zipWith([1]),
  min: c.min(),
  decode: c.decode(Number),
  validateStatus: c.validateStatus(),
};
export function* step() {
  return yield* c.wait(c.fail('x'));
}
export const marbles = runMarbles;
export const through = <T, O extends Observable<T>>(source: Observable<T>, f: (source: Observable<T>) => O) =>
  source.pipe(f);
