// A callback without parameters is inferred only once, so its types must not depend on an overload that does not apply.
import { expectTypeOf as type } from 'expect-type';
import * as c from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, either, safe } from './fixtures';

declare const up: boolean;
declare const mixed: Publisher<number, B | 'x'>;
type OnlyB = Publisher<number, B>;

type(mixed.pipe(c.catchWhere('x', () => c.empty()))).toEqualTypeOf<OnlyB>();
type(either.pipe(c.catchWhere({ name: 'A' }, () => c.never()))).toEqualTypeOf<OnlyB>();
type(either.pipe(c.catchWhere(c.instanceOf(A), () => c.empty()))).toEqualTypeOf<OnlyB>();
type(
  either.pipe(
    c.catchWhere(
      (e) => e.message === '',
      () => c.never(),
    ),
  ),
).toEqualTypeOf<typeof either>();
type(mixed.pipe(c.catchWhere('x', () => (up ? c.empty() : c.just(1))))).toEqualTypeOf<OnlyB>();
type(mixed.pipe(c.catchWhere('x', () => c.record([1])))).toEqualTypeOf<OnlyB>();
type(mixed.pipe(c.catchWhere('x', () => c.currentValueSubject(1)))).toEqualTypeOf<OnlyB>();
type(mixed.pipe(c.catchWhere('x', () => ({ ok: true, value: 1 })))).toEqualTypeOf<OnlyB>();
export const declared = (): OnlyB => mixed.pipe(c.catchWhere('x', () => c.empty()));

type(safe.pipe(t.throwIfEmpty(() => ({ kind: 'gone' })))).toEqualTypeOf<
  Publisher<number, { readonly kind: 'gone' }>
>();
type(safe.pipe(t.throwIfEmpty(() => 'gone'))).toEqualTypeOf<Publisher<number, 'gone'>>();
// An array in the failure still fits a declared type whose arrays can be changed.
export const listed: Publisher<number, { kind: string; fields: string[] }> = safe.pipe(
  t.throwIfEmpty(() => ({ kind: 'missing', fields: ['name'] })),
);
type(safe.pipe(t.throwIfEmpty(undefined))).toEqualTypeOf<Publisher<number, t.EmptyError>>();
type(safe.pipe(t.throwIfEmpty(up ? () => 'gone' : undefined))).toEqualTypeOf<Publisher<number, unknown>>();
