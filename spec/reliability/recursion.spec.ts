// Recursion nests publishers. At any depth it finishes, or ends with a Defect that names the overflow.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { eventsOf } from '../support/events';

/** Each goes from `step`, a publisher of one value, on to `rest()`. */
const recursions = {
  append: (step, rest) => step.pipe(c.append(c.deferred(rest))),
  flatMap: (step, rest) => step.pipe(c.flatMap(rest)),
  flatMapLatest: (step, rest) => step.pipe(c.flatMapLatest(rest)),
  flatMapInOrder: (step, rest) => step.pipe(c.flatMapInOrder(rest)),
  catchFailure: (step, rest) => step.pipe(c.flatMap(c.fail), c.catchFailure(rest)),
  merge: (step, rest) => step.pipe(c.flatMap((n) => c.merge([n], c.deferred(rest)))),
  tryMap: (step, rest) => step.pipe(c.flatMap(rest), c.tryMap(rx.identity, String), c.retry(1)),
  'stock operators': (step, rest) =>
    step.pipe(
      c.flatMap(rest),
      rx.map(rx.identity),
      rx.filter(() => true),
    ),
  task: (step, rest) =>
    c.task(function* () {
      yield* c.wait(step);
      return yield* c.wait(rest());
    }),
};

function recurse(recursion, depth, isSynchronous, last = c.just('last')) {
  const scheduler = new rx.VirtualTimeScheduler();
  let open = 0;
  const opened = (source) =>
    c.create((subscriber) => {
      open++;
      subscriber.add(() => open--);
      source.subscribe(subscriber);
    });
  const step = isSynchronous ? c.just(0) : c.just(0).pipe(c.subscribeOn(scheduler));
  const go = (n) => (n < depth ? recursion(opened(step), () => go(n + 1)) : opened(last));
  const stop = c.passthroughSubject();
  const events = eventsOf(go(0).pipe(c.prefixUntilOutputFrom(stop)));
  scheduler.flush();
  const ending = events.at(-1);
  stop.next(0);
  return { ending, events, open };
}

/** Calls `work` with about a quarter of the stack left. */
function onShortStack(work) {
  const bottom = (levels) => {
    let result;
    try {
      result = bottom(levels + 1);
    } catch {
      return { levels };
    }
    return levels === Math.floor((3 * result.levels) / 4) ? { ...result, ...attempt(work) } : result;
  };
  const { value, error } = bottom(0);
  if (error) throw error;
  return value;
}

function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

const overflow = {
  defect: expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(/overflow/) }),
};

describe.each(Object.entries(recursions))('recursion through %s', (name, recursion) => {
  it.each([
    [100, true],
    [1000, false],
  ])('works to the depth of %i that the manual states', (depth, isSynchronous) => {
    const { events, open } = recurse(recursion, depth, isSynchronous);
    expect([...events.slice(-2), open]).toEqual(['last', '|', 0]);
  });

  it.each([true, false])('ends and lets go of everything at any depth (synchronous: %p)', (isSynchronous) => {
    for (const depth of isSynchronous ? [130, 200, 300, 450, 700, 1000, 3000, 30_000] : [130, 600, 30_000]) {
      const run = () => recurse(recursion, depth, isSynchronous);
      // In these two, each level sends a value through all those above it, so the time until the stack overflows
      // grows with the square of the stack's size.
      const isQuadratic = ['append', 'merge'].includes(name) && depth === 30_000 && !isSynchronous;
      const { ending, events, open } = isQuadratic ? onShortStack(run) : run();
      if (ending === '|') expect(events.at(-2)).toBe('last');
      else expect(ending).toEqual(overflow);
      expect(open).toBe(0);
    }
  });
});

it.each(['flatMap', 'task'])(
  'a failure and a cancel get through 20,000 asynchronous levels of %s',
  (name) => {
    expect(recurse(recursions[name], 20_000, false, c.fail('x'))).toMatchObject({
      ending: { failure: 'x' },
      open: 0,
    });
    expect(recurse(recursions[name], 20_000, false, c.never())).toMatchObject({ ending: undefined, open: 0 });
  },
);

it('a chain of 20,000 operators ends with the Defect', () => {
  const chain = Array.from({ length: 20_000 }).reduce<c.Publisher<number>>(
    (source) => source.pipe(c.map(Number)),
    c.just(1),
  );
  expect(eventsOf(chain)).toEqual([overflow]);
});
