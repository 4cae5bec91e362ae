// Random chains, in which any callback may throw, fail its source, cancel, or emit re-entrantly. Half of them
// run on timers that fire late and out of turn.
import fc from 'fast-check';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { unrulyScheduler } from '../support/unruly';

class Bug {}

/** `bug(f)` is a callback not marked try, `risky(f)` one that is, `handler(f)` one that is given failures. */
const operators = {
  map: (w) => c.map(w.bug(rx.identity)),
  tryMap: (w) => c.tryMap(w.risky(rx.identity), w.handler(String)),
  compactMap: (w) => c.compactMap(w.bug(rx.identity)),
  filter: (w) => c.filter(w.bug((n) => n !== 1)),
  tryFilter: (w) => c.tryFilter(w.risky(() => true)),
  scan: (w) =>
    c.scan(
      w.bug((_, n) => n),
      0,
    ),
  reduce: (w) =>
    c.reduce(
      w.bug((_, n) => n),
      0,
    ),
  removeDuplicates: (w) => c.removeDuplicates(w.bug(Object.is)),
  max: (w) => c.max(w.bug(() => 1)),
  first: (w) => c.first(w.bug((n) => n !== 0)),
  last: (w) => c.last(w.bug(() => true)),
  allSatisfy: (w) => c.allSatisfy(w.bug((n) => n !== 2)),
  dropWhile: (w) => c.dropWhile(w.bug((n) => n === 0)),
  prefixWhile: (w) => c.prefixWhile(w.bug((n) => n !== 2)),
  prefix: () => c.prefix(2),
  collect: () => c.collect(2),
  mapError: (w) => c.mapError(w.handler(rx.identity)),
  replaceErrorWith: (w) => c.replaceErrorWith(w.handler(() => 0)),
  reportFailure: (w) => c.reportFailure(w.handler(rx.noop)),
  catchFailure: (w) => c.catchFailure(w.handler(w.source)),
  catchWhere: (w) =>
    c.catchWhere(
      w.handler((e) => e === 'x'),
      w.handler(w.source),
    ),
  retry: (w) => c.retry(2, { when: w.handler(() => true) }),
  retryLater: (w) => c.retry(1, { delay: w.handler(() => 1), scheduler: w.scheduler }),
  result: (w) =>
    rx.pipe(
      c.toResult(),
      c.map((r) => (r.ok || w.check(r.error), r)),
      c.unwrapResult(),
    ),
  preservingFailure: (w) => c.preservingFailure(rx.map(w.bug(rx.identity))),
  flatMap: (w) => c.flatMap(w.bug(w.source)),
  flatMapOne: (w) => c.flatMap(w.bug(w.source), { maxPublishers: 1 }),
  flatMapInOrder: (w) => c.flatMapInOrder(w.bug(w.source)),
  flatMapInOrderTwo: (w) => c.flatMapInOrder(w.bug(w.source), { maxPublishers: 2 }),
  flatMapLatest: (w) => c.flatMapLatest(w.bug(w.source)),
  flatMapFirst: (w) => c.flatMapFirst(w.bug(w.source)),
  task: (w) => (source) =>
    c.task(function* () {
      return w.bug(rx.identity)(yield* c.wait(source));
    }),
  // No throw inside this `try`: as in any generator, leaving `finally` early would replace it. See the task spec.
  taskWithCleanup: (w) => (source) =>
    c.task(function* () {
      try {
        return yield* c.wait(source);
      } finally {
        yield* c.wait(c.deferred(w.bug(() => [0])));
      }
    }),
  handleEvents: (w) =>
    c.handleEvents({
      subscribe: w.bug(rx.noop),
      next: w.bug(rx.noop),
      error: w.handler(rx.noop),
      complete: w.bug(rx.noop),
      cancel: w.bug(rx.noop),
    }),
  share: () => c.share({ replay: 1 }),
  autoconnect: () => rx.pipe(c.makeConnectable(), c.autoconnect()),
  ...Object.fromEntries(
    [
      'append',
      'prepend',
      'zipWith',
      'mergeWith',
      'combineLatestWith',
      'withLatestFrom',
      'dropUntilOutputFrom',
      'prefixUntilOutputFrom',
    ].map((name) => [name, (w) => c[name](c.deferred(w.bug(w.source)))]),
  ),
  ...Object.fromEntries(
    ['delay', 'debounce', 'throttle', 'timeout', 'collectByTime'].map((name) => [
      name,
      ({ scheduler }) => c[name](2, { scheduler }),
    ]),
  ),
};

