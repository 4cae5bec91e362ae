import {
  append,
  asFuture,
  currentValueSubject,
  deferred,
  deferredFuture,
  flatMap,
  future,
  ignoreOutput,
  interval,
  just,
  paginate,
  passthroughSubject,
  prepend,
  pull,
  sink,
} from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  interval({ expectPublisher }) {
    expectPublisher(interval(3), '^---------!').toBe('---a--b--c', { a: 0, b: 1, c: 2 });
  },

  pull({ cold, expectPublisher, expectSubscriptions }) {
    const save = cold('----|');
    const rows = pull(['a', 'b', 'c']).pipe(
      flatMap((row) => save.pipe(prepend([row])), { maxPublishers: 1 }),
    );
    expectPublisher(rows).toBe('a---b---c---|');
    expectSubscriptions(save.subscriptions).toBe(['^---!', '----^---!', '--------^---!']);
  },

  paginate({ cold, expectPublisher, expectSubscriptions }) {
    const request = cold('--|');
    const save = cold('---|');
    const pages = paginate(
      1,
      (cursor) => request.pipe(ignoreOutput(), append([cursor])),
      (page) => (page < 2 ? page + 1 : null),
    );
    const saved = pages.pipe(
      flatMap((page) => save.pipe(ignoreOutput(), prepend([page])), { maxPublishers: 1 }),
    );
    expectPublisher(saved).toBe('--a----b--|', { a: 1, b: 2 });
    expectSubscriptions(request.subscriptions).toBe(['^-!', '-----^-!']);
  },

  future({ cold, expectPublisher, expectSubscriptions }) {
    const work = cold('----(a|)', { a: 42 });
    const answer = future<number>((resolve) => sink(work, resolve));
    expectPublisher(answer, '--^').toBe('----(a|)', { a: 42 });
    expectPublisher(answer, '-------^').toBe('-------(a|)', { a: 42 });
    expectSubscriptions(work.subscriptions).toBe('^---!');
  },

  deferredFuture({ cold, expectPublisher, expectSubscriptions }) {
    const work = cold('----(a|)', { a: 42 });
    const answer = deferredFuture<number>((resolve, _, signal) => sink(work, resolve, { signal }));
    expectPublisher(answer, '--^').toBe('------(a|)', { a: 42 });
    expectPublisher(answer, '-------^-!').toBe('');
    expectSubscriptions(work.subscriptions).toBe(['--^---!', '-------^-!']);
  },

  deferred({ expectPublisher }) {
    let calls = 0;
    const ticket = deferred(() => just(++calls));
    expectPublisher(ticket, '-^').toBe('-(a|)', { a: 1 });
    expectPublisher(ticket, '-----^').toBe('-----(a|)', { a: 2 });
  },

  passthroughSubject({ hot, expectPublisher }) {
    const sent = hot('-a--b--c-#', { a: 1, b: 2, c: 3 }, 'offline');
    const subject = passthroughSubject<number, 'offline'>();
    sink(sent, subject);
    expectPublisher(subject, '--^').toBe('----b--c-#', { b: 2, c: 3 }, 'offline');
  },

  currentValueSubject({ hot, expectPublisher }) {
    const sent = hot('-a--b--c-#', { a: 1, b: 2, c: 3 }, 'offline');
    const subject = currentValueSubject<number, 'offline'>(0);
    sink(sent, subject);
    expectPublisher(subject, '--^').toBe('--a-b--c-#', { a: 1, b: 2, c: 3 }, 'offline');
  },

  asFuture({ cold, expectPublisher, expectSubscriptions }) {
    const source = cold('--a-b-|', { a: 1, b: 2 });
    expectPublisher(source.pipe(asFuture())).toBe('--(a|)', { a: 1 });
    expectSubscriptions(source.subscriptions).toBe('^-!');
  },
} satisfies Scenarios;
