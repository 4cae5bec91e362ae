// Each row of an operator or a source is held against the installed function, by running it.
import * as rx from 'rxjs';
import * as operators from 'rxjs/operators';
import * as combine from 'rxjs-combine';
import { findModel } from '../../models/registry';
import { check } from './projects';
import { ruleFor, verdictOn, WORLD } from './world';

/** Names by the arguments that they are called with. `$` is a source, and `|` starts the next operator. */
const byArguments = (prefix, table) =>
  Object.entries<string>(table).flatMap(([args, names]) =>
    names.split(' ').map((name) => {
      const [own, next] = args.split(' | ');
      return { name, code: `${prefix}.${name}(${own})${next ? `, ${next}` : ''}` };
    }),
  );

const RXJS_OPERATORS = byArguments('rx', {
  '': 'count distinctUntilChanged ignoreElements isEmpty materialize max min pairwise share shareReplay timeInterval timestamp toArray first last single throwIfEmpty pipe',
  '1': 'auditTime bufferCount debounceTime defaultIfEmpty delay elementAt endWith mapTo pluck repeat retry sampleTime skip skipLast startWith take takeLast throttleTime windowCount',
  '1e6': 'timeout',
  '100, 100, 1': 'bufferTime windowTime',
  '(x) => x': 'connect filter find findIndex groupBy map tap takeWhile every publish',
  '() => false': 'skipWhile finalize',
  '(_, x) => x, 0': 'scan reduce',
  "'length', () => false": 'distinctUntilKeyChanged',
  'rx.asyncScheduler': 'observeOn subscribeOn',
  ' | rx.refCount()': 'publishLast publishReplay',
  '0 | rx.refCount()': 'publishBehavior',
  '() => new rx.Subject(), (x) => x': 'multicast',
  '() => $': 'audit concatMap debounce delayWhen exhaustMap flatMap mergeMap switchMap throttle catchError',
  '() => $, 0': 'mergeScan switchScan',
  '(x) => (/^go/.test(x) ? $ : rx.EMPTY)': 'expand',
  $: 'combineLatestWith concatMapTo mergeMapTo switchMapTo mergeWith sequenceEqual skipUntil withLatestFrom zipWith',
  '$.pipe(rx.ignoreElements())': 'takeUntil',
  'rx.merge($, rx.interval(100))': 'buffer sample window',
  '() => rx.merge($.pipe(rx.ignoreElements()), rx.timer(50))': 'bufferWhen windowWhen',
  'rx.interval(50), () => $': 'bufferToggle windowToggle',
  '() => ({}), $': 'distinct',
  'rx.EMPTY': 'concatWith onErrorResumeNextWith',
  'rx.NEVER': 'raceWith',
  '1e6, rx.EMPTY': 'timeoutWith',
  '(n) => n.pipe(rx.take(1), rx.ignoreElements())': 'retryWhen repeatWhen',
}).concat(
  ...'concatAll exhaust exhaustAll mergeAll switchAll'
    .split(' ')
    .map((name) => ({ name, code: `rx.map(() => $), rx.${name}()` })),
  ...'combineAll combineLatestAll zipAll'
    .split(' ')
    .map((name) => ({ name, code: `rx.take(2), rx.map(() => $), rx.${name}()` })),
  { name: 'dematerialize', code: 'rx.materialize(), rx.dematerialize()' },
  { name: 'refCount', code: 'rx.publish(), rx.refCount()' },
  { name: 'identity', code: 'rx.identity' },
);

const DEPRECATED = byArguments('op', {
  $: 'combineLatest merge zip',
  'rx.EMPTY': 'concat onErrorResumeNext',
  'rx.NEVER': 'race',
}).concat({ name: 'partition', code: '(source) => op.partition(() => true)(source)[0]' });

const OUR_OPERATORS = byArguments('c', {
  '': 'collect count eraseToAnyPublisher first ignoreFailure ignoreOutput last measureInterval share toResult asFuture max min removeDuplicates setFailureType breakpointOnError toLoadable',
  '1': 'contains debounce delay dropFirst outputAt prefix replaceEmpty replaceError replaceNil retry throttle collectByTime',
  '1e6': 'timeout',
  '{ delay: () => $ }': 'retryForever',
  '1, { delay: () => $ }': 'retry',
  'Infinity, { delay: () => rx.EMPTY }': 'retry',
  'Infinity, { delay: () => 1 }': 'retry',
  '0, 99': 'outputIn',
  '{}': 'handleEvents breakpoint',
  "'', () => {}": 'print',
  '(x) => x':
    'allSatisfy compactMap containsWhere filter map mapError prefixWhile replaceErrorWith tryAllSatisfy tryCompactMap tryContainsWhere tryFilter tryFirst tryLast tryMap tryPrefixWhile',
  '() => false': 'dropWhile reportFailure tryDropWhile tryRemoveDuplicates tryMax tryMin',
  '(_, x) => x, 0': 'scan reduce tryScan tryReduce',
  'rx.asyncScheduler': 'receiveOn subscribeOn',
  ' | c.autoconnect()': 'makeConnectable',
  '() => c.passthroughSubject() | c.autoconnect()': 'multicast',
  '() => $': 'flatMap flatMapInOrder flatMapFirst flatMapLatest flatMapLoadable catchFailure tryCatch',
  '() => rx.EMPTY': 'catchDefect',
  $: 'combineLatestWith mergeWith prepend withLatestFrom zipWith dropUntilOutputFrom',
  'rx.NEVER': 'prefixUntilOutputFrom',
  '[]': 'append',
  'rx.filter(() => true)': 'preservingFailure',
}).concat(
  { name: 'switchToLatest', code: 'c.map(() => $), c.switchToLatest()' },
  { name: 'autoconnect', code: 'c.makeConnectable(), c.autoconnect()' },
);

