import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import { A, B, numbers, plain, safe, strings } from './fixtures';

type(numbers.pipe(c.flatMapInOrder((n) => (type(n).toEqualTypeOf<number>(), strings)))).toEqualTypeOf<
  Publisher<string, A | B>
>();
type(safe.pipe(c.flatMapInOrder((n) => [n], { maxPublishers: 2 }))).toEqualTypeOf<Publisher<number, never>>();
type(safe.pipe(c.flatMapInOrder(async (n) => n))).toEqualTypeOf<Publisher<number, unknown>>();
type(plain.pipe(c.flatMapInOrder(() => strings))).toEqualTypeOf<Publisher<string, unknown>>();
// @ts-expect-error the limit goes in an options object
c.flatMapInOrder(() => strings, 2);
// @ts-expect-error it never drops a value, so it has no buffer
c.flatMapInOrder(() => strings, { buffer: { size: 1, whenFull: 'dropNewest' } });
