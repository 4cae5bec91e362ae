// RxJS. The same models describe the typed counterparts in `rxjs-combine/rxjs`.
import {
  FORWARDING_OPERATOR,
  FORWARDS_VALUES,
  HOLDS_STATE,
  methodModel,
  operatorModel,
  otherModel,
  PASS_THROUGH_OPERATOR,
  sourceModel,
  STATELESS,
  streamModel,
} from '../library';
import type { Library, Models } from '../library';

const ALL = ['all'] as const;

/** The deprecated static method that does what `new Observable` does. */
export const OBSERVABLE_FACTORY = 'create';

const SOCKET = {
  fails: 'a socket error',
  longLived: true,
  hasOptions: true,
  guards: ['deserializer', 'multiplex'],
} as const;

const RXJS_MODELS: Models = {
  EMPTY: streamModel({ emits: 'none' }),
  NEVER: streamModel({ emits: 'none', neverEnds: true }),
  empty: sourceModel({ emits: 'none' }),
  never: sourceModel({ emits: 'none', neverEnds: true }),
  of: sourceModel({ values: 'arguments', callbacks: 'values' }),
  from: sourceModel({ merges: [0], values: 'same', callbacks: 'unguarded', ignoresEnd: true }),
  'scheduled defer': sourceModel({ merges: [0], values: 'same', ignoresEnd: true }),
  connectable: sourceModel({ merges: [0], values: 'same', hasOptions: true }),
  iif: sourceModel({ merges: [1, 2], values: 'same', ignoresEnd: true }),
  using: sourceModel({ merges: [1], values: 'same' }),
  partition: sourceModel({ merges: [0], values: 'same', returnsAs: 'array' }),
  merge: sourceModel({ merges: ALL, values: 'same', ignoresEnd: true }),
  concat: sourceModel({ merges: ALL, values: 'same' }),
  race: sourceModel({ merges: ALL, unpacks: true, values: 'same' }),
  combineLatest: sourceModel({ merges: ALL, unpacks: true, ignoresEnd: true }),
  forkJoin: sourceModel({ merges: ALL, unpacks: true, emits: 'one' }),
  zip: sourceModel({ merges: ALL, unpacks: true, emits: 'shortest' }),
  onErrorResumeNext: sourceModel({ merges: ALL, unpacks: true, recovers: 'resume' }),
  'range pairs': sourceModel(),
  generate: sourceModel({ hasOptions: true }),
  'fromEventPattern animationFrames': sourceModel({ longLived: true }),
  fromEvent: sourceModel({
    longLived: true,
    onceOption: '.once',
    oneTimeEvents: [
      'Window.load',
      'Window.DOMContentLoaded',
      'Document.DOMContentLoaded',
      'AbortSignal.abort',
    ],
  }),
  interval: sourceModel({ longLived: true, emitsOn: 'clock' }),
  timer: sourceModel({ longLived: 1, emitsOn: 'clock' }),
  throwError: sourceModel({ failsWith: 0, emits: 'none', makesFailure: true }),
  bindCallback: sourceModel({ returnsAs: 'function' }),
  bindNodeCallback: sourceModel({ returnsAs: 'function', rarelyFails: "the callback's error" }),
  'firstValueFrom lastValueFrom': sourceModel({
    merges: [0],
    emits: 'one',
    values: 'same',
    returnsAs: 'promise',
  }),
  'ajax AjaxCreationMethod.*': sourceModel({ fails: 'AjaxError', isOwnCounterpart: true }),
  fromFetch: sourceModel({ fails: 'TypeError', isOwnCounterpart: true, callbacks: 'unguarded' }),
  webSocket: sourceModel(SOCKET),
  WebSocketSubject: streamModel(SOCKET),
  'WebSocketSubject.multiplex': sourceModel({ fails: 'a socket error', longLived: true }),
  Subject: { kind: 'subject', longLived: true },
  'BehaviorSubject ReplaySubject': { kind: 'subject', ...HOLDS_STATE },
  AsyncSubject: { kind: 'subject' },
  [`Observable Observable.${OBSERVABLE_FACTORY}`]: { kind: 'subject', isCold: true },
  identity: methodModel({ returnsArgument: true, values: 'same' }),

  pipe: operatorModel({ applies: ALL, values: 'same', isOwnCounterpart: true }),
  map: operatorModel({ ...STATELESS, values: 'mapped', hasTryVariant: true }),
  mapTo: operatorModel({ ...STATELESS, values: 'arguments', callbacks: 'values' }),
  pluck: operatorModel(STATELESS),
  scan: operatorModel({ accumulates: true, infersFromSeed: true, ignoresEnd: true }),
  reduce: operatorModel({ accumulates: true, infersFromSeed: true, emits: 'one' }),
  'pairwise timeInterval timestamp': operatorModel({ ignoresEnd: true }),
  'bufferCount bufferTime': operatorModel(),
  'windowCount windowTime': operatorModel({ splits: 'windows' }),
  startWith: operatorModel({ callbacks: 'values', eachValue: 'forwarded', ignoresEnd: true }),
  'endWith defaultIfEmpty': operatorModel({ callbacks: 'values' }),
  groupBy: operatorModel({ hasOptions: true, splits: 'groups', expiresBy: [2, '.duration'] }),
  filter: operatorModel({ ...STATELESS, values: 'same' }),
  'skip skipLast skipWhile distinctUntilChanged distinctUntilKeyChanged': PASS_THROUGH_OPERATOR,
  'auditTime debounceTime sampleTime throttleTime delay observeOn subscribeOn': PASS_THROUGH_OPERATOR,
  finalize: operatorModel({ values: 'same', eachValue: 'forwarded', callsAtEnd: true }),
  shareReplay: { ...FORWARDING_OPERATOR, replays: true },
  refCount: FORWARDING_OPERATOR,
  publishBehavior: operatorModel({ keepsFailure: true }),
  publishLast: operatorModel({ emits: 'one', keepsFailure: true }),
  tap: operatorModel({
    ...STATELESS,
    values: 'same',
    handler: ['.error'],
    hasOptions: true,
    feedsSubject: 'asObserver',
  }),
  share: operatorModel({
    ...FORWARDS_VALUES,
    handler: ['.resetOnError'],
    hasOptions: true,
    keepsFailure: '.resetOnError',
  }),
  connect: operatorModel({ applies: [0], hasOptions: true }),
  publish: operatorModel({ applies: [0], keepsFailure: true }),
  multicast: operatorModel({ applies: [1], feedsSubject: 'toShare' }),
  publishReplay: operatorModel({ applies: [2], keepsFailure: true }),
  ignoreElements: operatorModel({ emits: 'none', ignoresEnd: true }),

  take: operatorModel({ emits: 'count', values: 'same' }),
  takeWhile: operatorModel({ emits: 'until', values: 'same', ignoresEnd: true }),
  takeUntil: operatorModel({ ...FORWARDS_VALUES, emits: 'until', watches: [0] }),
  'first last': operatorModel({ emits: 'one', rarelyFails: 'EmptyError', unless: 1, values: 'same' }),
  elementAt: operatorModel({
    emits: 'one',
    rarelyFails: 'ArgumentOutOfRangeError',
    unless: 1,
    values: 'same',
  }),
  single: operatorModel({ emits: 'one', rarelyFails: 'SequenceError', values: 'same' }),
  throwIfEmpty: operatorModel({ rarelyFails: 'EmptyError', values: 'same', makesFailure: true }),
  'find findIndex every isEmpty count max min toArray takeLast': operatorModel({ emits: 'one' }),
  sequenceEqual: operatorModel({ emits: 'one', watches: [0] }),

  'switchMap mergeMap flatMap': operatorModel({ flattens: 0, ignoresEnd: true, ignoresInnerEnd: true }),
  'concatMap exhaustMap': operatorModel({ flattens: 0, ignoresEnd: true }),
  expand: operatorModel({ flattens: 0, reworksValues: true }),
  'mergeScan switchScan': operatorModel({ flattens: 0, accumulates: true }),
  'switchMapTo mergeMapTo concatMapTo': operatorModel({ flattens: 0 }),
  'switchAll mergeAll concatAll exhaustAll exhaust': operatorModel({ flattens: 'values' }),
  'combineLatestAll combineAll': operatorModel({ flattens: 'values', collectsFirst: true }),
  zipAll: operatorModel({ flattens: 'values', collectsFirst: true, emits: 'shortest' }),
  'audit debounce throttle': operatorModel({ waitsFor: 0, values: 'same' }),
  delayWhen: operatorModel({ waitsFor: 0, watches: [1], values: 'same' }),
  'sample skipUntil': operatorModel({ watches: [0], values: 'same' }),
  distinct: operatorModel({ watches: [1], values: 'same' }),
  'buffer bufferWhen': operatorModel({ watches: [0] }),
  'window windowWhen': operatorModel({ watches: [0], splits: 'windows' }),
  bufferToggle: operatorModel({ watches: [0, 1] }),
  windowToggle: operatorModel({ watches: [0, 1], splits: 'windows' }),
  withLatestFrom: operatorModel({ watches: ALL, ignoresEnd: true }),
  mergeWith: operatorModel({ merges: ALL, values: 'same', ignoresEnd: true }),
  'concatWith raceWith': operatorModel({ merges: ALL, values: 'same' }),
  combineLatestWith: operatorModel({ merges: ALL, unpacks: true, ignoresEnd: true }),
  zipWith: operatorModel({ merges: ALL, emits: 'shortest' }),

  timeout: operatorModel({
    fails: 'TimeoutError',
    unless: '.with',
    merges: ['.with'],
    values: 'same',
    hasOptions: true,
    makesFailure: true,
  }),
  timeoutWith: operatorModel({ merges: [1], values: 'same' }),
  catchError: operatorModel({ recovers: 'fallback', handler: [0], values: 'same', isMovable: true }),
  onErrorResumeNextWith: operatorModel({ merges: ALL, unpacks: true, recovers: 'resume' }),
  materialize: operatorModel({ recovers: 'materialize', values: 'same' }),
  dematerialize: operatorModel({ recovers: 'dematerialize' }),
  retry: operatorModel({ recovers: 'retry', handler: ['.delay'], values: 'same', hasOptions: true }),
  retryWhen: operatorModel({ recovers: 'retryWhen', handler: [0], values: 'same' }),
  repeat: operatorModel({ recovers: 'repeat', watches: ['.delay'], values: 'same', hasOptions: true }),
  repeatWhen: operatorModel({ recovers: 'repeatWhen', handler: [0], values: 'same' }),
  'noop isObservable': otherModel(),
};

