// The main entry of this package.
import { operatorModel, otherModel, sourceModel, streamModel } from '../model';
import type { Library, LibraryModel, Models } from '../model';

const ALL = ['all'] as const;
const TRY_OPERATOR: Partial<LibraryModel> = {
  catchesThrows: true,
  declaresFailure: true,
  makesFailure: true,
};
const ENDS_EMPTY = "finishes empty where RxJS's fails with EmptyError";
const KEEPS_FIRST = "keeps the first of equal values, where RxJS's keeps the last";

const MAIN_ENTRY_MODELS: Models = {
  just: sourceModel({ values: 'arguments', callbacks: 'values' }),
  'fromOptional sequence record': sourceModel({ declaresFailure: true, callbacks: 'values' }),
  fail: sourceModel({ failsWith: 0, emits: 'none', callbacks: 'values', makesFailure: true }),
  'empty never': sourceModel({ declaresFailure: true, emits: 'none' }),
  'fromResult task dataTask': sourceModel({ declaresFailure: true }),
  'create fromPromise': sourceModel({ declaresFailure: true, makesFailure: true }),
  'future deferredFuture': sourceModel({ declaresFailure: true, callbacks: 'awaited', makesFailure: true }),
  pull: sourceModel({ declaresFailure: true, makesFailure: true, isPulled: true }),
  paginate: sourceModel({ merges: [1], isPulled: true }),
  deferred: sourceModel({ merges: [0], values: 'same' }),
  interval: sourceModel({ longLived: true, emitsOn: 'clock' }),
  'passthroughSubject currentValueSubject': sourceModel({
    declaresFailure: true,
    longLived: true,
    callbacks: 'values',
    makesFailure: true,
  }),
  'PassthroughSubject CurrentValueSubject': streamModel({ longLived: true }),
  merge: sourceModel({ merges: ALL, values: 'same' }),
  combineLatest: sourceModel({ merges: ALL }),
  zip: sourceModel({ merges: ALL, emits: 'shortest' }),
  firstValue: sourceModel({ merges: [0], emits: 'one', values: 'same', returnsAs: 'promise' }),
  firstResult: sourceModel({ merges: [0], emits: 'one', recovers: 'resume', returnsAs: 'promise' }),
  values: otherModel({ consumes: 'argument', handlesFailure: true, appliesBackpressure: true }),
  'sink assign': otherModel({ consumes: 'argument', handlesFailure: true, callbacks: 'unguarded' }),
  failure: otherModel({ callbacks: 'values', makesFailure: true }),
  'success instanceOf runMarbles': otherModel({ callbacks: 'values' }),
  'wait backoff isDefect': otherModel(),

  map: operatorModel({ values: 'mapped', hasTryVariant: true }),
  compactMap: operatorModel({ hasTryVariant: true }),
  scan: operatorModel({ hasTryVariant: true, infersFromSeed: true }),
  'filter removeDuplicates dropWhile': operatorModel({ values: 'same', hasTryVariant: true }),
  prefixWhile: operatorModel({ emits: 'until', values: 'same', hasTryVariant: true }),
  reduce: operatorModel({ emits: 'one', hasTryVariant: true, infersFromSeed: true }),
  'containsWhere allSatisfy': operatorModel({ emits: 'one', hasTryVariant: true }),
  'min max': operatorModel({ emits: 'one', hasTryVariant: true, differenceFromRxjs: KEEPS_FIRST }),
  'first last': operatorModel({ emits: 'one', hasTryVariant: true, differenceFromRxjs: ENDS_EMPTY }),
  'tryMap tryCompactMap tryScan tryFilter tryRemoveDuplicates tryDropWhile': operatorModel(TRY_OPERATOR),
  tryPrefixWhile: operatorModel({ ...TRY_OPERATOR, emits: 'until' }),
  'tryReduce tryMin tryMax tryContainsWhere tryAllSatisfy tryFirst tryLast': operatorModel({
    ...TRY_OPERATOR,
    emits: 'one',
  }),
  'count outputAt asFuture': operatorModel({ emits: 'one' }),
  contains: operatorModel({ emits: 'one', callbacks: 'values' }),
  collect: operatorModel({ emits: 'count' }),
  prefix: operatorModel({ emits: 'count', values: 'same' }),
  'outputIn prefixUntilOutputFrom': operatorModel({ emits: 'until', values: 'same' }),
  ignoreOutput: operatorModel({ emits: 'none' }),
  'replaceNil replaceEmpty': operatorModel({ callbacks: 'values' }),
  'collectByTime measureInterval': operatorModel(),
  'dropFirst eraseToAnyPublisher receiveOn subscribeOn debounce throttle': operatorModel({ values: 'same' }),
  'makeConnectable multicast autoconnect breakpoint breakpointOnError': operatorModel({ values: 'same' }),
  delay: operatorModel({ values: 'same', differenceFromRxjs: "delays a failure too, where RxJS's does not" }),
  share: operatorModel({
    values: 'same',
    differenceFromRxjs: "does not restart after an ending, where RxJS's does",
  }),
  'handleEvents print': operatorModel({ values: 'same', callbacks: 'awaited' }),
  timeout: operatorModel({
    declaresFailure: true,
    values: 'same',
    makesFailure: true,
    differenceFromRxjs: "finishes where RxJS's fails with TimeoutError",
    unless: '.customError',
  }),
  'validateStatus encode': operatorModel({ declaresFailure: true }),
  'decode validate': operatorModel({ declaresFailure: true, callbacks: 'unguarded' }),

  'flatMap flatMapInOrder': operatorModel({ flattens: 0, appliesBackpressure: true }),
  'flatMapLatest flatMapFirst': operatorModel({ flattens: 0 }),
  switchToLatest: operatorModel({ flattens: 'values' }),
  'append prepend mergeWith': operatorModel({ merges: ALL, values: 'same' }),
  combineLatestWith: operatorModel({ merges: ALL }),
  zipWith: operatorModel({ merges: ALL, emits: 'shortest' }),
  'withLatestFrom dropUntilOutputFrom': operatorModel({ watches: ALL }),

  catchFailure: operatorModel({ recovers: 'fallback', handler: [0] }),
  tryCatch: operatorModel({ ...TRY_OPERATOR, recovers: 'fallback', handler: [0] }),
  catchWhere: operatorModel({ recovers: 'select', handler: [1] }),
  catchDefect: operatorModel({ recovers: 'defects', handler: [0] }),
  replaceError: operatorModel({ recovers: 'finish', callbacks: 'values' }),
  'replaceErrorWith ignoreFailure toResult': operatorModel({ recovers: 'finish' }),
  reportFailure: operatorModel({ recovers: 'finish', handler: [0], values: 'same' }),
  'mapError narrowFailure': operatorModel({ recovers: 'rename', values: 'same', makesFailure: true }),
  setFailureType: operatorModel({ values: 'same', makesFailure: true }),
  unwrapResult: operatorModel({ declaresFailure: true }),
  assertNoFailure: operatorModel({ recovers: 'assert', values: 'same' }),
  preservingFailure: operatorModel({ recovers: 'preserve', callbacks: 'unguarded' }),
  retry: operatorModel({ recovers: 'retry', unless: '.when', values: 'same' }),
};

export const RXJS_COMBINE: Library = { package: 'rxjs-combine', hasStreams: true, models: MAIN_ENTRY_MODELS };
