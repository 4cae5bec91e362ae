// The main entry's forms for code that comes from RxJS.
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { DecodingError, Publisher } from 'rxjs-combine';
import { z } from 'zod';
import { A, mixed, numbers } from './fixtures';

declare const optional: Publisher<string | null | undefined, A>;
declare const letters: Publisher<'a' | 'b', A>;
const isText = (value: unknown): value is string => typeof value === 'string';

type(optional.pipe(c.filter(Boolean))).toEqualTypeOf<Publisher<string, A>>();
type(optional.pipe(c.prefixWhile(Boolean))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(c.prefixWhile(isText))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(c.prefixWhile((v): v is number => v !== ''))).toEqualTypeOf<Publisher<number, A>>();
type(letters.pipe(c.prefixWhile(isText))).toEqualTypeOf<Publisher<'a' | 'b', A>>();
export const generic = <T, E>(source: Publisher<T, E>): Publisher<T, E> =>
  source.pipe(c.filter(Boolean), c.prefixWhile(isText));
type(
  numbers.pipe(
    c.preservingFailure(
      rx.pairwise(),
      rx.map(([a, b]) => a < b),
      rx.take(1),
    ),
  ),
).toEqualTypeOf<Publisher<boolean, A>>();
type(numbers.pipe(c.validate(z.object({ id: z.string() })))).toEqualTypeOf<
  Publisher<{ id: string }, A | DecodingError>
>();
type(numbers.pipe(c.validate(async (n) => n.toFixed()))).toEqualTypeOf<
  Publisher<string, A | DecodingError>
>();
type(c.zip([numbers, numbers])).toEqualTypeOf<Publisher<[Publisher<number, A>], never>>();
