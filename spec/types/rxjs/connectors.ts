// Whoever holds the subject of a `connector` can make it fail, so its declared failure is part of the result.
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { ConnectablePublisher, Defect, FailureOf, OutputOf, Publisher } from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';
import { A, B, C, numbers, plain, safe } from '../fixtures';

declare function groupFailureOf<S>(source: S): FailureOf<OutputOf<S>>;
declare const closing: Publisher<void, C>;
const failing = new t.Subject<number, B>();
const calm = () => new t.ReplaySubject<number, never>(1);

// A subject without a failure type changes nothing.
declare const config: rx.ShareConfig<number>;
type(numbers.pipe(t.share(config))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(t.share({ connector: () => new t.ReplaySubject(1) }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(t.share({ connector: () => new rx.Subject<number>() }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(t.connectable(numbers, { connector: () => new t.Subject() })).toEqualTypeOf<
  ConnectablePublisher<number, A>
>();
type(numbers.pipe(t.connect((all) => all, { connector: () => new t.Subject() }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(
  groupFailureOf(numbers.pipe(t.groupBy(String, { connector: () => new rx.Subject<number>() }))),
).toEqualTypeOf<A>();

// A subject with one adds it.
type(numbers.pipe(t.share({ connector: () => failing }))).toEqualTypeOf<Publisher<number, A | B>>();
type(plain.pipe(t.share({ connector: () => failing }))).toEqualTypeOf<Publisher<number, unknown>>();
type(safe.pipe(t.share({ connector: () => c.passthroughSubject<number, B>() }))).toEqualTypeOf<
  Publisher<number, B>
>();
type(numbers.pipe(t.share<number>({ connector: () => failing }))).toEqualTypeOf<Publisher<number, unknown>>();
numbers.pipe(
  t.share({ connector: () => failing, resetOnError: (e) => t.of(type(e).toEqualTypeOf<A | Defect>()) }),
);
type(t.connectable(numbers, { connector: () => failing })).toEqualTypeOf<
  ConnectablePublisher<number, A | B>
>();
type(numbers.pipe(t.connect((all) => all, { connector: () => failing }))).toEqualTypeOf<
  Publisher<number, A | B>
>();
type(groupFailureOf(numbers.pipe(t.groupBy((n) => n % 2, { connector: () => failing })))).toEqualTypeOf<
  A | B
>();
type(
  groupFailureOf(
    numbers.pipe(
      t.groupBy((n) => n % 2, { element: (n) => n * 2, duration: () => closing, connector: () => failing }),
    ),
  ),
).toEqualTypeOf<A | B | C>();
export const shared = <T, E>(source: Publisher<T, E>): Publisher<T, E> =>
  source.pipe(t.share({ connector: () => new t.ReplaySubject<T, E>(1) }));
export const connected = <T, E>(source: Publisher<T, E>): Publisher<T, E> =>
  t.connectable(source, { connector: () => new t.Subject<T, E>() });

// A subject that cannot fail needs a source that cannot fail.
type(safe.pipe(t.share({ connector: calm }))).toEqualTypeOf<Publisher<number, never>>();
type(
  safe.pipe(t.share({ connector: () => new t.ReplaySubject<number, never>(1), resetOnComplete: false })),
).toEqualTypeOf<Publisher<number, never>>();
type(t.connectable([1], { connector: calm })).toEqualTypeOf<ConnectablePublisher<number, never>>();
type(safe.pipe(t.connect((all) => all, { connector: calm }))).toEqualTypeOf<Publisher<number, never>>();
type(groupFailureOf(safe.pipe(t.groupBy((n) => n % 2, { connector: calm })))).toBeNever();
// @ts-expect-error the source can fail
numbers.pipe(t.share({ connector: calm }));
// @ts-expect-error the source can fail
t.connectable(numbers, { connector: calm });
// @ts-expect-error the source can fail
numbers.pipe(t.connect((all) => all, { connector: calm }));
// @ts-expect-error the source can fail
numbers.pipe(t.groupBy((n) => n % 2, { connector: calm }));
