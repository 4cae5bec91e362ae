// This entry exports every name of RxJS, and those of the main entry that RxJS does not have. The typed exports after the
// first two lines replace RxJS's own.
export * from 'rxjs';
export * from './combine';
export {
  EMPTY,
  NEVER,
  animationFrames,
  defer,
  from,
  generate,
  iif,
  interval,
  of,
  range,
  scheduled,
  throwError,
  timer,
  using,
} from './creation';
export { bindCallback, bindNodeCallback, fromEvent, fromEventPattern } from './events';
export {
  combineLatest,
  combineLatestWith,
  concat,
  concatWith,
  endWith,
  forkJoin,
  merge,
  mergeWith,
  race,
  raceWith,
  sequenceEqual,
  startWith,
  withLatestFrom,
  zip,
  zipWith,
} from './joining';
export {
  combineLatestAll,
  concatAll,
  concatMap,
  exhaustAll,
  exhaustMap,
  expand,
  mergeAll,
  mergeMap,
  mergeScan,
  switchAll,
  switchMap,
  switchScan,
  zipAll,
} from './flatten';
export {
  count,
  defaultIfEmpty,
  every,
  isEmpty,
  map,
  max,
  min,
  pairwise,
  reduce,
  scan,
  toArray,
} from './transform';
export {
  distinct,
  distinctUntilChanged,
  distinctUntilKeyChanged,
  filter,
  ignoreElements,
  partition,
  skip,
  skipLast,
  skipUntil,
  skipWhile,
  take,
  takeLast,
  takeUntil,
  takeWhile,
} from './filter';
export { elementAt, find, findIndex, first, last, single, throwIfEmpty } from './select';
export {
  audit,
  auditTime,
  debounce,
  debounceTime,
  delay,
  delayWhen,
  observeOn,
  sample,
  sampleTime,
  subscribeOn,
  throttle,
  throttleTime,
  timeInterval,
  timeout,
  timestamp,
} from './time';
export {
  buffer,
  bufferCount,
  bufferTime,
  bufferToggle,
  bufferWhen,
  groupBy,
  window,
  windowCount,
  windowTime,
  windowToggle,
  windowWhen,
} from './grouping';
export {
  catchError,
  dematerialize,
  finalize,
  materialize,
  onErrorResumeNext,
  onErrorResumeNextWith,
  repeat,
  retry,
  tap,
} from './failure';
export { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from './subjects';
export { pipe } from './pipe';
export { connect, connectable, share, shareReplay } from './share';
export { ArgumentOutOfRangeError, EmptyError, NotFoundError, SequenceError, TimeoutError } from './errors';

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
