// Random chains give the same timed events, callback calls and teardowns as in stock RxJS, apart from the Defect.
import fc from 'fast-check';
import * as rx from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { isDefect } from 'rxjs-combine';
import * as typed from 'rxjs-combine/rxjs';
import { functionNames } from './installed';

const each = (names, make) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, (x, w) => make(x[name], w, x)]));
const isOdd = (n) => n % 2 === 1;
const sum = (a, b) => a + b;
const flat = (x, operator) => rx.pipe(operator, x.mergeAll());

/** Each makes an operator from the library `x`. `w.f` wraps a callback, and `w.source` makes an input. */
const steps = {
  ...each('map', (op, w) => op(w.f((n, index) => n + index))),
  ...each('filter takeWhile skipWhile first last single find findIndex every count distinct', (op, w) =>
    op(w.f(isOdd)),
  ),
  ...each('scan reduce min max', (op, w) => op(w.f(sum))),
  ...each('distinctUntilChanged', (op, w) => op(w.f(Object.is), w.f(isOdd))),
  ...each('distinctUntilKeyChanged', (op, w) => op('length', w.f(isOdd))),
  ...each('switchMap mergeMap concatMap exhaustMap catchError audit debounce throttle delayWhen', (op, w) =>
    op(w.f(w.source)),
  ),
  ...each('mergeScan switchScan', (op, w) => op(w.f(w.source), 0)),
  ...each('expand', (op, w) => op(w.f((_, index) => (index < 2 ? w.source() : [])))),
  ...each('switchAll mergeAll concatAll exhaustAll', (op, w, x) => rx.pipe(x.map(w.f(w.source)), op())),
  ...each('combineLatestAll zipAll', (op, w, x) => rx.pipe(x.map(w.f(w.source)), op(w.f(sum)))),
  ...each(
    'take takeLast skip skipLast elementAt bufferCount startWith endWith defaultIfEmpty shareReplay',
    (op) => op(2),
  ),
  ...each('delay debounceTime throttleTime auditTime sampleTime bufferTime', (op) => op(3)),
  ...each('observeOn subscribeOn', (op) => op(rx.asyncScheduler)),
  ...each('toArray pairwise isEmpty ignoreElements timeInterval timestamp', (op) => op()),
  ...each('materialize dematerialize', (_, __, x) => rx.pipe(x.materialize(), x.dematerialize())),
  ...each(
    `takeUntil skipUntil sample buffer combineLatestWith zipWith concatWith mergeWith raceWith onErrorResumeNextWith`,
    (op, w) => op(w.source()),
  ),
  ...each('withLatestFrom sequenceEqual', (op, w) => op(w.source(), w.f(sum))),
  ...each('bufferToggle', (op, w) => op(w.source(), w.f(w.source))),
  ...each('bufferWhen', (op, w) => op(w.f(() => rx.timer(3)))),
  ...each('window', (op, w, x) => flat(x, op(w.source()))),
  ...each('windowCount windowTime', (op, _, x) => flat(x, op(2))),
  ...each('windowToggle', (op, w, x) => flat(x, op(w.source(), w.f(w.source)))),
  ...each('windowWhen', (op, w, x) => flat(x, op(w.f(() => rx.timer(3))))),
  ...each('groupBy', (op, w, x) =>
    flat(x, op(w.f(isOdd), { element: w.f(Number), duration: w.f(w.source) })),
  ),
  ...each('retry repeat', (op, w) => op({ count: 2, delay: w.f(w.source) })),
  ...each('timeout', (op, w) => op({ each: 3, with: w.f(w.source) })),
  ...each('throwIfEmpty', (op, w) => op(w.f(() => 'empty'))),
  ...each('tap', (op, w) =>
    op({ subscribe: w.f(), next: w.f(), error: w.f(), complete: w.f(), unsubscribe: w.safe() }),
  ),
  ...each('finalize', (op, w) => op(w.safe())),
  ...each('share', (op, w) => op({ connector: w.f(() => new rx.ReplaySubject(1)), resetOnError: false })),
  ...each('connect', (op, w, x) => op(w.f((shared) => x.merge(shared, shared)))),
  ...each('combineLatest forkJoin zip', (op, w) => (source) => op([source, w.source()], w.f(sum))),
  ...each('concat merge race onErrorResumeNext', (op, w) => (source) => op(source, w.source())),
  ...each('defer', (op, w) => (source) => op(w.f(() => source))),
  ...each(
    'iif',
    (op, w) => (source) =>
      op(
        w.f(() => true),
        source,
        w.source(),
      ),
  ),
  ...each(
    'using',
    (op, w) => (source) =>
      op(
        w.f(() => w.resource),
        w.f(() => source),
      ),
  ),
  ...each('partition', (op, w, x) => (source) => x.merge(...op(source, w.f(isOdd)))),
  ...each('generate', (op, w, x) =>
    x.concatWith(op({ initialState: 0, condition: w.f((n) => n < 2), iterate: w.f((n) => n + 1) })),
  ),
  ...each('throwError', (op, w, x) => x.concatWith(op(w.f(() => 'made')))),
  ...each('bindCallback bindNodeCallback', (op, w, x) => x.concatMap(op(w.f((n, _, done) => done(null, n))))),
  ...each('fromEventPattern', (op, w, x) =>
    x.mergeWith(
      op(
        w.f((send) => send(1)),
        w.safe(),
      ),
    ),
  ),
};

