// One entry for every operator. The lifecycle contract and the marble endings are applied to each.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';

export interface Entry {
  /** The operator, set up so that the inputs 1 and 2 do not end it early. */
  make;
  /** Turns the inputs 1, 2, 3… into what the operator takes. */
  input?;
  /** The output for `-a----b----|`, where a is 1 and b is 2, as the arguments of `toBe`. */
  finish: [string, object?, unknown?];
  /** The output when the source ends in the failure 'offline'. The default passes it on at the same frame. */
  failure?: [string, object?, unknown?];
  /** The output when the source ends in a Defect. The default passes it on at the same frame. */
  defect?: [string, object?, unknown?];
  /** The source's subscription, if it is not the whole of the diagram. */
  subscription?: string;
  /** What it emits before it subscribes to its source. */
  leading?: unknown[];
  /** Emits nothing while a synchronous source is still running. */
  holds?: boolean;
  /** Subscribes to its source once for all its subscribers. */
  shares?: boolean;
  /** The events when each output sends the next input, where arriving that early changes them by design. */
  reentrant?: unknown[];
  /** For each callback not marked `try`: the operator with that callback replaced. */
  callbacks?: Record<string, (callback) => unknown>;
  /** The `try` operator with its callback and `onThrow` replaced. */
  trying?: (callback, onThrow?) => unknown;
}

const ab = (a, b): Entry['finish'] => ['-a----b----|', { a, b }];
const same = ab(1, 2);
const none: Entry['finish'] = ['-----------|'];
const atEnd = (z): Entry['finish'] => ['-----------(z|)', { z }];
const recovered = (z): Entry['finish'] => ['-a----b----(z|)', { a: 1, b: 2, z }];
const sum = (total, n) => total + n;
const ascending = (a, b) => a - b;
const connected = (operator) => rx.pipe(operator, c.autoconnect());
const ok = { response: { status: 200 }, data: [] };
const loading = { status: 'loading' };
const loaded = (value) => ({ status: 'success', value });

/** The entries of `x` and `tryX`, whose first argument is a callback. */
function pair(name, args, entry) {
  const tryName = `try${name[0].toUpperCase()}${name.slice(1)}`;
  const rest = args.slice(1);
  return {
    [name]: { ...entry, make: () => c[name](...args), callbacks: { callback: (f) => c[name](f, ...rest) } },
    [tryName]: {
      ...entry,
      make: () => c[tryName](...args),
      trying: (f, onThrow) => c[tryName](f, ...rest, onThrow),
    },
  };
}

/** The entry of an operator whose first argument is a callback. */
const single = (name, callback, entry) => ({
  [name]: { ...entry, make: () => c[name](callback), callbacks: { callback: (f) => c[name](f) } },
});