/** What these do to a failure is read from their types, which the type tests hold against them. */
const BY_TYPE = [
  'catchWhere',
  'catchTags',
  'narrowFailure',
  'assertNoFailure',
  'unwrapResult',
  'validateStatus',
  'validate',
  'decode',
  'encode',
];

const SOURCES = [
  ...byArguments('rx', {
    '$, rx.of(0)': 'merge concat',
    '[$, rx.of(0)]': 'combineLatest forkJoin zip onErrorResumeNext',
    '[$, rx.NEVER]': 'race',
    $: 'from',
    '$, rx.asyncScheduler': 'scheduled',
    '() => $': 'defer',
    '() => true, $, rx.EMPTY': 'iif',
    '() => {}, () => $': 'using',
  }),
  ...byArguments('c', { '$, c.just(0)': 'merge combineLatest zip', '() => $': 'deferred' }),
];

const [LIVE, FAILING, CALM] = ['clicks', "http.get('/')", 'rx.timer(1)'];
const FLATTENED = `rx.switchMap(() => ${FAILING}), rx.catchError(() => rx.EMPTY)`;
const at = (code, source) => code.replaceAll('$', () => source);
const streams = [
  ...[...RXJS_OPERATORS, ...DEPRECATED, ...OUR_OPERATORS].flatMap(({ code }) => [
    // Whether it lets a failure through, lets a stream live on, and subscribes to what it is given.
    `${FAILING}.pipe(${at(code, 'rx.timer(2)')})`,
    `${LIVE}.pipe(${at(code, CALM)}, ${FLATTENED})`,
    ...(code.includes('$') ? [`${LIVE}.pipe(${at(code, FAILING)})`] : []),
  ]),
  ...SOURCES.flatMap(({ code }) => [at(code, FAILING), `${at(code, LIVE)}.pipe(${FLATTENED})`]),
];

it('every function of RxJS has a row, and so has every one of ours', () => {
  const functions = (module) =>
    Object.keys(module).filter((name) => /^[a-z]/.test(name) && typeof module[name] === 'function');
  expect(functions(rx).filter((name) => !findModel('rxjs', name))).toEqual([]);
  expect(
    functions(operators).filter(
      (name) => !findModel(operators[name] === rx[name] ? 'rxjs' : 'rxjs/operators', name),
    ),
  ).toEqual([]);
  expect(functions(combine).filter((name) => !findModel('rxjs-combine', name))).toEqual([]);
});

it('every operator is tried below', () => {
  const untried = (module, home, tried) =>
    Object.keys(module).filter(
      (name) => findModel(home, name)?.kind === 'operator' && !tried.some((one) => one.name === name),
    );
  expect(untried(rx, 'rxjs', RXJS_OPERATORS)).toEqual([]);
  expect(untried(operators, 'rxjs/operators', DEPRECATED)).toEqual([]);
  expect(untried(combine, 'rxjs-combine', OUR_OPERATORS).sort()).toEqual(BY_TYPE.sort());
});

it('check says of each what it does when it runs', () => {
  const imports = `import * as rx from 'rxjs'; import * as op from 'rxjs/operators'; import * as c from 'rxjs-combine'; import { clicks, http } from './world';`;
  const files = Object.fromEntries(
    streams.map((stream, n) => [`s${n}.ts`, `${imports}\n${stream}.subscribe();`]),
  );
  const findings = check({ ...files, 'world.ts': WORLD });
  const wrong = streams.flatMap((stream, n) => {
    const [said, verdict] = [
      ruleFor(findings, `s${n}.ts`),
      verdictOn(files, `s${n}.ts`, 0, stream.includes(FLATTENED) ? 'isActive' : 'isAlive'),
    ];
    return said === verdict ? [] : [`${stream}: said ${said}, ran into ${verdict}`];
  });
  expect(wrong).toEqual([]);
});
