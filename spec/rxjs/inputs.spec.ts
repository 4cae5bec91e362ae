// What is no source, where the types say that one stands.
import * as rx from 'rxjs';
import * as typed from 'rxjs-combine/rxjs';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, eventsOf, throwBug } from '../support/events';

const one = rx.of(1);
const open = rx.concat(one, rx.NEVER);
const failing = rx.throwError(() => 'x');
const each = (names, make) => names.split(' ').map((name) => [name, (lib, none) => make(lib[name], none)]);

const places = [
  ...each(
    'switchMap mergeMap concatMap exhaustMap expand mergeScan switchScan delayWhen debounce throttle audit bufferWhen windowWhen connect',
    (op, none) => open.pipe(op(() => none)),
  ),
  ...each(
    'takeUntil skipUntil sample buffer window sequenceEqual combineLatestWith zipWith mergeWith withLatestFrom',
    (op, none) => open.pipe(op(none)),
  ),
  ...each('concatWith', (op, none) => one.pipe(op(none))),
  ...each('raceWith', (op, none) => rx.NEVER.pipe(op(none))),
  ...each('bufferToggle windowToggle', (op, none) => open.pipe(op(none, () => one))),
  ...each('bufferToggle windowToggle', (op, none) => open.pipe(op(one, () => none))),
  ...each('switchAll mergeAll concatAll exhaustAll combineLatestAll zipAll', (op, none) =>
    rx.of(none).pipe(op()),
  ),
  ...each('forkJoin combineLatest zip race merge', (make, none) => make(rx.NEVER, none)),
  ...each('forkJoin combineLatest zip race', (make, none) => make([rx.NEVER, none])),
  ...each('forkJoin combineLatest', (make, none) => make({ one, none })),
  ...each('concat', (make, none) => make(one, none)),
  ...each('defer', (make, none) => make(() => none)),
  ...each('iif', (make, none) => make(() => false, one, none)),
  ...each('catchError', (op, none) => failing.pipe(op(() => none))),
  ...each('retry', (op, none) => failing.pipe(op({ delay: () => none }))),
  ...each('repeat', (op, none) => one.pipe(op({ delay: () => none }))),
  ...each('groupBy', (op, none) => open.pipe(op(String, { duration: () => none }))),
  ...each('forkJoin', (make) => make(null)),
  ...each('using', (make) => make(rx.noop, () => ({}))),
  ...each('distinct', (op) => open.pipe(op(undefined, {}))),
  ...each('distinctUntilKeyChanged', (op) => rx.of({}, null).pipe(op('key'))),
  ...each('min max', (op) => rx.of(Symbol(), Symbol()).pipe(op())),
];

const endingOf = (stream) => eventsOf(stream).at(-1);

it.each(places)('%s makes a Defect of the TypeError that RxJS sends', (_, make) => {
  for (const none of [undefined, null, {}]) {
    const { failure } = endingOf(make(rx, none));
    expect(failure.name).toBe('TypeError');
    expect(endingOf(make(typed, none)).defect.message).toBe(failure.message);
  }
});

it("makes a Defect of what timeout's fallback returns", () =>
  runMarbles(({ flush }) => {
    const events = eventsOf(rx.NEVER.pipe(typed.timeout({ each: 1, with: () => undefined })));
    flush();
    expect(events).toEqual([{ defect: expect.any(TypeError) }]);
  }));

it('makes a Defect of a getter that throws', () => {
  const row = Object.defineProperty({}, 'key', { get: throwBug });
  expect(endingOf(rx.of(row, row).pipe(typed.distinctUntilKeyChanged('key')))).toEqual({ defect: bug });
});

it.each(['merge', 'race', 'from'])('%s still refuses a lone wrong source at the call', (name) =>
  expect(() => typed[name](undefined)).toThrow(TypeError),
);

it('reads an array at each subscription, as RxJS does, and lets using make no source', () => {
  const sources = [one];
  const joined = typed.forkJoin(sources);
  sources.push(one);
  expect([eventsOf(joined), eventsOf(typed.using(rx.noop, rx.noop))]).toEqual([[[1, 1], '|'], ['|']]);
});