export const catalogue: Record<string, Entry> = {
  asFuture: {
    // Deferred, because `asFuture` subscribes when it is applied.
    make: () => (source) => c.deferred(() => source.pipe(c.asFuture())),
    finish: ['-(a|)', { a: 1 }],
    subscription: '^!',
  },

  setFailureType: { make: () => c.setFailureType(), finish: same },
  ...single('mapError', (e) => `${e}!`, {
    finish: same,
    failure: ['-a----b----#', { a: 1, b: 2 }, 'offline!'],
  }),
  replaceError: { make: () => c.replaceError(0), finish: same, failure: recovered(0) },
  ...single('replaceErrorWith', (e) => e.length, { finish: same, failure: recovered(7) }),
  ignoreFailure: { make: () => c.ignoreFailure(), finish: same, failure: same },
  ...single('reportFailure', rx.noop, { finish: same, failure: same }),
  ...single('catchFailure', () => [0], { finish: same, failure: recovered(0) }),
  tryCatch: { make: () => c.tryCatch(() => [0]), finish: same, failure: recovered(0), trying: c.tryCatch },
  catchWhere: {
    make: () => c.catchWhere('offline', () => [0]),
    finish: same,
    failure: recovered(0),
    callbacks: { guard: (f) => c.catchWhere(f, () => [0]), handler: (f) => c.catchWhere('offline', f) },
  },
  catchTags: {
    make: () => c.catchTags({ offline: () => [0] }),
    finish: same,
    failure: recovered(0),
    callbacks: { handler: (offline) => c.catchTags({ offline }) },
  },
  retry: {
    make: () => c.retry(1, { when: (e) => e === 'again' }),
    finish: same,
    callbacks: { when: (when) => c.retry(1, { when }), delay: (delay) => c.retry(1, { delay }) },
  },
  retryForever: {
    make: () => c.retryForever({ when: 'again', delay: 1 }),
    finish: same,
    callbacks: {
      when: (when) => c.retryForever({ when, delay: 1 }),
      delay: (delay) => c.retryForever({ delay }),
      emit: (emit) => c.retryForever({ delay: 1, emit }),
    },
  },
  toLoadable: {
    make: () => c.toLoadable(),
    leading: [loading],
    finish: ['la----b----|', { l: loading, a: loaded(1), b: loaded(2) }],
    failure: [
      'la----b----(z|)',
      { l: loading, a: loaded(1), b: loaded(2), z: { status: 'failure', error: 'offline' } },
    ],
    // As with `prepend`, the first state comes before the source is subscribed to, so what it sends there is missed.
    reentrant: [loading, loaded(2), loaded(3), loaded(4), '|'],
  },
  toResult: {
    make: () => c.toResult(),
    finish: ab(c.success(1), c.success(2)),
    failure: ['-a----b----(z|)', { a: c.success(1), b: c.success(2), z: c.failure('offline') }],
  },
  unwrapResult: { make: () => c.unwrapResult(), input: c.success, finish: same },
  ...single('narrowFailure', (e) => typeof e === 'string', { finish: same }),
  preservingFailure: {
    make: () => c.preservingFailure(rx.map((n: number) => n * 10)),
    finish: ab(10, 20),
    callbacks: { stock: (f) => c.preservingFailure(rx.map(f)) },
  },
  assertNoFailure: {
    make: () => c.assertNoFailure(),
    finish: same,
    failure: ['-a----b----#', { a: 1, b: 2 }, new c.Defect('offline')],
  },
  ...single('catchDefect', () => [0], { finish: same, defect: recovered(0) }),

  ...pair('map', [(n) => n * 10], { finish: ab(10, 20) }),
  ...pair('compactMap', [(n) => (n > 1 ? 0 : null)], { finish: ['------b----|', { b: 0 }] }),
  replaceNil: { make: () => c.replaceNil(0), input: (n) => (n === 1 ? null : n), finish: ab(0, 2) },
  ...pair('scan', [sum, 10], { finish: ab(11, 13) }),
  eraseToAnyPublisher: { make: () => c.eraseToAnyPublisher(), finish: same },

  ...single('flatMap', (n) => c.just(n * 10), { finish: ab(10, 20) }),
  ...single('flatMapLatest', (n) => c.just(n * 10), { finish: ab(10, 20) }),
  ...single('flatMapFirst', (n) => c.just(n * 10), { finish: ab(10, 20), reentrant: [10, 30, '|'] }),
  ...single('flatMapInOrder', (n) => c.just(n * 10), { finish: ab(10, 20) }),
  ...single('flatMapLoadable', (n) => c.just(n).pipe(c.delay(1)), {
    finish: ['-la---mb---|', { l: loading, a: loaded(1), m: { ...loading, previous: 1 }, b: loaded(2) }],
    // Each `loading` sends the next input, which cancels the request.
    reentrant: [loading, loading, loading, loading, loaded(4), '|'],
  }),
  switchToLatest: { make: () => c.switchToLatest(), input: c.just, finish: same },

  ...pair('filter', [(n) => n > 1], { finish: ['------b----|', { b: 2 }] }),
  ...pair('removeDuplicates', [(a, b) => a === b], { finish: same }),
  replaceEmpty: { make: () => c.replaceEmpty(0), finish: same },

  ...pair('reduce', [sum, 10], { finish: atEnd(13), holds: true }),
  collect: { make: () => c.collect(3), finish: atEnd([1, 2]) },
  collectByTime: {
    make: () => c.collectByTime(5, { count: 3 }),
    finish: ['-----a----b|', { a: [1], b: [2] }],
    reentrant: [[1], [2], [3, 4], '|'],
  },
  ignoreOutput: { make: () => c.ignoreOutput(), finish: none, holds: true },
  count: { make: () => c.count(), finish: atEnd(2), holds: true },
  ...pair('min', [ascending], { finish: atEnd(1), holds: true }),
  ...pair('max', [ascending], { finish: atEnd(2), holds: true }),

  contains: { make: () => c.contains(3), finish: atEnd(false) },
  ...pair('containsWhere', [(n) => n === 3], { finish: atEnd(false) }),
  ...pair('allSatisfy', [(n) => n < 3], { finish: atEnd(true) }),

  ...pair('first', [(n) => n > 2], { finish: none }),
  ...pair('last', [(n) => n < 2], { finish: atEnd(1), holds: true }),
  outputAt: { make: () => c.outputAt(2), finish: none },
  outputIn: { make: () => c.outputIn(1, 3), finish: ['------b----|', { b: 2 }] },

  dropFirst: { make: () => c.dropFirst(), finish: ['------b----|', { b: 2 }] },
  ...pair('dropWhile', [(n) => n < 2], { finish: ['------b----|', { b: 2 }] }),
  dropUntilOutputFrom: { make: () => c.dropUntilOutputFrom(c.just(0)), finish: same },
  prefix: { make: () => c.prefix(3), finish: same },
  ...pair('prefixWhile', [(n) => n < 3], { finish: same }),
  prefixUntilOutputFrom: { make: () => c.prefixUntilOutputFrom(c.never()), finish: same },
  append: { make: () => c.append([0]), finish: recovered(0) },
  prepend: { make: () => c.prepend(c.empty()), finish: same },

  zipWith: { make: () => c.zipWith('xyz'), finish: ab([1, 'x'], [2, 'y']), holds: true },
  combineLatestWith: { make: () => c.combineLatestWith(['x']), finish: ab([1, 'x'], [2, 'x']), holds: true },
  mergeWith: { make: () => c.mergeWith([]), finish: same },
  withLatestFrom: { make: () => c.withLatestFrom(['x']), finish: ab([1, 'x'], [2, 'x']) },

  delay: {
    make: () => c.delay(2),
    finish: ['---a----b----|', { a: 1, b: 2 }],
    failure: ['---a----b----#', { a: 1, b: 2 }, 'offline'],
    defect: ['---a----b----#', { a: 1, b: 2 }],
    holds: true,
  },
  debounce: { make: () => c.debounce(2), finish: ['---a----b--|', { a: 1, b: 2 }], holds: true },
  throttle: {
    make: () => c.throttle(7),
    finish: ['-a------b--|', { a: 1, b: 2 }],
    holds: true,
    reentrant: [1, 2, 4, '|'],
  },
  timeout: {
    make: () => c.timeout(50),
    finish: same,
    holds: true,
    callbacks: { customError: (customError) => c.timeout(2, { customError }) },
  },
  measureInterval: { make: () => c.measureInterval(), finish: ab(1, 5), reentrant: [10, 0, 0, 0, '|'] },
  receiveOn: { make: () => c.receiveOn(rx.asyncScheduler), finish: same, holds: true },
  subscribeOn: { make: () => c.subscribeOn(rx.asyncScheduler), finish: same },

  share: { make: () => c.share(), finish: same, shares: true },
  multicast: {
    make: () => connected(c.multicast(() => c.passthroughSubject())),
    finish: same,
    shares: true,
    callbacks: { factory: (f) => connected(c.multicast(f)) },
  },
  makeConnectable: { make: () => connected(c.makeConnectable()), finish: same, shares: true },
  autoconnect: { make: () => connected(c.multicast(new rx.Subject())), finish: same, shares: true },

  handleEvents: {
    make: () => c.handleEvents({ next: rx.noop, cancel: rx.noop }),
    finish: same,
    callbacks: Object.fromEntries(
      ['subscribe', 'next', 'error', 'complete'].map((key) => [key, (f) => c.handleEvents({ [key]: f })]),
    ),
  },
  print: { make: () => c.print('', rx.noop), finish: same, callbacks: { log: (f) => c.print('', f) } },
  breakpoint: {
    make: () => c.breakpoint({ next: () => false }),
    finish: same,
    callbacks: Object.fromEntries(
      ['subscribe', 'next', 'error', 'complete'].map((key) => [key, (f) => c.breakpoint({ [key]: f })]),
    ),
  },
  breakpointOnError: { make: () => c.breakpointOnError(), finish: same },

  ...single('validateStatus', (status) => status === 200, { input: () => ok, finish: ab(ok, ok) }),
  decode: {
    make: () => c.decode((json) => json),
    input: String,
    finish: same,
    callbacks: { schema: (validate) => c.decode({ '~standard': { validate } }) },
  },
  validate: {
    make: () => c.validate((value) => value),
    finish: same,
    callbacks: { schema: (validate) => c.validate({ '~standard': { validate } }) },
  },
  encode: { make: () => c.encode(), finish: ab('1', '2') },
};

/** Every other export. A new export must be put here or above. */
export const notOperators = [
  ...[
    'success',
    'failure',
    'Result',
    'Defect',
    'isDefect',
    'backoff',
    'instanceOf',
    'taggedError',
    'matchFailure',
  ],
  ...['NoOutputError', 'UrlError', 'HttpError', 'DecodingError', 'EncodingError'],
  ...[
    'just',
    'fail',
    'empty',
    'never',
    'fromResult',
    'fromOptional',
    'sequence',
    'record',
    'deferred',
    'create',
  ],
  ...['future', 'deferredFuture', 'interval', 'passthroughSubject', 'currentValueSubject'],
  ...['zip', 'combineLatest', 'merge', 'task', 'wait', 'fromPromise', 'dataTask', 'pull', 'paginate'],
  ...['sink', 'assign', 'firstValue', 'firstResult', 'values'],
];