const sent = ['next', 'next', 'next', 'error', 'complete', 'cancel'];
const plans = fc.record({
  lateness: fc.option(fc.array(fc.double({ min: 0, max: 4, noNaN: true }), { minLength: 1, maxLength: 9 }), {
    freq: 2,
  }),
  chain: fc.array(fc.constantFrom(...Object.keys(operators)), { minLength: 1, maxLength: 6 }),
  sources: fc.array(fc.nat(5), { minLength: 1, maxLength: 4 }),
  steps: fc.array(fc.constantFrom(...sent), { maxLength: 8 }),
  injections: fc.array(
    fc.oneof(
      { weight: 8, arbitrary: fc.constant('none') },
      { weight: 1, arbitrary: fc.constant('throw') },
      { weight: 2, arbitrary: fc.constantFrom(...sent) },
    ),
    { maxLength: 30, size: 'max' },
  ),
});

function run({ chain, sources, steps, injections, lateness }) {
  const unruly = lateness && unrulyScheduler(lateness);
  const scheduler = unruly ?? rx.asyncScheduler;
  const seen = { events: [], open: 0, misrouted: [], liveBugs: [], reported: [], openAfterEnding: 0 };
  const [subject, controller] = [c.passthroughSubject(), new AbortController()];
  let [calls, made, values] = [0, 0, 0];
  const isLive = () => !controller.signal.aborted && seen.events.every(([kind]) => kind === 'next');
  const act = (action) => {
    if (action === 'cancel') controller.abort();
    else if (action in subject) subject[action](action === 'next' ? values++ % 3 : 'x');
  };
  const injecting =
    (makeThrown) =>
    (f) =>
    (...args) => {
      const action = injections[calls++];
      if (action === 'throw') throw makeThrown();
      act(action);
      return f(...args);
    };
  const tracked = (source) =>
    c.create((subscriber) => {
      seen.open++;
      subscriber.add(() => seen.open--);
      source.subscribe(subscriber);
    });
  const kinds = [
    subject,
    c.sequence([0, 1, 2]),
    c.record([1], c.failure('x')),
    c.empty(),
    c.never(),
    c.just(2).pipe(c.delay(1, { scheduler })),
  ];
  const world = {
    scheduler,
    check: (failure) => (failure instanceof Bug || c.isDefect(failure)) && seen.misrouted.push(failure),
    bug: injecting(() => {
      const bug = new Bug();
      if (isLive()) seen.liveBugs.push(bug);
      return bug;
    }),
    risky: injecting(() => 'thrown'),
    handler: (f) => (failure) => (world.check(failure), world.bug(f)(failure)),
    source: () => tracked(kinds[sources[made++ % sources.length]]),
  };

  const { onUnhandledError } = rx.config;
  rx.config.onUnhandledError = (error) => seen.reported.push(error);
  try {
    runMarbles(() => {
      const observer = {
        next: (value) => (seen.events.push(['next', value]), act(injections[calls++])),
        error: (failure) => (seen.events.push(['error']), world.check(failure)),
        complete: () => seen.events.push(['complete']),
        defect: (defect) => seen.events.push(['defect', defect.cause]),
      };
      c.sink(world.source().pipe(...chain.map((name) => operators[name](world))), observer, controller);
      steps.forEach((step, i) => scheduler.schedule(() => act(step), i + 1));
      scheduler.schedule(() => {
        seen.openAfterEnding = isLive() ? 0 : seen.open;
        controller.abort();
      }, 200);
      unruly?.flush();
    });
  } finally {
    rx.config.onUnhandledError = onUnhandledError;
  }
  return seen;
}

const holds = (check, arbitrary = plans) =>
  fc.assert(
    fc.property(arbitrary, (plan) => check(run(plan))),
    { seed: 7, numRuns: 10_000 },
  );

it('has at most one ending, and nothing after it', () =>
  holds(({ events }) => events.slice(0, -1).every(([kind]) => kind === 'next')));

it('releases every source after an ending or a cancel', () =>
  holds(({ open, openAfterEnding }) => open === 0 && openAfterEnding === 0));

it('never gives a failure handler what a callback not marked try threw', () =>
  holds(({ misrouted, reported }) => misrouted.length === 0 && reported.every(c.isDefect)));

it('loses nothing that is thrown while the stream is live', () => {
  let thrown = 0;
  holds(({ liveBugs, events, reported }) => {
    thrown += liveBugs.length;
    const surfaced = [events.at(-1)?.[1], ...reported.flatMap(({ cause }) => cause.errors ?? [cause])];
    return liveBugs.every((bug) => surfaced.includes(bug));
  });
  expect(thrown).toBeGreaterThan(500);
});
