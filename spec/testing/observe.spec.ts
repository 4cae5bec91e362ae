import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { runners } from './support';

/** The recording of the stream that `make` returns. */
function recordingOf(make, subscription?) {
  let recording;
  runMarbles((helpers) => void (recording = helpers.observe(make(helpers), subscription)));
  return recording;
}

describe('a recording', () => {
  it('has the values, the events with their frames, the completion and the subscription', () => {
    expect({ ...recordingOf(({ cold }) => cold('-a-b#', { a: 1, b: 2 }, 0), '-^') }).toEqual({
      values: [1, 2],
      events: [
        { frame: 2, kind: 'next', value: 1 },
        { frame: 4, kind: 'next', value: 2 },
        { frame: 5, kind: 'error', error: 0 },
      ],
      completion: c.failure(0),
      subscription: { subscribedFrame: 1, unsubscribedFrame: 5 },
    });
  });

  it.each([
    ['a|', '^', c.success()],
    ['a', '^', undefined],
    ['a--|', '^!', undefined],
  ])('of %s under %s has the completion %p', (diagram, subscription, completion) =>
    expect(recordingOf(({ cold }) => cold(diagram), subscription).completion).toEqual(completion),
  );

  it('equals another only if that has the same events', () => {
    const of = (diagram) => recordingOf(({ cold }) => cold(diagram));
    expect(of('a|')).toEqual(of('a|'));
    expect(of('a|')).not.toEqual(of('b|'));
  });

  it.each([
    [['-a-(bc)-|'], '-a-(bc)-|'],
    [['a 99ms b#'], 'a 99ms b#'],
    [['xyx#', { x: { n: 1 }, y: 'a' }, 'offline'], 'bab#\n{ b: { n: 1 }, a: "a" }, "offline"'],
    [['#', {}, undefined], '#\n{}, undefined'],
  ])('of %j is a diagram as a string', (diagram, text) =>
    expect(String(recordingOf(({ cold }) => cold(...diagram)))).toBe(text),
  );

  it('is that string in a snapshot', () => {
    expect(recordingOf(({ cold }) => cold('-a|'))).toMatchInlineSnapshot(`"-a|"`);
  });

  it.each([
    [
      'many values',
      () =>
        rx.interval(30).pipe(
          rx.take(200),
          rx.map((n) => ({ 'a-b': 'x'.repeat(n) })),
        ),
    ],
    ['digits', ({ cold }) => cold('-1s 50ms 2', { 1: '1', s: 's', 2: '2' }).pipe(rx.delay(40))],
    ['inner streams', ({ cold }) => cold('-a-b---c-|', { a: 1, b: 2, c: 3 }).pipe(rx.windowCount(2))],
  ])('with %s can be pasted into toBe', (_, make) => {
    const [diagram, rest = ''] = String(recordingOf(make)).split('\n');
    runMarbles((helpers) => {
      const pasted = new Function('cold', `return [${rest}]`)(helpers.cold);
      helpers.expectPublisher(make(helpers)).toBe(diagram, ...pasted);
    });
  });

  it('says so if its groups are too close for marble syntax', () =>
    expect(String(recordingOf(({ cold }) => cold('ab').pipe(rx.mergeMap((x) => [x, x]))))).toMatch(
      /^\(aa\)\(bb\)\nA group is drawn here as one frame wide/,
    ));

  it('holds an inner stream as it was sent', () => {
    const inner = rx.of(1);
    expect(recordingOf(() => rx.of(inner)).values[0]).toBe(inner);
  });
});

describe.each(runners)('at, under %s,', (_, run) => {
  it('calls each action at its frame, after the helpers have subscribed', () =>
    run(({ at, expectPublisher }) => {
      const subject = new rx.Subject();
      at('a-(ba) 10ms c', {
        a: () => subject.next('a'),
        b: () => subject.next('b'),
        c: () => subject.complete(),
      });
      expectPublisher(subject).toBe('a-(ba) 10ms |');
    }));

  it.each([
    [['a-b', { a() {} }], 'at: actions.b must be a function'],
    [['a|', { a() {} }], 'at: diagram must be a diagram without |'],
    [['a'], 'at: actions must be an object'],
    [['--a', { a: () => expect(1).toBe(2) }], 'unhandled at frame 2'],
    [['a', { *a() {} }], 'generator function'],
  ])('fails the test for %j', (args, reason) => expect(run(({ at }) => at(...args))).rejects.toThrow(reason));
});
