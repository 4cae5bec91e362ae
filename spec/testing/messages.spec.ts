import { readFileSync } from 'node:fs';
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { errorOf, runners, withoutErrorHandler } from './support';

const mismatchOf = (actual, expected) =>
  errorOf(() =>
    runMarbles(({ cold, expectPublisher }) => expectPublisher(cold(...actual)).toBe(...expected)),
  );

/** The line of this file that the first frame of the stack points at. */
function firstLineOf({ stack }) {
  const [, file, line] = /\n +at (?:.*\()?(.*):(\d+):\d+/.exec(stack);
  expect(file).toBe(__filename);
  return readFileSync(file, 'utf8').split('\n')[line - 1];
}

describe.each(runners)('under %s', (_, run) => {
  it.each(['toBe', 'toEqual', 'expectSubscriptions'])('the stack starts at the wrong %s', async (wrong) => {
    const error = await errorOf(() =>
      run(({ cold, expectPublisher, expectSubscriptions, oneOf }) => {
        const source = cold(oneOf('a|', 'a| '));
        const diagramFor = (name, right) => (name === wrong ? `-${right}` : right);
        expectPublisher(source).toBe(diagramFor('toBe', 'a|'));
        expectPublisher(cold('a|')).toEqual(cold(diagramFor('toEqual', 'a|')));
        expectSubscriptions(source.subscriptions).toBe(diagramFor('expectSubscriptions', '^!'));
      }),
    );
    expect(firstLineOf(error)).toContain(`diagramFor('${wrong}'`);
    expect(error.stack).toContain(error.message);
    expect(error.actual).not.toEqual(error.expected);
  });

  describe('an unhandled error', () => {
    withoutErrorHandler();

    it.each([
      ['error', '"error"'],
      [undefined, 'undefined'],
      [{ status: 503 }, '{ status: 503 }'],
      [new RangeError('far'), 'far'],
      [new DOMException('gone', 'AbortError'), 'gone'],
    ])('is an Error that shows %p and its frame', async (failure, text) => {
      const error = await errorOf(() => run(({ cold }) => cold('--#', {}, failure).subscribe()));
      expect(error).toBeInstanceOf(failure instanceof RangeError ? RangeError : Error);
      expect(error.message).toBe(`An error was unhandled at frame 2: ${text}`);
      expect(error.cause).toBe(failure);
    });
  });

  it('a value that was sent in frame 0 before the subscription is explained', async () => {
    const test = (watch) => (helpers) => {
      const subject = c.passthroughSubject();
      c.sink(helpers.cold('x'), () => subject.next('a'));
      watch(helpers, subject);
    };
    await expect(run(test((h, subject) => h.expectPublisher(subject).toBe('a')))).rejects.toThrow(
      'sent to a subject at frame 0, before expectPublisher subscribed',
    );
    await expect(run(test((h, subject) => h.observe(subject)))).rejects.toThrow('before observe subscribed');
  });
});

describe('a difference in a value', () => {
  const rows = (price) => Array.from({ length: 150 }, (_, id) => ({ id, price: id === 149 ? price : 1 }));
  const cyclic = (n) => {
    const node = { next: null, n };
    return Object.assign(node, { next: node });
  };

  it.each([
    ['a[149].price', rows(2), rows(3), '3', '2'],
    ['a["x y"]', { 'x y': 1 }, {}, 'nothing', '1'],
    ['a[1]', [1], [1, undefined], 'undefined', 'nothing'],
    ['a.get("k").n', new Map([['k', { n: 1 }]]), new Map([['k', { n: 2 }]]), '2', '1'],
    ['a.id', { id: 'x' }, { id: expect.any(Number) }, 'Any<Number>', '"x"'],
    [
      'a.cause.message',
      new Error('', { cause: new Error('x') }),
      new Error('', { cause: new Error('y') }),
      '"y"',
      '"x"',
    ],
    ['a.n', cyclic(1), cyclic(2), '2', '1'],
    [
      'a[5000]',
      `${'-'.repeat(5000)}x`,
      `${'-'.repeat(5000)}y`,
      `…"${'-'.repeat(20)}y"`,
      `…"${'-'.repeat(20)}x"`,
    ],
  ])('is reported with its path %s, in a short message', async (path, actual, expected, wanted, got) => {
    const { message } = await mismatchOf(['a', { a: actual }], ['a', { a: expected }]);
    expect(message).toContain(
      `The first difference is at ${path}\n  expected: ${wanted}\n  actual:   ${got}`,
    );
    expect(message.length).toBeLessThan(600);
  });

  it("is left to the runner's own diff too, with matched events made equal", async () => {
    const error = await mismatchOf(['ab', { a: 1, b: 2 }], ['ab', { a: expect.any(Number), b: 3 }]);
    expect(error.actual).toEqual([error.expected[0], { frame: 1, kind: 'next', value: 2 }]);
    expect(error.expected[1]).toEqual({ frame: 1, kind: 'next', value: 3 });
  });
});

it('shows only the part of a long stream that lies around the difference', async () => {
  const { message } = await errorOf(() =>
    runMarbles(({ expectPublisher }) => {
      const ticks = rx.interval(1).pipe(rx.take(5000));
      expectPublisher(ticks.pipe(rx.map((n) => (n === 3000 ? -1 : n)))).toEqual(ticks);
    }),
  );
  expect(message).toMatch(/^The events differ at frame 3001\n.*excerpt from frame 2981.*= 3000\n.*= -1$/s);
  expect(message.length).toBeLessThan(600);
});

it('points to runMarblesAsync where a stream is still waiting', () =>
  expect(() =>
    runMarbles(({ expectPublisher }) => expectPublisher(rx.from(Promise.resolve('a'))).toBe('(a|)')),
  ).toThrow('only in runMarblesAsync'));
