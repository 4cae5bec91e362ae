// Tests of the installed testing entry that need nothing from a runner. Each throws if something is wrong.

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function check(condition, what) {
  if (!condition) throw new Error(what);
}

async function errorOf(run) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  throw new Error('The test has passed');
}

/** `matchers` are those of the runner, if it has any. */
export function suite(rx, { runMarbles, runMarblesAsync, drawMarbles }, matchers) {
  const typeahead =
    (flatten) =>
    async ({ hot, oneOf, observe, flush }) => {
      const search = async (text) => (await sleep(oneOf(1, 5)), text);
      const shown = observe(hot('-a--b--c').pipe(flatten(search)));
      await flush();
      check(shown.values.at(-1) === 'c', 'stale');
    };

  return {
    'timed operators and inner streams': () =>
      runMarbles(({ cold, hot, expectPublisher }) =>
        expectPublisher(hot('-a-b|').pipe(rx.delay(1), rx.windowCount(5))).toBe('w---|', {
          w: cold('--a-(b|)'),
        }),
      ),

    'promises, generators and plain timers': () =>
      runMarblesAsync(({ hot, expectPublisher }) => {
        const load = async (id) => (await sleep(3), id.toUpperCase());
        expectPublisher(hot('-a-b------|').pipe(rx.switchMap(load))).toBe('------B---|');
        async function* times() {
          await new Promise((resolve) => queueMicrotask(resolve));
          await new Promise((resolve) => (AbortSignal.timeout(2).onabort = resolve));
          yield [Date.now(), performance.now()];
        }
        expectPublisher(rx.from(times()).pipe(rx.delay(60_000))).toBe('-- 1m (t|)', { t: [2, 2] });
      }),

    async 'oneOf passes the right code and draws the wrong one'() {
      await runMarblesAsync(typeahead(rx.switchMap));
      const { message } = await errorOf(() => runMarblesAsync(typeahead(rx.mergeMap)));
      check(/^stale\n.*5, choice 2 of 2.*observe: +--a-----cb/s.test(message), message);
    },

    async 'a mismatch rejects, and every global is restored'() {
      const globals = () => [
        setTimeout,
        clearInterval,
        Date,
        performance.now,
        AbortSignal.timeout,
        Promise.prototype.then,
      ];
      const before = globals();
      const error = await errorOf(() =>
        runMarblesAsync(({ expectPublisher }) => expectPublisher(rx.from(sleep(2))).toBe('-|')),
      );
      check(
        error.message.startsWith('The events differ at frame 1') && error.actual.length === 2,
        error.message,
      );
      check(
        globals().every((value, index) => value === before[index]),
        'A global was not restored',
      );
    },

    'a picture': () =>
      runMarbles(({ cold, observe, flush }) => {
        const row = observe(cold('-a|', { a: '<b>&\0' }));
        flush();
        const svg = drawMarbles({ '<row>': row });
        const parsed = globalThis.DOMParser && new DOMParser().parseFromString(svg, 'image/svg+xml');
        check(
          parsed ? parsed.querySelector('text').textContent === '<row>' : svg.includes('&#60;row&#62;'),
          svg,
        );
      }),

    ...(matchers && {
      async "the runner's matchers"() {
        const test =
          (actual) =>
          ({ cold, expectPublisher }) =>
            expectPublisher(cold('a', { a: actual })).toBe('a', {
              a: matchers.objectContaining({
                id: matchers.any(Number),
                tags: matchers.arrayContaining([{ n: 1 }]),
                ids: new Set([1]),
              }),
            });
        const right = { id: 1, tags: [{ n: 2 }, { n: 1 }], ids: new Set([1]), more: true };
        runMarbles(test(right));
        // Jest's objectContaining takes any two sets for equal, in its own assertions too.
        const wrongSets = process.env.JEST_WORKER_ID ? [] : [{ ids: new Set([2]) }];
        for (const wrong of [{ id: '1' }, { tags: [{ n: 2 }] }, ...wrongSets]) {
          const { message } = await errorOf(() => runMarbles(test({ ...right, ...wrong })));
          check(/The events differ.*objectContaining/is.test(message), message);
        }
      },
    }),
  };
}