/** The deprecated operators of `rxjs/operators` that have the same name as a creation function of `rxjs`. */
const DEPRECATED_OPERATOR_MODELS: Models = {
  merge: RXJS_MODELS.mergeWith,
  concat: RXJS_MODELS['concatWith raceWith'],
  race: operatorModel({ merges: ALL, unpacks: true, values: 'same' }),
  combineLatest: RXJS_MODELS.combineLatestWith,
  zip: RXJS_MODELS.zipWith,
  onErrorResumeNext: RXJS_MODELS.onErrorResumeNextWith,
  partition: operatorModel({ values: 'same', returnsAs: 'array' }),
};

export const RXJS_LIBRARIES: readonly Library[] = [
  {
    package: 'rxjs',
    versions: [6, 7],
    hasStreams: true,
    models: RXJS_MODELS,
    globalHandlers: [{ name: 'onUnhandledError' }],
    emittingMethods: ['next'],
    errorModules: { AjaxError: 'rxjs/ajax' },
    errorsWithDefaultTypes: ['TimeoutError'],
  },
  { package: 'rxjs/operators', versions: [6, 7], models: DEPRECATED_OPERATOR_MODELS },
];

/** The modules from which projects import RxJS's operators. */
export const RXJS_MODULES: readonly string[] = ['rxjs', 'rxjs/operators'];

/** Matches the files of the package that declare operators and creation functions. */
export const RXJS_STREAM_FILES = /\/internal\/(operators|observable)\/(?!dom\/(?!animationFrames))/;

/** The subject classes that `rxjs-combine/rxjs` exports with a failure type. */
export const SUBJECT_CLASSES: readonly string[] = [
  'Subject',
  'BehaviorSubject',
  'ReplaySubject',
  'AsyncSubject',
];

/** The types of an operator that `TypedOperator` replaces, with the same type arguments. */
export const RXJS_OPERATOR_TYPES: readonly string[] = ['OperatorFunction', 'MonoTypeOperatorFunction'];

/** The methods of an Observable that subscribe to it, and return no stream. */
export const SUBSCRIBING_METHODS: readonly string[] = ['subscribe', 'forEach', 'toPromise'];

/** RxJS's `pipe` checks the types of this many operators at most. The typed `pipe` checks more. */
export const MAX_OPERATORS_CHECKED_BY_RXJS = 9;
