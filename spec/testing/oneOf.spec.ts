import * as rx from 'rxjs';
import { runMarbles } from 'rxjs-combine/testing';
import { errorOf, runners } from './support';

const answer = (search) => (query) => search(query).pipe(rx.map(() => ({ query })));
const safely = (search) => (query) => answer(search)(query).pipe(rx.catchError(() => rx.of({ query })));

const testOf =
  (typeahead) =>
  ({ cold, hot, oneOf, observe, flush }) => {
    const search = (text) => cold(oneOf('-(r|)', '-----(r|)', '-#'), { r: text }, 'offline');
    const shown = observe(typeahead(hot('-a--b--c'), search));
    flush();
    expect(shown.values.at(-1)).toMatchObject({ query: 'c' });
  };

describe('one test of a typeahead', () => {
  it('passes the right code', () =>
    runMarbles(testOf((keys, search) => keys.pipe(rx.switchMap(safely(search))))));

  it.each([
    ['mergeMap', (keys, search) => keys.pipe(rx.mergeMap(safely(search))), '--d-----ef'],
    ['exhaustMap', (keys, search) => keys.pipe(rx.exhaustMap(safely(search))), '--d------e'],
    [
      'a catchError outside',
      (keys, search) =>
        keys.pipe(
          rx.switchMap(answer(search)),
          rx.catchError(() => rx.of({ query: '' })),
        ),
      '--(d|)',
    ],
  ])('fails %s, with one departure from the first choices', async (_, typeahead, output) => {
    const { message } = await errorOf(() => runMarbles(testOf(typeahead)));
    expect(message).toContain('toMatchObject');
    expect(message.match(/choice [23] of 3/g)).toHaveLength(1);
    expect(
      /observe: +(.*)/
        .exec(message)[1]
        .replace(/[- ]+$/, '')
        .replace(/ /g, '')
        .replace(/-+/g, '-'),
    ).toBe(output.replace(/-+/g, '-'));
  });
});

describe.each(runners)('under %s', (_, run) => {
  it('runs every combination once, those with the fewest departures first', async () => {
    const seen = [];
    await run(({ oneOf }) => void seen.push([oneOf(0, 1), oneOf(0, 1, 2), oneOf(0), oneOf(0, 1)].join('')));
    expect(new Set(seen).size).toBe(12);
    expect(seen.map((digits) => digits.replaceAll('0', '').length).join('')).toBe('011112222233');
  });

  it('follows choices that depend on earlier ones, in virtual time', async () => {
    const seen = [];
    await run(({ cold, oneOf, observe }) => {
      const attempts = rx.defer(() => cold(oneOf('a|', 'b#')));
      seen.push(observe(attempts.pipe(rx.retry(2))));
    });
    expect(seen.map(String)).toEqual(['a|', 'ba|', 'bba|', 'bbb#']);
  });

  it('reports the choices, and the diagram of every source and every observed stream', async () => {
    const { message } = await errorOf(() =>
      run(({ cold, hot, oneOf, observe, expectPublisher }) => {
        const keys = hot('-a--b--|');
        const search = () => cold(oneOf('-r|', '----#'), { r: 1 }, 'offline');
        cold('x');
        observe(keys, '^-!');
        expectPublisher(keys.pipe(rx.switchMap(search), rx.ignoreElements())).toBe('-------|');
      }),
    );
    expect(message.slice(message.indexOf('The test failed')).split('\n')).toEqual([
      'The test failed in run 3, where oneOf chose:',
      '  "-r|", choice 1 of 2, at frame 1',
      '  "----#", choice 2 of 2, at frame 4',
      'In that run:',
      "  hot('-a--b--|'):   -a--b--|",
      "  cold('x'), unused: ---------",
      "  cold('-r|'):        ^c|",
      "  cold('----#'):         ^---#",
      '  observe 1:         -a!',
      '  expectPublisher 2: --------#',
      'where',
      '  c = 1',
      `  cold('----#') # = failure "offline"`,
      '  expectPublisher 2 # = failure "offline"',
    ]);
  });

  it('allows as many combinations as maxRuns, and no more', async () => {
    const test = ({ oneOf }) => [oneOf(1, 2, 3), oneOf(1, 2)];
    await run(test, { maxRuns: 6 });
    await expect(run(test, { maxRuns: 5 })).rejects.toThrow('more than 5 combinations');
  });

  it('allows 10,000 combinations by default', async () => {
    const digits = [...Array(10).keys()];
    const test = jest.fn(({ oneOf }) => [1, 2, 3, 4].map(() => oneOf(...digits)).join(''));
    await run(test);
    expect(new Set(test.mock.results.map(({ value }) => value)).size).toBe(10_000);
    await expect(run(({ oneOf }) => digits.map(() => oneOf(...digits)))).rejects.toThrow('more than 10000');
  });

  it.each([
    ['other options', (oneOf, n) => oneOf(n, 'x')],
    ['another number of options', (oneOf, n) => oneOf(...Array(n + 2).fill(0))],
    ['no call', (oneOf, n) => n === 0 && oneOf(1, 2)],
    ['fewer calls', (oneOf, n) => [oneOf(1, 2), n === 0 && oneOf(1, 2)]],
  ])('refuses a test that has %s after the same choices', (_, choose) => {
    let runs = 0;
    return expect(run(({ oneOf }) => choose(oneOf, runs++))).rejects.toThrow('not deterministic');
  });

  it('cancels what a run has left open before the next one starts', async () => {
    const shared = new rx.Subject();
    await run(({ oneOf, observe }) => {
      expect(shared.observed).toBe(false);
      observe(shared.pipe(rx.map(() => oneOf({}, {}))));
      oneOf({}, () => {});
    });
  });
});

it('gives up on combinations that never end', () =>
  expect(() =>
    runMarbles(({ cold, oneOf, observe }) => observe(rx.defer(() => cold(oneOf('|', '#'))).pipe(rx.retry()))),
  ).toThrow('too many combinations'));

it("keeps the class and the fields of the runner's error, which itself stays as it was", async () => {
  const thrown = Object.assign(new RangeError('far'), { actual: 1, expected: 2 });
  const error = await errorOf(() =>
    runMarbles(({ oneOf }) => {
      if (oneOf(false, true)) throw thrown;
    }),
  );
  expect(error).toBeInstanceOf(RangeError);
  expect([error.actual, error.expected, thrown.message]).toEqual([1, 2, 'far']);
  expect(error.message).toBe(
    'far\n\nThe test failed in run 2, where oneOf chose:\n  true, choice 2 of 2, at frame 0',
  );
});
