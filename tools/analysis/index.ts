// What the rest of the tools may use of the analysis. The folders above import this file, and no other in here.
export { componentsMentioning, inputOf, usesOfComponent } from './angular/componentInputs';
export { registeredFailureTypes, registeredMembers } from './angular/httpFailures';
export { templateReadsOf } from './angular/templateReads';
export type { TemplateRead } from './angular/templateReads';
export {
  isAssignedInTemplate,
  isInTemplate,
  isSetByTemplate,
  templateFileOf,
  templateOf,
} from './angular/templates';
export { templateProblemOf } from './angular/templateSyntax';
export type { TemplateExpression } from './angular/templateSyntax';
export { keepsDefaultFailure, unregisteredFailures, usesTypedRequests } from './angular/unregisteredFailures';
export { isFatalHazard, siteOf } from './domain/streams';
export type { Failure, Hazard } from './domain/streams';
export type { AbstractStream, AbstractValue } from './domain/values';
export type { Interpreter } from './engine/interpreter';
export { thrownInside } from './javascript/throws';
export { AnalyzedFile } from './queries/analyzedFile';
export type { RxjsCall } from './queries/analyzedFile';
export { flagsLeftSet } from './queries/busyFlags';
export { cachedFailuresIn } from './queries/cachedFailures';
export { consumingFunction, hasErrorHandler } from './queries/consumers';
export { findTestForException } from './queries/errorInspection';
export {
  callbacksIn,
  callbackThrowsOf,
  operatorEffectOnFailure,
  pedanticVersionOf,
  possibleCallbacksOf,
  streamAt,
  streamBefore,
  streamReturnedBy,
} from './queries/expressionQueries';
export { runsOnFailure, timingsOf } from './queries/flagWrites';
export type { FlagWrite } from './queries/flagWrites';
export { discerningGlobalHandlers } from './queries/globalHandlers';
export { clearInterpreterCache, filesToTraceFor, interpreterFor } from './queries/interpreterCache';
export { leavesPage, mitigationOf } from './queries/mitigation';
export type { Mitigation } from './queries/mitigation';
export { consumedStreamsIn, derivedStreamsIn } from './queries/streamEnds';
export type { StreamEnd } from './queries/streamEnds';
export { stuckFlagsIn } from './queries/stuckFlags';
export type { StuckFlag } from './queries/stuckFlags';
export { reportable } from './streams/failures';
