import { pairwise } from 'rxjs';
import {
  assertNoFailure,
  backoff,
  catchDefect,
  catchFailure,
  catchTags,
  catchWhere,
  Defect,
  failure,
  ignoreFailure,
  instanceOf,
  just,
  mapError,
  narrowFailure,
  preservingFailure,
  replaceError,
  replaceErrorWith,
  reportFailure,
  retry,
  retryForever,
  setFailureType,
  success,
  toLoadable,
  toResult,
  tryCatch,
  unwrapResult,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  setFailureType({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-|', { a: 1, b: 2 });
    expectPublisher(source.pipe(setFailureType<'offline'>())).toBe('-a-b-|', { a: 1, b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  mapError({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 404);
    expectPublisher(source.pipe(mapError((status) => `HTTP ${status}`))).toBe(
      '-a-b-#',
      { a: 1, b: 2 },
      'HTTP 404',
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  replaceError({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(replaceError(0))).toBe('-a-b-(z|)', { a: 1, b: 2, z: 0 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  replaceError_defect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, new Defect('bug'));
    expectPublisher(source.pipe(replaceError(0))).toBe('-a-b-#', { a: 1, b: 2 }, new Defect('bug'));
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  replaceErrorWith({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(replaceErrorWith((e) => e.length))).toBe('-a-b-(z|)', { a: 1, b: 2, z: 7 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  ignoreFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(ignoreFailure())).toBe('-a-b-|', { a: 1, b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  reportFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    const log: unknown[] = [];
    expectPublisher(source.pipe(reportFailure((reason) => log.push(reason)))).toBe('-a-b-|', { a: 1, b: 2 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  catchFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    const cache = cold('--z-#', { z: 9 }, 'stale');
    expectPublisher(source.pipe(catchFailure(() => cache))).toBe('-a-b---z-#', { a: 1, b: 2, z: 9 }, 'stale');
    expectSubscriptions(source.subscriptions).toBe('^----!');
    expectSubscriptions(cache.subscriptions).toBe('-----^---!');
  },

  tryCatch({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(
      source.pipe(
        tryCatch(
          (e) => [BigInt(e)],
          () => 'bad',
        ),
      ),
    ).toBe('-a-b-#', { a: 1, b: 2 }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  catchWhere({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline' as 'offline' | 'refused');
    const cache = cold('--z-|', { z: 9 });
    expectPublisher(source.pipe(catchWhere('offline', () => cache))).toBe('-a-b---z-|', { a: 1, b: 2, z: 9 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
    expectSubscriptions(cache.subscriptions).toBe('-----^---!');
  },

  catchTags({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline' as 'offline' | 'stale' | 'refused');
    const cache = cold('--z-|', { z: 9 });
    expectPublisher(source.pipe(catchTags({ offline: () => cache, stale: () => [0] }))).toBe('-a-b---z-|', {
      a: 1,
      b: 2,
      z: 9,
    });
    expectSubscriptions(source.subscriptions).toBe('^----!');
    expectSubscriptions(cache.subscriptions).toBe('-----^---!');
  },

  retry({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-#', { a: 1 }, 'offline');
    expectPublisher(source.pipe(retry(2))).toBe('-a--a--a-#', { a: 1 }, 'offline');
    expectSubscriptions(source.subscriptions).toBe(['^--!', '---^--!', '------^--!']);
  },

  retry_backoff({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-#', undefined, 'offline');
    expectPublisher(source.pipe(retry(2, { delay: backoff({ initial: 3 }) }))).toBe(
      '------------#',
      undefined,
      'offline',
    );
    expectSubscriptions(source.subscriptions).toBe(['^!', '----^!', '-----------^!']);
  },

  retry_stream({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-#', { a: 1 }, 'expired');
    const renewal = cold('---t|');
    expectPublisher(source.pipe(retry(1, { when: 'expired', delay: () => renewal }))).toBe(
      '-a-----a-#',
      { a: 1 },
      'expired',
    );
    expectSubscriptions(source.subscriptions).toBe(['^--!', '------^--!']);
    expectSubscriptions(renewal.subscriptions).toBe('---^--!');
  },

  retryForever({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-#', { a: 1 }, 'dropped');
    expectPublisher(source.pipe(retryForever({ delay: 2, emit: () => '…' })), '^-----------!').toBe(
      '-a-w--a-w--a',
      { a: 1, w: '…' },
    );
    expectSubscriptions(source.subscriptions).toBe(['^--!', '-----^--!', '----------^-!']);
  },

  toLoadable({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('------a------#', { a: 1 }, 'offline');
    expectPublisher(source.pipe(toLoadable())).toBe('l-----a------(f|)', {
      l: { status: 'loading' },
      a: { status: 'success', value: 1 },
      f: { status: 'failure', error: 'offline' },
    });
    expectSubscriptions(source.subscriptions).toBe('^------------!');
  },

  toResult({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a------#', { a: 1 }, 'offline');
    expectPublisher(source.pipe(toResult())).toBe('-a------(z|)', { a: success(1), z: failure('offline') });
    expectSubscriptions(source.subscriptions).toBe('^-------!');
  },

  unwrapResult({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a------b--|', { a: success(1), b: failure('bad') });
    expectPublisher(source.pipe(unwrapResult())).toBe('-a------#', { a: 1 }, 'bad');
    expectSubscriptions(source.subscriptions).toBe('^-------!');
  },

  narrowFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, new RangeError('far') as unknown);
    expectPublisher(source.pipe(narrowFailure(instanceOf(RangeError)))).toBe(
      '-a-b-#',
      { a: 1, b: 2 },
      new RangeError('far'),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  narrowFailure_defect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'other' as unknown);
    expectPublisher(source.pipe(narrowFailure(instanceOf(RangeError)))).toBe(
      '-a-b-#',
      { a: 1, b: 2 },
      new Defect('other'),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  preservingFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a--b--c--#', { a: 1, b: 2, c: 3 }, 'offline');
    expectPublisher(source.pipe(preservingFailure(pairwise()))).toBe(
      '----x--y--#',
      { x: [1, 2], y: [2, 3] },
      'offline',
    );
    expectSubscriptions(source.subscriptions).toBe('^---------!');
  },

  assertNoFailure({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, 'offline');
    expectPublisher(source.pipe(assertNoFailure())).toBe('-a-b-#', { a: 1, b: 2 }, new Defect('offline'));
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  catchDefect({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('-a-b-#', { a: 1, b: 2 }, new Defect('bug'));
    expectPublisher(source.pipe(catchDefect(() => just(0)))).toBe('-a-b-(z|)', { a: 1, b: 2, z: 0 });
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
