import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, counted, eventsOf, throwBug } from '../support/events';
import { catalogue, notOperators } from './catalogue';

/** Runs `body` in virtual time, and returns its result once time has run out. */
function settled(body) {
  let result;
  runMarbles((helpers) => {
    result = body(helpers);
  });
  return result;
}

const isEnding = (event) => event === '|' || 'failure' in Object(event) || 'defect' in Object(event);

it('has an entry for every exported operator', () => {
  expect([...Object.keys(catalogue), ...notOperators].sort()).toEqual(Object.keys(c).sort());
});

it('tests every try operator as one', () => {
  const trying = Object.keys(catalogue).filter((name) => catalogue[name].trying);
  expect(trying.sort()).toEqual(
    Object.keys(c)
      .filter((name) => name.startsWith('try'))
      .sort(),
  );
});

describe.each(Object.entries(catalogue))('%s', (name, entry) => {
  const { make, input = (n) => n, leading = [] } = entry;
  const inputs = [input(1), input(2)];

  /** Counts what a synchronous source makes. It gives up at 1,000, so that a fault fails instead of hanging. */
  function produced(stopWith, onValue = rx.noop) {
    let count = 0;
    const endless = new rx.Observable((subscriber) => {
      while (!subscriber.closed && count < 1000) {
        subscriber.next(input(++count));
        onValue(count);
      }
    });
    settled(() => eventsOf(endless.pipe(make(), stopWith)));
    return count;
  }

  if (!entry.holds) {
    it('stops a synchronous endless source after take(1)', () => {
      expect(produced(rx.take(1))).toBeLessThanOrEqual(3);
    });
  }

  it('stops a synchronous endless source when it is cancelled', () => {
    const stop = new rx.Subject<void>();
    expect(produced(rx.takeUntil(stop), (count) => count === 2 && stop.next())).toBeLessThanOrEqual(2);
  });

  it.each([
    ['a finish', () => c.record(inputs)],
    ['a failure', () => c.record(inputs, c.failure('offline'))],
    ['a Defect', () => c.record(inputs, c.failure(new c.Defect(bug)))],
    ['a late finish', (cold) => cold('-a-|', { a: input(1) })],
    ['a cancel', (cold) => cold('-a-', { a: input(1) })],
  ])('runs the teardown exactly once after %s', (_, makeSource) => {
    const source = settled(({ cold }) => {
      const source = counted(makeSource(cold));
      eventsOf(source.pipe(make(), rx.takeUntil(rx.timer(20))));
      return source;
    });
    expect(source.counts).toEqual({ subscriptions: 1, teardowns: 1 });
  });

  it('has fresh state for a second subscription', () => {
    runMarbles(({ cold, expectPublisher }) => {
      const source = cold('-a----b----|', { a: input(1), b: input(2) });
      const [diagram, values] = entry.finish;
      const publisher = source.pipe(make());
      // A shared source starts anew only if it was left before its ending.
      expectPublisher(publisher, entry.shares ? '^-------!' : '^');
      expectPublisher(publisher, '20ms ^').toBe(`20ms ${diagram}`, values);
    });
  });

  it('gives a re-entrant emission the same place as one sent just afterwards', () => {
    const run = (reentrant) =>
      settled(({ flush }) => {
        const subject = new rx.Subject();
        const script = [1, 2, 3, 4].map((n) => () => subject.next(input(n)));
        script.push(() => subject.complete());
        const step = () => script.shift()?.();
        const clock = rx.interval(10).pipe(rx.take(5)).subscribe(step);
        const events = eventsOf(subject.pipe(make()), reentrant ? step : undefined);
        flush();
        clock.unsubscribe();
        return events;
      });
    const [sequential, reentrant] = [run(false), run(true)];
    expect(reentrant.findIndex(isEnding)).toBe(reentrant.length - 1);
    if (entry.reentrant) expect(reentrant).toEqual(entry.reentrant);
    else expect(reentrant).toEqual(sequential);
  });

  if (name !== 'catchDefect' && name !== 'setFailureType') {
    it('makes a Defect of a subject that was unsubscribed', () => {
      const subject = c.passthroughSubject();
      subject.unsubscribe();
      const events = settled(() => eventsOf(subject.pipe(make())));
      expect(events).toEqual([...leading, { defect: expect.any(rx.ObjectUnsubscribedError) }]);
    });
  }

  if (name !== 'catchDefect') {
    it('passes a Defect on untouched', () => {
      const defect = new c.Defect(bug);
      const errors = [];
      settled(() =>
        c
          .fail(defect)
          .pipe(make())
          .subscribe({ error: (error) => errors.push(error) }),
      );
      expect(errors).toHaveLength(1);
      expect(errors[0]).toBe(defect);
    });
  }

  /** Runs the operator over sources that end in each way, and returns the errors of the runs that threw. */
  function errorsFrom(withCallback, thrown) {
    const errors = [];
    let calls = 0;
    for (const [ending, error] of [['|'], ['#', 'offline'], ['#', new c.Defect('upstream')]]) {
      const before = calls;
      const callback = () => {
        calls++;
        throw thrown;
      };
      const source = settled(({ cold }) => {
        const source = counted(cold(`-a----b----${ending}`, { a: input(1), b: input(2) }, error));
        source.pipe(withCallback(callback)).subscribe({ error: (e) => calls > before && errors.push(e) });
        return source;
      });
      expect(source.counts.teardowns).toBe(source.counts.subscriptions);
    }
    expect(errors.length).toBeGreaterThan(0);
    return errors;
  }

  for (const [callback, withCallback] of Object.entries(entry.callbacks ?? {})) {
    it(`turns a throw from its ${callback} into a Defect that names it`, () => {
      for (const error of errorsFrom(withCallback, bug)) {
        expect(c.isDefect(error)).toBe(true);
        expect(error.cause).toBe(bug);
        expect(error.message).toBe(`${name}: bug`);
      }
    });
  }

  if (entry.trying) {
    it('fails with what its callback throws, even undefined', () => {
      expect(new Set(errorsFrom(entry.trying, undefined))).toEqual(new Set([undefined]));
    });

    it('maps a throw with onThrow', () => {
      const errors = errorsFrom((f) => entry.trying(f, (thrown) => `${thrown}!`), 'thrown');
      expect(new Set(errors)).toEqual(new Set(['thrown!']));
    });

    it('leaves a thrown Defect a Defect', () => {
      const defect = new c.Defect(bug);
      for (const error of errorsFrom((f) => entry.trying(f, () => 'mapped'), defect))
        expect(error).toBe(defect);
    });

    it('turns a throw from onThrow into a Defect', () => {
      for (const error of errorsFrom((f) => entry.trying(f, throwBug), 'thrown')) {
        expect([c.isDefect(error), error.cause]).toEqual([true, bug]);
      }
    });

    it('keeps upstream failures away from onThrow', () => {
      const operator = entry.trying(name === 'tryCatch' ? c.fail : throwBug, () => 'mapped');
      expect(eventsOf(c.fail('offline').pipe(operator))).toEqual([{ failure: 'offline' }]);
    });

    it('refuses a missing callback and a wrong onThrow', () => {
      expect(() => entry.trying(undefined)).toThrow(
        new RegExp(`^${name}: \\w+ must be a function, got undefined$`),
      );
      expect(() => entry.trying(rx.noop, 5)).toThrow(`${name}: onThrow must be a function, got 5`);
    });
  }
});
