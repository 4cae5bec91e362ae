// Timed operators under timers that fire late and out of turn.
import fc from 'fast-check';
import * as c from 'rxjs-combine';
import { eventsOf } from '../support/events';
import { unrulyScheduler } from '../support/unruly';

const lossless = {
  delay: (scheduler) => c.delay(2, { scheduler }),
  noDelay: (scheduler) => c.delay(0, { scheduler }),
  receiveOn: c.receiveOn,
  subscribeOn: c.subscribeOn,
  timeout: (scheduler) => c.timeout(1000, { scheduler }),
  collectByTime: (scheduler) => (source) =>
    source.pipe(
      c.collectByTime(3, { scheduler }),
      c.flatMap((batch) => batch),
    ),
};
const samplers = {
  debounce: (scheduler) => c.debounce(2, { scheduler }),
  throttle: (scheduler) => c.throttle(2, { scheduler }),
};

const lateness = fc.array(fc.double({ min: 0, max: 4, noNaN: true }), { minLength: 1, maxLength: 9 });
const gaps = fc.array(fc.nat(3), { maxLength: 12 });
const chains = (operators) =>
  fc.array(fc.constantFrom(...Object.keys(operators)), { minLength: 1, maxLength: 4 });
const holds = (property) => fc.assert(property, { seed: 9, numRuns: 3000 });

/** Sends 0, 1, 2… with the given gaps, and then the ending. */
function run(operators, late, pauses, completion = c.success()) {
  const scheduler = unrulyScheduler(late);
  const source = c.create((subscriber) => {
    const send = (n) => {
      if (n === pauses.length)
        return completion.ok ? subscriber.complete() : subscriber.error(completion.error);
      subscriber.next(n);
      if (pauses[n]) scheduler.schedule(() => send(n + 1), pauses[n]);
      else send(n + 1);
    };
    send(0);
  });
  const events = eventsOf(source.pipe(...operators.map((make) => make(scheduler))));
  scheduler.flush();
  return events;
}

it('keeps every value in order, with the finish last', () =>
  holds(
    fc.property(chains(lossless), lateness, gaps, (names, late, pauses) => {
      expect(
        run(
          names.map((name) => lossless[name]),
          late,
          pauses,
        ),
      ).toEqual([...pauses.keys(), '|']);
    }),
  ));

it('lets no failure overtake a value', () =>
  holds(
    fc.property(chains(lossless), lateness, gaps, (names, late, pauses) => {
      const operators = names.filter((name) => name !== 'collectByTime').map((name) => lossless[name]);
      expect(run(operators, late, pauses, c.failure('x'))).toEqual([...pauses.keys(), { failure: 'x' }]);
    }),
  ));

it('keeps the order of what samplers let through, and throttle keeps the last value', () => {
  const all = { ...lossless, ...samplers };
  holds(
    fc.property(chains(all), lateness, gaps, (names, late, pauses) => {
      const values = run(
        names.map((name) => all[name]),
        late,
        pauses,
      );
      expect(values.pop()).toBe('|');
      expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
      if (pauses.length && !names.includes('debounce')) expect(values.at(-1)).toBe(pauses.length - 1);
    }),
  );
});

it('lets no time-out overtake a value that came in time', () =>
  holds(
    fc.property(lateness, gaps, (late, pauses) => {
      const arrived = [];
      const operators = [
        () => c.handleEvents({ next: (n) => arrived.push(n) }),
        (scheduler) => c.timeout(1, { scheduler }),
      ];
      expect(run(operators, late, pauses)).toEqual([...arrived, '|']);
    }),
  ));
