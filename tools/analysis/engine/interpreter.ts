// The interface through which the parts of the analysis call each other. Evaluation is mutually recursive:
// expressions call functions, functions apply operators, and operators call callbacks. Each part depends on this
// interface and not on the others, so the files have no import cycle. `analysis/interpreter.ts` implements it.
import type ts from 'typescript';
import type { LibrarySymbol } from '../../models/librarySymbol';
import type { LibraryModel } from '../../models/model';
import type { Project } from '../../project/project';
import type { SubjectInputs } from '../domain/streams';
import type {
  AbstractStream,
  AbstractValue,
  ArgumentValues,
  CallContext,
  ClassInstance,
  LibraryCall,
  ThrownError,
  ValueSet,
} from '../domain/values';
import type { Interner } from './interner';

export interface InterpreterOptions {
  /** Whether unlikely failures count, as with `--pedantic`. */
  readonly pedantic: boolean;
  /** Selects calls that are given an artificial failure, to find out which handlers an error from them would reach. */
  readonly shouldProbe?: (call: ts.Node) => boolean;
  /** Is called with the error handler of each operator, the operator's model, and the stream that reaches it. */
  readonly onHandler?: (handler: ValueSet, model: LibraryModel, stream: AbstractStream) => void;
}

/**
 * What a framework does that the project's code does not show. `javascript/` and `streams/` ask through this interface,
 * so they know nothing of Angular. `angular/framework.ts` implements it.
 */
export interface Framework {
  /** What templates bind to a field or a setter of a component. */
  inputValues(instance: ClassInstance, member: ts.NamedDeclaration): ValueSet;
  /** Whether these results of `inputValues` take the place of the member's initializer. */
  replacesInitializer(bound: ValueSet): boolean;
  /** The instances that the framework makes of a class, as far as they have to be told apart. */
  instancesByUse(instance: ClassInstance): readonly ClassInstance[];
  /** What is injected into a parameter. */
  injectedInto(parameter: ts.ParameterDeclaration): ValueSet;
  /** The result of a call whose model is of the kind `'angular'`, such as `inject` or `signal`. */
  resultOf(call: LibraryCall): ValueSet;
  /** The component that a member of `owner` holds, if `owner` is the result of opening one. */
  openedComponent(owner: AbstractValue, name: string): ValueSet | undefined;
  /** Whether `node` creates an emitter that gives a dialog's one result, and so is not long-lived. */
  isDialogResult(node: ts.Node): boolean;
  /** Adapts the model of a request to the client that sends it, which may bypass the interceptors. */
  requestSymbolFor(librarySymbol: LibrarySymbol, clients: ValueSet | undefined): LibrarySymbol;
  /** The names of a request's failure after the interceptors. */
  failureNamesAfterInterceptors(name: string): readonly string[];
}

/** An abstract interpreter for one project. It evaluates only what it is asked about, and caches every result. */
export interface Interpreter {
  readonly project: Project;
  readonly checker: ts.TypeChecker;
  readonly options: InterpreterOptions;
  readonly interner: Interner;
  readonly framework: Framework;
  /** The streams that some operator or consumer has subscribed to so far. */
  readonly subscribedStreams: Set<AbstractStream>;
  /** The calls that have created those streams. It is an index, so that a lookup need not search them all. */
  readonly subscribedCalls: Set<ts.Node>;
  /** The calls in the project that send events to each subject. */
  readonly subjectInputs: SubjectInputs;

  /** The contexts in which a function has been evaluated so far. */
  contextsOf(node: ts.Node): Set<CallContext>;
  /**
   * Runs a query once and caches its result. If the query depends on itself, it is repeated up to a fixpoint.
   * `topic` says what is asked, and `key` what it is asked about, which must be a node, a type or an interned record.
   */
  solve(topic: string | CallContext | undefined, key: object, compute: () => ValueSet): ValueSet;
  /** The values that an expression may have in a context. */
  evaluate(node: ts.Node, context: CallContext | undefined): ValueSet;
  /** Replaces each thunk in a set with its values. */
  force(values: ValueSet): ValueSet;
  /** The values that a call may return. `site` is the node to report for anything that the call creates. */
  call(callee: ValueSet, args: ArgumentValues, site: ts.Node): ValueSet;
  /** The values of the member `name` of `owner`. `site` is the expression that evaluated to `owner`, if any. */
  member(owner: ValueSet, name: string, site?: ts.Node): ValueSet;
  /** The items of the lists in a set, and the members of its objects. They may still be thunks. */
  itemsOf(values: ValueSet): ValueSet;
  /** Whether a condition is true in a context, or `undefined` if that is not certain. */
  branchTaken(condition: ts.Node, context: CallContext | undefined): boolean | undefined;
  /** Joins everything in a set into one stream. `site` is reported for a source that has no node of its own. */
  streamOf(values: ValueSet, site: ts.Node): AbstractStream;
  /** The exceptions that a call may throw. */
  thrownBy(callee: ValueSet, args?: ArgumentValues): ThrownError[];
}

/** One stage of the transfer function, or a case of one: what a call of a library makes of the stream so far. */
export type Stage = (interpreter: Interpreter, call: LibraryCall, upstream: AbstractStream) => AbstractStream;

/** The static type of a value that is not tracked, which is all that is known about it. */
export function untrackedTypeOf({ checker }: Interpreter, value: AbstractValue): ts.Type | undefined {
  return value.kind === 'unknown' && value.node ? checker.getTypeAtLocation(value.node) : undefined;
}
