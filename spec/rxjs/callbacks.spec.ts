// A throw from any callback arrives as a Defect, wherever stock RxJS would have sent the thrown value.
import * as rx from 'rxjs';
import { Defect } from 'rxjs-combine';
import * as typed from 'rxjs-combine/rxjs';
import { runMarbles } from 'rxjs-combine/testing';
import { bug, eventsOf, throwBug } from '../support/events';
import { callbackPositions, functionNames } from './installed';

const [id, yes, one] = [rx.identity, () => true, rx.of(1)];
const toOne = () => one;
const target = { addEventListener: (_, listener) => listener(1), removeEventListener: rx.noop };
const alone = { 0: (f) => [f] };
const second = (first) => ({ 1: (f) => [first, f] });
const keys = (index, names, base = {}, before = []) =>
  Object.fromEntries(names.map((key) => [`${index}.${key}`, (f) => [...before, { ...base, [key]: f }]]));
const each = (names, positions) => Object.fromEntries(names.split(/\s+/).map((name) => [name, positions]));
const calling = (...args) => args.at(-1)(null, 1);

/** For each function and position, the arguments that put `f` there. */
const cases = {
  ...each(
    `audit bufferWhen catchError combineLatestAll count debounce defer delayWhen distinct every expand filter finalize
    find findIndex first last map max min reduce scan single skipWhile takeWhile throttle throwError throwIfEmpty
    windowWhen zipAll mergeScan switchScan`,
    alone,
  ),
  ...each('concatMap exhaustMap mergeMap switchMap', { ...alone, ...second(toOne) }),
  ...each('bufferToggle windowToggle sequenceEqual partition', second(one)),
  ...each('bindCallback bindNodeCallback', { ...alone, ...second(calling) }),
  ...each('forkJoin zip', { ...second([one]), last: (f) => [one, one, f] }),
  combineLatest: {
    ...second([one]),
    last: (f) => [one, one, f],
    beforeLast: (f) => [one, f, rx.queueScheduler],
  },
  withLatestFrom: { last: (f) => [one, f] },
  distinctUntilChanged: { ...alone, ...second(undefined) },
  distinctUntilKeyChanged: second('key'),
  iif: { 0: (f) => [f, one, one] },
  using: { 0: (f) => [f, toOne], ...second(rx.noop) },
  fromEvent: { 2: (f) => [target, 'x', f], 3: (f) => [target, 'x', {}, f] },
  fromEventPattern: { ...alone, ...second(rx.noop), 2: (f) => [(send) => send(1), rx.noop, f] },
  generate: {
    1: (f) => [0, f, id],
    2: (f) => [0, yes, f],
    3: (f) => [0, yes, id, f],
    ...keys(0, ['condition', 'iterate', 'resultSelector'], { initialState: 0, iterate: id }),
  },
  groupBy: {
    ...alone,
    ...second(id),
    2: (f) => [id, id, f],
    3: (f) => [id, id, undefined, f],
    ...keys(1, ['connector', 'duration', 'element'], {}, [id]),
  },
  connect: { ...alone, ...keys(1, ['connector'], {}, [id]) },
  connectable: keys(1, ['connector'], {}, [one]),
  repeat: keys(0, ['delay'], { count: 2 }),
  retry: keys(0, ['delay'], { count: 2 }),
  share: keys(0, ['connector', 'resetOnComplete', 'resetOnError', 'resetOnRefCountZero']),
  timeout: keys(0, ['with'], { each: 1 }),
  tap: {
    ...alone,
    ...second(null),
    2: (f) => [null, null, f],
    ...keys(0, ['complete', 'error', 'finalize', 'next', 'subscribe', 'unsubscribe']),
  },
};

it('has a case for every callback that the installed RxJS declares', () => {
  const declared = functionNames
    .map((name) => [name, callbackPositions(name)])
    .filter(([, positions]) => positions.length);
  const tested = Object.entries(cases).map(([name, positions]) => [name, Object.keys(positions).sort()]);
  expect(Object.fromEntries(tested)).toEqual(Object.fromEntries(declared));
});