const DIAGRAMS = ['-a-b-c|', '(ab|)', '--a---#', '|', '#', '-a', 'a----b-c-|'];

/** What does not depend on the library: a Defect stands for its cause, and a stream only for being one. */
function plain(value) {
  if (isDefect(value)) return plain(value.cause);
  if (value instanceof Error) return value.name;
  return rx.isObservable(value) || typeof value === 'function' ? typeof value : value;
}

function run(library, { chain, sources, throwAt, cancelAt }) {
  const log = [];
  const scheduler = new TestScheduler(rx.noop);
  const note = (...entry) => log.push([scheduler.now(), ...entry.map(plain)]);
  let [calls, made, defects] = [0, 0, 0];
  const { onUnhandledError } = rx.config;
  rx.config.onUnhandledError = (error) => note('unhandled', error);
  scheduler.run(({ cold }) => {
    // RxJS leaves some timers running after a cancel.
    scheduler.maxFrames = 100;
    const world = {
      resource: Object.create({ unsubscribe: () => note('released') }),
      safe: () => () => void note('called'),
      f:
        (callback: (...args) => unknown = rx.noop) =>
        (...args) => {
          note('called', ...args);
          if (calls++ === throwAt) throw 'thrown';
          return callback(...args);
        },
      source() {
        const id = made++;
        const events = cold(DIAGRAMS[sources[id % sources.length]], { a: 1, b: 2, c: 3 }, 'failure');
        return events.pipe(
          rx.tap({ subscribe: () => note('subscribe', id), finalize: () => note('teardown', id) }),
        );
      },
    };
    const stream = chain.reduce((source, name) => steps[name](library, world)(source), world.source());
    const subscription = stream.subscribe({
      next: (value) => note('next', value),
      error: (error) => (note('error', error), (defects += Number(isDefect(error)))),
      complete: () => note('complete'),
    });
    scheduler.schedule(() => subscription.unsubscribe(), cancelAt);
  });
  rx.config.onUnhandledError = onUnhandledError;
  return { log, defects };
}

it("covers every function that is not RxJS's very own", () => {
  const needRealEvents = ['fromEvent', 'connectable'];
  const missing = functionNames.filter((name) => typed[name] !== rx[name] && !steps[name]);
  expect(missing.sort()).toEqual(needRealEvents.sort());
});

it('behaves as stock RxJS does', () => {
  const plans = fc.record({
    chain: fc.array(fc.constantFrom(...Object.keys(steps)), { minLength: 1, maxLength: 5 }),
    sources: fc.array(fc.nat(DIAGRAMS.length - 1), { minLength: 1, maxLength: 4 }),
    throwAt: fc.nat(12),
    cancelAt: fc.nat(40),
  });
  let defects = 0;
  fc.assert(
    fc.property(plans, (plan) => {
      const ours = run(typed, plan);
      defects += ours.defects;
      expect(ours.log).toEqual(run(rx, plan).log);
    }),
    { seed: 10, numRuns: 10_000 },
  );
  expect(defects).toBeGreaterThan(500);
});
