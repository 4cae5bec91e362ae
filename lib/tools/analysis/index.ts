// What the rest of the tools may use of the analysis. The folders above import this file, and no other in here.
export { isFatalHazard, likeliestFirst, siteOf } from './domain/streams';
export type { Failure, Hazard } from './domain/streams';
export type { Interpreter } from './engine/interpreter';
export { thrownInside } from './javascript/throws';
export { AnalyzedFile } from './queries/analyzedFile';
export type { RxjsCall } from './queries/analyzedFile';
export { consumersIn, consumingFunction, hasErrorHandler } from './queries/consumers';
export { isErrorInspected } from './queries/errorInspection';
export {
  callbacksIn,
  callbackThrowsOf,
  operatorEffectOnFailure,
  streamAt,
} from './queries/expressionQueries';
export { clearInterpreterCache, filesToTraceFor, interpreterFor } from './queries/interpreterCache';
export { consumedStreamsIn, derivedStreamsIn } from './queries/streamEnds';
export type { StreamEnd } from './queries/streamEnds';
export { unregisteredFailures, usesTypedRequests } from './queries/unregisteredFailures';
export { isReportable } from './streams/failures';