/** Runs a function over sources that end in each way, and returns each error that gets out, by any way. */
function errorsFrom(library, name, args) {
  const errors = [];
  const note = (error) => errors.push(...(error instanceof rx.UnsubscriptionError ? error.errors : [error]));
  const attempt = (work) => {
    try {
      work();
    } catch (error) {
      note(error);
    }
  };
  const { onUnhandledError } = rx.config;
  rx.config.onUnhandledError = note;
  const sources = [rx.of(one, one), rx.EMPTY, rx.throwError(() => 'x'), rx.NEVER];
  for (const source of sources) {
    runMarbles(({ flush }) =>
      attempt(() => {
        const [made] = [library[name](...args)].flat();
        const stream = typeof made !== 'function' ? made : name.startsWith('bind') ? made() : made(source);
        const subscription = stream.subscribe({ error: note });
        flush();
        subscription.unsubscribe();
      }),
    );
  }
  rx.config.onUnhandledError = onUnhandledError;
  return errors;
}

describe.each(Object.entries(cases))('%s', (name, positions) => {
  it.each(Object.keys(positions))('makes a Defect of a throw at %s', (position) => {
    const args = positions[position](throwBug);
    const [stock, ours] = [errorsFrom(rx, name, args), errorsFrom(typed, name, args)];
    expect(stock).toContain(bug);
    expect(ours).not.toContain(bug);
    expect(
      ours.filter((error) => error instanceof Defect).map(({ cause, message }) => [cause, message]),
    ).toEqual(stock.filter((error) => error === bug).map(() => [bug, `${name}: bug`]));
  });
});

it.each(['combineLatestWith', 'zipWith'])('%s guards the selector that its types do not mention', (name) =>
  expect(eventsOf(one.pipe(typed[name](one, throwBug)))).toEqual([{ defect: bug }]),
);

it('leaves a function that is a value as it is', () => {
  const streams = [
    typed.of(throwBug),
    typed.EMPTY.pipe(typed.first(yes, throwBug)),
    typed.EMPTY.pipe(typed.reduce(id, throwBug)),
    typed.generate(throwBug, yes, id).pipe(typed.take(1)),
    one.pipe(
      typed.map(function () {
        return this;
      }, throwBug),
    ),
  ];
  for (const stream of streams) expect(eventsOf(stream)[0]).toBe(throwBug);
});

it('keeps the number of arguments, which RxJS reads', () => {
  expect(eventsOf(typed.EMPTY.pipe(typed.first(undefined, undefined)))).toEqual([undefined, '|']);
  expect(eventsOf(typed.EMPTY.pipe(typed.first()))).toEqual([{ failure: expect.any(rx.EmptyError) }]);
});

it("calls tap's observer as RxJS does: on itself, and by what it has at that moment", () => {
  const subject = new rx.Subject();
  const tapped = one.pipe(typed.tap(subject));
  const [events, next] = [eventsOf(subject), jest.spyOn(subject, 'next')];
  tapped.subscribe();
  expect([events, next.mock.calls]).toEqual([[1, '|'], [[1]]]);
});

it('reads a frozen or inherited config, and leaves it unchanged', () => {
  const config = Object.freeze(Object.assign(Object.create({ count: 1 }), { delay: toOne }));
  expect(
    eventsOf(
      typed
        .concat(
          one,
          typed.throwError(() => 'x'),
        )
        .pipe(typed.retry(config)),
    ),
  ).toEqual([1, 1, { failure: 'x' }]);
});

it('wraps a throw once, and lets catchError survive it', () => {
  const rethrown = one.pipe(
    typed.map(throwBug),
    typed.catchError((error) => {
      throw error;
    }),
  );
  expect(eventsOf(rethrown)).toEqual([{ defect: bug }]);
  expect(eventsOf(rethrown.pipe(typed.catchError(() => ['on'])))).toEqual(['on', '|']);
});
