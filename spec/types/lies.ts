// Each of these once compiled with a type that the run time did not keep.
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { Publisher, PublisherSubscriber, UrlError } from 'rxjs-combine';
import { A, B, numbers, plain, safe } from './fixtures';

// A guard for a class that adds nothing to Error removes that class alone.
class Bare extends Error {}
class AlsoBare extends Error {}
class Optional extends Error {
  code?: string;
}
declare const request: Publisher<number, UrlError>;
declare const bare: Publisher<number, Bare | AlsoBare | TypeError | Error | A | 'x'>;
const zero = () => [0];
type(request.pipe(c.catchWhere(c.instanceOf(TypeError), zero))).toEqualTypeOf<typeof request>();
type(request.pipe(c.catchWhere(c.instanceOf(Bare), zero))).toEqualTypeOf<typeof request>();
type(request.pipe(c.catchWhere(c.instanceOf(Optional), zero))).toEqualTypeOf<typeof request>();
type(bare.pipe(c.catchWhere(c.instanceOf(Error), zero))).toEqualTypeOf<Publisher<number, 'x'>>();
declare const isBareOrA: (e: unknown) => e is Bare | A;
declare const three: Publisher<number, Bare | A | B>;
type(three.pipe(c.catchWhere(isBareOrA, zero))).toEqualTypeOf<Publisher<number, B>>();
declare const twins: Publisher<number, Bare | AlsoBare>;
const oneLeft = twins.pipe(c.catchWhere(c.instanceOf(Bare), zero));
type(oneLeft).toEqualTypeOf<Publisher<number, AlsoBare>>();
type(oneLeft.pipe(c.catchWhere(c.instanceOf(AlsoBare), zero))).toEqualTypeOf<Publisher<number, never>>();
declare const anyError: Publisher<number, Error>;
type(anyError.pipe(c.catchWhere(c.instanceOf(TypeError), zero))).toEqualTypeOf<Publisher<number, Error>>();
type(
  plain.pipe(c.narrowFailure(c.instanceOf(TypeError)), c.catchWhere(c.instanceOf(TypeError), zero)),
).toEqualTypeOf<Publisher<number, never>>();
export const withoutA = <E>(source: Publisher<number, E>): Publisher<number, Exclude<E, A>> =>
  source.pipe(c.catchWhere(c.instanceOf(A), zero));

// @ts-expect-error the annotation widens the failure
c.create<number>((subscriber: PublisherSubscriber<number, Error>) => subscriber.error(new Error()));
// @ts-expect-error the annotation widens the output
c.create<1>((subscriber: PublisherSubscriber<number>) => subscriber.next(2));
// @ts-expect-error the same for a future
c.future<number>((_, reject: (e: Error) => void) => reject(new Error()));

// A pattern's handler admits all that can match.
declare const open: Publisher<number, B | Error | 'x' | A>;
open.pipe(
  c.catchWhere({ status: 404 }, (e) => {
    type(e).toEqualTypeOf<B | (Error & { readonly status: 404 })>();
    return [e.status];
  }),
);
// @ts-expect-error any Error with that status arrives
open.pipe(c.catchWhere({ status: 404 }, (e: B) => [e.status]));

// A Result whose `ok` is computed.
type(safe.pipe(c.flatMap((n) => ({ ok: n > 0, value: n, error: 'negative' })))).toEqualTypeOf<
  Publisher<number, string>
>();
declare const undecided: { ok: boolean; value: number; error: A };
type(c.just(undecided).pipe(c.unwrapResult())).toEqualTypeOf<Publisher<number, A>>();
type(c.Result.flatMap(c.success(), () => undecided)).toEqualTypeOf<c.Result<number, A>>();

// `assign` writes only where it can.
declare const eitherKey: 'size' | 'text';
declare const numberKey: 'size' | 'width';
export class Label {
  text = '';
  size = 0;
  width: number | undefined;
  get area(): number {
    return this.size;
  }
  bind(): void {
    c.assign(safe, this, 'size');
    // @ts-expect-error a getter only
    c.assign(safe, this, 'area');
  }
}
// @ts-expect-error a getter only
c.assign(safe, new Label(), 'area');
// @ts-expect-error the key may be that of the text
c.assign(safe, new Label(), eitherKey);
c.assign(safe, new Label(), numberKey);
c.assign(safe, [0], 0);
c.assign(safe, new Label(), 'size', { signal: new AbortController().signal });
c.assign(safe, {} as Record<string, number>, 'any');
export const bind = <O extends object, K extends keyof O>(
  source: Publisher<O[K], never>,
  object: O,
  key: K,
) => c.assign(source, object, key);
export const bindSize = <L extends Label>(source: Publisher<L['size'], never>, label: L) =>
  c.assign(source, label, 'size');

// A class that implements Observable by hand, and declares the phantom members itself.
export declare class Handmade<T> implements rx.Observable<T> {
  readonly '~output': T;
  readonly '~failure': unknown;
  source: rx.Observable<T>['source'];
  operator: rx.Observable<T>['operator'];
  lift: rx.Observable<T>['lift'];
  subscribe: rx.Observable<T>['subscribe'];
  forEach: rx.Observable<T>['forEach'];
  toPromise: rx.Observable<T>['toPromise'];
  pipe: rx.Observable<T>['pipe'];
}
type(numbers.pipe(c.flatMap(() => new Handmade<string>()))).toEqualTypeOf<Publisher<string, unknown>>();
// @ts-expect-error it may fail
c.sink(new Handmade<string>(), rx.noop);
// @ts-expect-error an unknown failure need not be an object
plain.pipe(c.mapError((e: object) => e));

// A Publisher fits a deep mapped type, whatever its failure.
type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
export const asStock: Deep<rx.Observable<number>>[] = [safe, numbers, plain.pipe(c.map((n) => n))];
export const asOurs: Deep<Publisher<number>>[] = [plain, numbers, plain.pipe(c.map((n) => n))];

// A failure of type `any` stays `any`, and an odd one stays as it is.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- existing code is full of it
declare const loose: Publisher<number, any>;
export const chosen: Publisher<number, A> = loose.pipe(
  c.map((n) => n),
  c.flatMap(() => loose),
);
declare const odd: Publisher<number, void | null | (() => void)>;
type(odd.pipe(c.map((n) => n))).toEqualTypeOf<typeof odd>();
c.sink(loose, { error: (e) => e.message });
loose.pipe(c.mapError((e) => e.message));
