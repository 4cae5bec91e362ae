import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { Loadable, Publisher } from 'rxjs-combine';
import { either, numbers, plain, safe, strings } from './fixtures';
import type { A, B } from './fixtures';

type(either.pipe(c.toLoadable())).toEqualTypeOf<Publisher<Loadable<number, A | B>, never>>();
type(safe.pipe(c.toLoadable())).toEqualTypeOf<Publisher<Loadable<number, never>, never>>();
type(plain.pipe(c.toLoadable())).toEqualTypeOf<Publisher<Loadable<number>, never>>();

type(numbers.pipe(c.flatMapLoadable((n) => (type(n).toEqualTypeOf<number>(), strings)))).toEqualTypeOf<
  Publisher<Loadable<string, B>, A>
>();
type(safe.pipe(c.flatMapLoadable((n) => (n ? numbers : strings)))).toEqualTypeOf<
  Publisher<Loadable<number | string, A | B>, never>
>();
type(safe.pipe(c.flatMapLoadable((n) => (n ? strings : c.empty())))).toEqualTypeOf<
  Publisher<Loadable<string, B>, never>
>();
type(safe.pipe(c.flatMapLoadable(async (n) => `${n}`))).toEqualTypeOf<Publisher<Loadable<string>, never>>();
type(plain.pipe(c.flatMapLoadable((n) => rx.of(n)))).toEqualTypeOf<Publisher<Loadable<number>, unknown>>();
// @ts-expect-error a number is no Source
safe.pipe(c.flatMapLoadable((n) => n));
// @ts-expect-error the upstream's failure is not in the states
c.sink(numbers.pipe(c.flatMapLoadable(() => strings)), () => {});

declare const state: Loadable<string, B>;
type(state.status).toEqualTypeOf<'loading' | 'success' | 'failure' | 'empty'>();
if (state.status === 'loading') type(state.previous).toEqualTypeOf<string | undefined>();
if (state.status === 'success') type(state.value).toEqualTypeOf<string>();
if (state.status === 'failure')
  type([state.error, state.previous] as const).toEqualTypeOf<readonly [B, string | undefined]>();
// @ts-expect-error only a success has a value
String(state.value);

export function states<T, E>(
  ids: Publisher<number, never>,
  load: (id: number) => Publisher<T, E>,
): Publisher<Loadable<T, E>, never> {
  return ids.pipe(c.flatMapLoadable(load));
}
