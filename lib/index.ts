// Types
export type { Future, Publisher, PublisherLike } from './types/publisher';
export type { FailureOf, OutputOf, Source } from './types/source';
export type {
  FailureOperator,
  InspectingOperator,
  OutputOperator,
  PassthroughOperator,
  PublisherOperator,
  TypedOperator,
} from './types/operators';
export type { Loadable } from './types/loadable';
export type { BufferOptions } from './runtime/buffer';
export type { AbortOptions } from './runtime/terminal';
export type { SchedulerOptions } from './runtime/timers';

// Values
export { failure, Result, success } from './core/result';
export { Defect, isDefect } from './core/defect';
export { NoOutputError } from './core/errors';
export { taggedError } from './core/taggedError';
export { matchFailure } from './core/matchFailure';

// Sources
export { empty, fail, fromOptional, fromResult, just, never } from './sources/constants';
export { record, sequence } from './sources/sequence';
export { deferred } from './sources/deferred';
export { create, type PublisherSubscriber } from './sources/create';
export { deferredFuture, future } from './sources/future';
export { asFuture } from './operators/select/asFuture';
export { pull, type Pullable } from './sources/pull';
export { paginate } from './sources/paginate';
export { interval } from './sources/interval';
export {
  currentValueSubject,
  passthroughSubject,
  type CurrentValueSubject,
  type PassthroughSubject,
} from './sources/subjects';

// Subscribers
export { sink, type SinkObserver } from './subscribers/sink';
export { assign } from './subscribers/assign';

// Failure
export { setFailureType } from './operators/failure/setFailureType';
export { mapError } from './operators/failure/mapError';
export { replaceError, replaceErrorWith } from './operators/failure/replaceError';
export { ignoreFailure } from './operators/failure/ignoreFailure';
export { reportFailure } from './operators/failure/reportFailure';
export { catchFailure, tryCatch } from './operators/failure/catchFailure';
export { catchWhere } from './operators/failure/catchWhere';
export { catchTags } from './operators/failure/catchTags';
export { retry, type RetryOptions } from './operators/failure/retry';
export { retryForever } from './operators/failure/retryForever';
export { backoff, type BackoffOptions } from './operators/failure/backoff';
export { toResult } from './operators/failure/toResult';
export { toLoadable } from './operators/failure/toLoadable';
export { unwrapResult } from './operators/failure/unwrapResult';
export { narrowFailure } from './operators/failure/narrowFailure';
export { instanceOf } from './operators/failure/instanceOf';
export { preservingFailure } from './operators/failure/preservingFailure';
export { assertNoFailure } from './operators/failure/assertNoFailure';
export { catchDefect } from './operators/failure/catchDefect';

// Transform
export { map, tryMap } from './operators/transform/map';
export { compactMap, tryCompactMap } from './operators/transform/compactMap';
export { replaceNil } from './operators/transform/replaceNil';
export { scan, tryScan } from './operators/transform/scan';
export { eraseToAnyPublisher } from './operators/transform/eraseToAnyPublisher';

// Flatten
export { flatMap, type FlatMapOptions } from './operators/flatten/flatMap';
export { flatMapLatest, switchToLatest } from './operators/flatten/flatMapLatest';
export { flatMapFirst } from './operators/flatten/flatMapFirst';
export { flatMapInOrder, type FlatMapInOrderOptions } from './operators/flatten/flatMapInOrder';
export { flatMapLoadable } from './operators/flatten/flatMapLoadable';

// Filter
export { filter, tryFilter } from './operators/filter/filter';
export { removeDuplicates, tryRemoveDuplicates } from './operators/filter/removeDuplicates';
export { replaceEmpty } from './operators/filter/replaceEmpty';

// Reduce
export { reduce, tryReduce } from './operators/reduce/reduce';
export { collect, collectByTime, type CollectByTimeOptions } from './operators/reduce/collect';
export { ignoreOutput } from './operators/reduce/ignoreOutput';
export { count } from './operators/reduce/count';
export { max, min, tryMax, tryMin } from './operators/reduce/minMax';

// Match
export { contains, containsWhere, tryContainsWhere } from './operators/match/contains';
export { allSatisfy, tryAllSatisfy } from './operators/match/allSatisfy';

// Select
export { first, tryFirst } from './operators/select/first';
export { last, tryLast } from './operators/select/last';
export { outputAt, outputIn } from './operators/select/output';

// Slice
export { dropFirst } from './operators/slice/dropFirst';
export { dropWhile, tryDropWhile } from './operators/slice/dropWhile';
export { dropUntilOutputFrom } from './operators/slice/dropUntilOutputFrom';
export { prefix } from './operators/slice/prefix';
export { prefixWhile, tryPrefixWhile } from './operators/slice/prefixWhile';
export { prefixUntilOutputFrom } from './operators/slice/prefixUntilOutputFrom';
export { append, prepend } from './operators/slice/append';

// Combine
export { zip, zipWith } from './operators/combine/zip';
export { combineLatest, combineLatestWith } from './operators/combine/combineLatest';
export { merge, mergeWith } from './operators/combine/merge';
export { withLatestFrom } from './operators/combine/withLatestFrom';

// Time
export { delay, receiveOn } from './operators/time/delay';
export { debounce } from './operators/time/debounce';
export { throttle, type ThrottleOptions } from './operators/time/throttle';
export { timeout, type TimeoutOptions } from './operators/time/timeout';
export { measureInterval } from './operators/time/measureInterval';
export { subscribeOn } from './operators/time/subscribeOn';

// Share
export { share, type ShareOptions } from './operators/share/share';
export { makeConnectable, multicast } from './operators/share/multicast';
export { autoconnect } from './operators/share/autoconnect';
export type { ConnectablePublisher } from './operators/share/connectable';

// Debug
export { handleEvents, type EventHandlers } from './operators/debug/handleEvents';
export { print } from './operators/debug/print';
export { breakpoint, breakpointOnError, type BreakpointConditions } from './operators/debug/breakpoint';

// Async
export { task, wait } from './async/task';
export type { Wait } from './async/driver';
export { fromPromise } from './async/fromPromise';
export { firstResult, firstValue } from './async/firstValue';
export { values, type ValuesOptions } from './async/values';

// HTTP
export { dataTask, type DataTaskInit, type DataTaskOutput } from './http/dataTask';
export { validateStatus } from './http/validateStatus';
export { decode } from './http/decode';
export { validate } from './http/validate';
export type { StandardSchema } from './http/schema';
export type { Decodable } from './http/json';
export { encode } from './http/encode';
export {
  DecodingError,
  EncodingError,
  HttpError,
  UrlError,
  type DecodingIssue,
  type UrlErrorCode,
} from './http/errors';
