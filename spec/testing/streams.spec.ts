import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { errorOf, runners } from './support';

const boom = () => {
  throw new RangeError('boom');
};

class Page {
  constructor(readonly rows: unknown) {}
}

describe.each(runners)('%s', (_, run) => {
  describe('a stream of streams', () => {
    it('is expected with a cold stream for each, whose frames count from that of its value', () =>
      run(({ cold, hot, expectPublisher }) =>
        expectPublisher(hot('-a-b-c-|').pipe(rx.windowCount(2))).toBe('x--y---|', {
          x: cold('-a-(b|)'),
          y: cold('--c-|'),
        }),
      ));

    it.each([
      ['an object', (stream) => ({ id: 1, stream })],
      ['an array', (stream) => [1, stream]],
      ['a map', (stream) => new Map([['k', stream]])],
      ['an instance', (stream) => new Page([{ stream }])],
      ['a frozen object', (stream) => Object.freeze({ stream })],
    ])('may lie inside %s', async (_, wrap) => {
      const test =
        (inner) =>
        ({ cold, expectPublisher }) =>
          expectPublisher(cold('-a', { a: wrap(cold('-x|')) })).toBe('-a', { a: wrap(cold(inner)) });
      await run(test('-x|'));
      await expect(run(test('-x-|'))).rejects.toThrow('expected: -x-|\n  actual:   -x|');
    });

    it('may be three deep', async () => {
      const test =
        (inner) =>
        ({ cold, expectPublisher }) => {
          const nest = (diagram) => cold('-b', { b: cold(diagram) });
          expectPublisher(cold('-a', { a: nest('-c') })).toBe('-a', { a: nest(inner) });
        };
      await run(test('-c'));
      await expect(run(test('-d'))).rejects.toThrow('The events differ');
    });

    it('has its key compared if the expected stream has one', async () => {
      const test =
        (key) =>
        ({ cold, expectPublisher }) =>
          expectPublisher(cold('a-a|').pipe(rx.groupBy(String))).toBe('g--|', {
            g: Object.assign(cold('a-a|'), key),
          });
      await run(test({}));
      await run(test({ key: 'a' }));
      await expect(run(test({ key: 'b' }))).rejects.toThrow('is at g.key');
    });

    it('shows the inner diagrams in a mismatch, and nothing of the scheduler', async () => {
      const { message, actual } = await errorOf(() =>
        run(({ cold, expectPublisher }) =>
          expectPublisher(cold('-a|', { a: cold('-x|', { x: 1 }) })).toBe('-a|', {
            a: cold('--x|', { x: 1 }),
          }),
        ),
      );
      expect(message.split('\n')).toEqual([
        'The events differ at frame 1',
        'expected: -a|',
        'actual:   -b|',
        '           ^ frame 1',
        'where',
        "  a = cold('--a|', { a: 1 })",
        "  b = cold('-a|', { a: 1 })",
        'In the stream a, whose frames count from frame 1:',
        '  The events differ at frame 1',
        '  expected: --a|',
        '  actual:   -a|',
        '             ^ frame 1',
        '  where',
        '    a = 1',
      ]);
      expect(actual[0].value).toBe("cold('-a|', { a: 1 })");
    });

    it('does not take an inner Defect for a failure', () =>
      expect(
        run(({ cold, expectPublisher }) =>
          expectPublisher(cold('a', { a: cold('x').pipe(c.map(boom)) })).toBe('a', {
            a: cold('#', {}, expect.any(Error)),
          }),
        ),
      ).rejects.toThrow('Defect(RangeError("boom"))'));

    it('is not subscribed to where the expectation names the stream itself or has a matcher', () =>
      run(({ cold, expectPublisher, expectSubscriptions }) => {
        const [inner, endless] = [cold('-x|'), rx.interval(1)];
        const source = cold('abc', { a: inner, b: { endless }, c: endless });
        expectPublisher(source).toBe('abc', {
          a: inner,
          b: { endless: expect.any(rx.Observable) },
          c: endless,
        });
        expectSubscriptions(inner.subscriptions).toBe([]);
      }));
  });

  describe('toEqual', () => {
    it('compares two streams under one subscription diagram', async () => {
      const test =
        (other) =>
        ({ expectPublisher }) =>
          expectPublisher(rx.interval(2), '-^----!').toEqual(other);
      await run(test(rx.timer(2, 2)));
      await expect(run(test(rx.timer(2, 3)))).rejects.toThrow('The events differ at frame 5');
    });

    it('compares their inner streams', async () => {
      const test =
        (size) =>
        ({ cold, expectPublisher }) => {
          const windows = (n) => cold('a|').pipe(rx.map(() => ({ stream: rx.range(n) })));
          expectPublisher(windows(2)).toEqual(windows(size));
        };
      await run(test(2));
      await expect(run(test(3))).rejects.toThrow('In the stream a.stream');
    });

    it('does not let two streams pass for having the same Defect, unless one is a diagram', async () => {
      const test =
        (other) =>
        ({ cold, expectPublisher }) =>
          expectPublisher(cold('a').pipe(c.map(boom))).toEqual(other(cold));
      await run(test((cold) => cold('#', {}, new c.Defect(new RangeError('boom')))));
      await expect(run(test((cold) => cold('a').pipe(c.map(boom))))).rejects.toThrow('no expectation states');
    });
  });

  describe('animate', () => {
    it('paints in the frames of its diagram', () =>
      run(({ animate, cold, expectPublisher }) => {
        animate('---x---x');
        expectPublisher(cold('-a--b').pipe(rx.observeOn(rx.animationFrameScheduler))).toBe('---a---b');
        expectPublisher(rx.animationFrames(), '-^------!').toBe('---a---b', {
          a: { timestamp: 3, elapsed: 2 },
          b: { timestamp: 7, elapsed: 6 },
        });
      }));

    it.each([
      [({ expectPublisher }) => expectPublisher(rx.animationFrames()).toBe(''), 'animate() was not called'],
      [({ animate }) => [animate('x'), animate('x')], 'more than once'],
      [({ animate }) => animate('x|'), 'a diagram without |'],
    ])('refuses a wrong use', (test, reason) => expect(run(test)).rejects.toThrow(reason));
  });

  describe('hot', () => {
    it('needs a value for a letter before its ^ only if somebody receives it', async () => {
      await run(({ hot, expectPublisher }) => expectPublisher(hot('z^a', { a: 1 })).toBe('-a', { a: 1 }));
      await expect(run(({ hot }) => hot('z^a', { a: 1 }).subscribe())).rejects.toThrow('the key z');
    });

    it('starts at once if it is made in virtual time', () =>
      run(({ cold, hot, expectPublisher }) =>
        expectPublisher(cold('--a').pipe(rx.switchMap(() => hot('z-^-b')))).toBe('----b'),
      ));
  });
});
