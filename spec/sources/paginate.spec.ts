import { once } from 'node:events';
import * as c from 'rxjs-combine';
import { serve } from '../../examples/serve';
import { slowConsumer } from '../support/consumer';
import { bug, eventsOf, throwBug } from '../support/events';

const upTo = (last) => (n) => (n < last ? n + 1 : undefined);

it('loads a page only when there is capacity, and finishes without asking for more', () => {
  const load = jest.fn(c.just);
  const consumer = slowConsumer(c.paginate(1, load, upTo(2)));
  expect(load).not.toHaveBeenCalled();
  consumer.grant();
  expect(load.mock.calls).toEqual([[1]]);
  consumer.grant();
  consumer.grant();
  expect([consumer.taken, consumer.endings]).toEqual([[1, 2], ['|']]);
});

it('takes any first cursor, and goes on from a falsy one', () => {
  const following = new Map<unknown, unknown>([
    [undefined, 0],
    [0, ''],
    ['', false],
    [false, null],
  ]);
  expect(eventsOf(c.paginate(undefined, c.just, (page) => following.get(page)))).toEqual([
    undefined,
    0,
    '',
    false,
    '|',
  ]);
});

it('takes the first value of each source, and ends with an empty one', () => {
  expect(eventsOf(c.paginate(1, (n) => (n < 3 ? c.currentValueSubject(n) : c.empty()), upTo(9)))).toEqual([
    1,
    2,
    '|',
  ]);
});

it('fails as its source does, and makes a Defect of a throw', () => {
  expect(eventsOf(c.paginate(1, (n) => (n < 2 ? [n] : c.fail('x')), upTo(9)))).toEqual([1, { failure: 'x' }]);
  expect(eventsOf(c.paginate(1, (n) => (n < 2 ? [n] : throwBug()), upTo(9)))).toEqual([1, { defect: bug }]);
  expect(eventsOf(c.paginate(1, c.just, throwBug))).toEqual([1, { defect: bug }]);
  expect(() => c.paginate(1, c.just)).toThrow('paginate: next must be a function');
});

it('loads 100,000 synchronous pages without growing the stack', () => {
  expect(eventsOf(c.paginate(1, c.just, upTo(100_000)).pipe(c.count()))).toEqual([100_000, '|']);
});

describe('a paged API', () => {
  const pagesOf = (url) =>
    c.paginate(
      1,
      (page) =>
        c
          .dataTask(`${url}/${page}`)
          .pipe(c.validateStatus(), c.retry(1, { when: (e) => e.status === 429 }), c.decode(Number)),
      upTo(4),
    );

  it('is read at the pace of its consumer, through a 429', async () => {
    const log = [];
    const server = await serve(({ url }, response) => {
      const isRefused = url === '/3' && !log.includes(url);
      log.push(url);
      response.writeHead(isRefused ? 429 : 200).end(url.slice(1));
    });
    const save = (page) =>
      c.just(page).pipe(
        c.delay(20),
        c.map(() => log.push(page)),
      );
    await c
      .firstValue(pagesOf(server.url).pipe(c.flatMap(save, { maxPublishers: 1 }), c.count()))
      .finally(server.close);
    expect(log).toEqual(['/1', 1, '/2', 2, '/3', '/3', 3, '/4', 4]);
  });

  it.each(['next', 'error'])('sees its request closed when %s downstream ends the stream', async (end) => {
    const stop = c.passthroughSubject();
    const closed = c.passthroughSubject();
    const server = await serve((_, response) => {
      once(response, 'close').then(() => closed.next(response.writableEnded));
      stop[end](0);
    });
    c.sink(c.merge(pagesOf(server.url), stop).pipe(c.first()), { error() {} });
    expect(await c.firstValue(closed).finally(server.close)).toBe(false);
  });
});
