import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import type { ConnectablePublisher, Publisher } from 'rxjs-combine';
import { A, B, C, mixed, numbers, plain, strings } from './fixtures';

declare const optional: Publisher<number | null | undefined, A>;
const toC = () => new C();

type(numbers.pipe(c.map((n) => (type(n).toEqualTypeOf<number>(), `${n}`)))).toEqualTypeOf<
  Publisher<string, A>
>();
type(numbers.pipe(c.tryMap((n) => (type(n).toEqualTypeOf<number>(), `${n}`)))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(numbers.pipe(c.tryMap((n) => (type(n).toEqualTypeOf<number>(), `${n}`), toC))).toEqualTypeOf<
  Publisher<string, A | C>
>();

type(
  numbers.pipe(c.tryMap(String, (thrown) => (type(thrown).toEqualTypeOf<unknown>(), new C()))),
).toEqualTypeOf<Publisher<string, A | C>>();
type(
  numbers.pipe(c.compactMap((n) => (type(n).toEqualTypeOf<number>(), n ? `${n}` : n > 1 ? null : undefined))),
).toEqualTypeOf<Publisher<string, A>>();
type(
  numbers.pipe(
    c.tryCompactMap((n) => (type(n).toEqualTypeOf<number>(), n ? `${n}` : n > 1 ? null : undefined)),
  ),
).toEqualTypeOf<Publisher<string, unknown>>();
type(
  numbers.pipe(
    c.tryCompactMap((n) => (type(n).toEqualTypeOf<number>(), n ? `${n}` : n > 1 ? null : undefined), toC),
  ),
).toEqualTypeOf<Publisher<string, A | C>>();

type(
  numbers.pipe(
    c.scan(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
    ),
  ),
).toEqualTypeOf<Publisher<string, A>>();
type(
  numbers.pipe(
    c.tryScan(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
    ),
  ),
).toEqualTypeOf<Publisher<string, unknown>>();
type(
  numbers.pipe(
    c.tryScan(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
      toC,
    ),
  ),
).toEqualTypeOf<Publisher<string, A | C>>();

type(
  numbers.pipe(
    c.reduce(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
    ),
  ),
).toEqualTypeOf<Publisher<string, A>>();
type(
  numbers.pipe(
    c.tryReduce(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
    ),
  ),
).toEqualTypeOf<Publisher<string, unknown>>();
type(
  numbers.pipe(
    c.tryReduce(
      (total, n) => (type(total).toEqualTypeOf<string>(), type(n).toEqualTypeOf<number>(), total + n),
      '',
      toC,
    ),
  ),
).toEqualTypeOf<Publisher<string, A | C>>();

type(numbers.pipe(c.filter((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryFilter((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryFilter((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(mixed.pipe(c.filter((x): x is string => typeof x === 'string'))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(c.tryFilter((x): x is string => typeof x === 'string'))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(mixed.pipe(c.tryFilter((x): x is string => typeof x === 'string', toC))).toEqualTypeOf<
  Publisher<string, A | C>
>();

type(numbers.pipe(c.first((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryFirst((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryFirst((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(mixed.pipe(c.first((x): x is string => typeof x === 'string'))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(c.tryFirst((x): x is string => typeof x === 'string'))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(mixed.pipe(c.tryFirst((x): x is string => typeof x === 'string', toC))).toEqualTypeOf<
  Publisher<string, A | C>
>();

type(numbers.pipe(c.last((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryLast((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryLast((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(mixed.pipe(c.last((x): x is string => typeof x === 'string'))).toEqualTypeOf<Publisher<string, A>>();
type(mixed.pipe(c.tryLast((x): x is string => typeof x === 'string'))).toEqualTypeOf<
  Publisher<string, unknown>
>();
type(mixed.pipe(c.tryLast((x): x is string => typeof x === 'string', toC))).toEqualTypeOf<
  Publisher<string, A | C>
>();

type(numbers.pipe(c.dropWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryDropWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryDropWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(numbers.pipe(c.prefixWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryPrefixWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryPrefixWhile((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(numbers.pipe(c.containsWhere((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<boolean, A>
>();
type(numbers.pipe(c.tryContainsWhere((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<boolean, unknown>
>();
type(numbers.pipe(c.tryContainsWhere((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<boolean, A | C>
>();

type(numbers.pipe(c.allSatisfy((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<boolean, A>
>();
type(numbers.pipe(c.tryAllSatisfy((n) => (type(n).toEqualTypeOf<number>(), n > 0)))).toEqualTypeOf<
  Publisher<boolean, unknown>
>();
type(numbers.pipe(c.tryAllSatisfy((n) => (type(n).toEqualTypeOf<number>(), n > 0), toC))).toEqualTypeOf<
  Publisher<boolean, A | C>
>();

type(numbers.pipe(c.min((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryMin((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryMin((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(numbers.pipe(c.max((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b)))).toEqualTypeOf<
  Publisher<number, A>
>();
type(numbers.pipe(c.tryMax((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b)))).toEqualTypeOf<
  Publisher<number, unknown>
>();
type(numbers.pipe(c.tryMax((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a - b), toC))).toEqualTypeOf<
  Publisher<number, A | C>
>();

type(
  numbers.pipe(c.removeDuplicates((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a === b))),
).toEqualTypeOf<Publisher<number, A>>();
type(
  numbers.pipe(c.tryRemoveDuplicates((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a === b))),
).toEqualTypeOf<Publisher<number, unknown>>();
type(
  numbers.pipe(c.tryRemoveDuplicates((a, b) => (type([a, b]).toEqualTypeOf<number[]>(), a === b), toC)),
).toEqualTypeOf<Publisher<number, A | C>>();

// Operators that keep both types.
type(numbers.pipe(c.eraseToAnyPublisher())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.removeDuplicates())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.replaceEmpty(0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.min())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.max())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.first())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.last())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.outputAt(0))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.outputIn(0, 1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.dropFirst())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.prefix(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.prefixUntilOutputFrom(strings))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.delay(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.debounce(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.throttle(1, { latest: false }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.timeout(1))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.receiveOn(rx.asapScheduler))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.subscribeOn(rx.asapScheduler))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.share({ replay: 1 }))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.print())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.breakpoint())).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.breakpointOnError())).toEqualTypeOf<Publisher<number, A>>();
type(
  numbers.pipe(
    c.handleEvents({
      next: (n) => type(n).toEqualTypeOf<number>(),
      error: (e) => type(e).toEqualTypeOf<A>(),
    }),
  ),
).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.handleEvents({ next: console.log, error: console.log }))).toEqualTypeOf<
  Publisher<number, A>
>();
type(
  numbers.pipe(
    c.breakpoint({
      next: (n) => (type(n).toEqualTypeOf<number>(), n > 0),
      error: (e) => (type(e).toEqualTypeOf<A>(), true),
    }),
  ),
).toEqualTypeOf<Publisher<number, A>>();

// Operators that change the output.
type(optional.pipe(c.replaceNil(0))).toEqualTypeOf<Publisher<number, A>>();
type(optional.pipe(c.replaceNil('none'))).toEqualTypeOf<Publisher<number | string, A>>();
type(numbers.pipe(c.replaceEmpty('none'))).toEqualTypeOf<Publisher<number | string, A>>();
type(numbers.pipe(c.collect())).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(c.collect(2))).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(c.collectByTime(1, { count: 2 }))).toEqualTypeOf<Publisher<number[], A>>();
type(numbers.pipe(c.ignoreOutput())).toEqualTypeOf<Publisher<never, A>>();
type(strings.pipe(c.count())).toEqualTypeOf<Publisher<number, B>>();
type(mixed.pipe(c.contains(1))).toEqualTypeOf<Publisher<boolean, A>>();
type(strings.pipe(c.measureInterval())).toEqualTypeOf<Publisher<number, B>>();
// @ts-expect-error a number is never a string
numbers.pipe(c.contains('1'));
// @ts-expect-error arrays have no natural order
numbers.pipe(c.collect(), c.min());

// Failures add up.
type(numbers.pipe(c.flatMap((n) => (type(n).toEqualTypeOf<number>(), strings)))).toEqualTypeOf<
  Publisher<string, A | B>
>();
type(numbers.pipe(c.flatMapLatest((n) => (type(n).toEqualTypeOf<number>(), strings)))).toEqualTypeOf<
  Publisher<string, A | B>
>();
type(numbers.pipe(c.flatMapFirst((n) => (type(n).toEqualTypeOf<number>(), strings)))).toEqualTypeOf<
  Publisher<string, A | B>
>();
type(
  numbers.pipe(c.flatMap(() => strings, { maxPublishers: 1, buffer: { size: 1, whenFull: 'dropOldest' } })),
).toEqualTypeOf<Publisher<string, A | B>>();
type(
  numbers.pipe(c.flatMap(() => strings, { maxPublishers: 1, buffer: { size: 1, whenFull: toC } })),
).toEqualTypeOf<Publisher<string, A | B | C>>();
type(numbers.pipe(c.flatMap(async (n) => n))).toEqualTypeOf<Publisher<number, unknown>>();
type(
  numbers.pipe(
    c.map(() => strings),
    c.switchToLatest(),
  ),
).toEqualTypeOf<Publisher<string, A | B>>();
type(numbers.pipe(c.dropUntilOutputFrom(strings))).toEqualTypeOf<Publisher<number, A | B>>();
type(numbers.pipe(c.timeout(1, { customError: () => ({ kind: 'late' }) }))).toEqualTypeOf<
  Publisher<number, A | { readonly kind: 'late' }>
>();
type(numbers.pipe(c.append(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(c.append([0]))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.prepend(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(c.prepend([0]))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.mergeWith(strings))).toEqualTypeOf<Publisher<number | string, A | B>>();
type(numbers.pipe(c.mergeWith([0]))).toEqualTypeOf<Publisher<number, A>>();
type(numbers.pipe(c.zipWith(strings, [true]))).toEqualTypeOf<Publisher<[number, string, boolean], A | B>>();
type(numbers.pipe(c.combineLatestWith(strings, [true]))).toEqualTypeOf<
  Publisher<[number, string, boolean], A | B>
>();
type(numbers.pipe(c.withLatestFrom(strings, [true]))).toEqualTypeOf<
  Publisher<[number, string, boolean], A | B>
>();
type(c.zip(numbers, strings, [true])).toEqualTypeOf<Publisher<[number, string, boolean], A | B>>();
type(c.zip(numbers, plain)).toEqualTypeOf<Publisher<[number, number], unknown>>();
type(c.zip(...[numbers].slice())).toEqualTypeOf<Publisher<number[], A>>();
type(c.combineLatest(numbers, strings, [true])).toEqualTypeOf<Publisher<[number, string, boolean], A | B>>();
type(c.combineLatest(numbers, plain)).toEqualTypeOf<Publisher<[number, number], unknown>>();
type(c.combineLatest(...[numbers].slice())).toEqualTypeOf<Publisher<number[], A>>();
type(c.merge(numbers, strings)).toEqualTypeOf<Publisher<number | string, A | B>>();

// Connectables.
const connectable = numbers.pipe(c.map(String), c.makeConnectable());
type(connectable).toEqualTypeOf<ConnectablePublisher<string, A>>();
type(connectable.connect()).toEqualTypeOf<rx.Subscription>();
type(connectable.pipe(c.autoconnect())).toEqualTypeOf<Publisher<string, A>>();
type(plain.pipe(c.makeConnectable(), c.autoconnect())).toEqualTypeOf<Publisher<number, unknown>>();
type(numbers.pipe(c.multicast(c.passthroughSubject<number, A>()))).toEqualTypeOf<
  ConnectablePublisher<number, A>
>();
type(numbers.pipe(c.multicast(() => c.passthroughSubject<number, B>()))).toEqualTypeOf<
  ConnectablePublisher<number, A | B>
>();
type(numbers.pipe(c.multicast(() => c.currentValueSubject(0)))).toEqualTypeOf<
  ConnectablePublisher<number, A>
>();
type(numbers.pipe(c.multicast(new rx.Subject<number>()))).toEqualTypeOf<
  ConnectablePublisher<number, unknown>
>();
// @ts-expect-error the subject's own subscribers would be sent an A
numbers.pipe(c.multicast(c.passthroughSubject<number>()));
// @ts-expect-error it is not connectable
numbers.pipe(c.autoconnect());
// @ts-expect-error the subject's methods are hidden
c.passthroughSubject<number>().pipe(c.eraseToAnyPublisher()).next(1);
