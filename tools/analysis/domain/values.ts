// The abstract domain: what the analysis can know about a value without running the program.
//
// Each expression evaluates to a set of abstract values, one for each kind of value that it may have at run time.
// All these records are interned (see `engine/interner.ts`), so equal records are identical, and `===` compares them.
import type ts from 'typescript';
import type { LibrarySymbol } from '../../models/librarySymbol';
import type { CallOrNew, FunctionWithBody } from '../../project/syntax';
import type { Failure, Hazard, LongLivedSource } from './streams';

/**
 * The values that an expression may have. The set is empty if there is no value at all: for a function that returns
 * nothing, for what `EMPTY` emits, and for a recursive query whose first round has not finished.
 */
export type ValueSet = readonly AbstractValue[];

export type AbstractValue =
  | AbstractStream
  | AbstractSubject
  | Closure
  | LibraryFunction
  | LibraryCall
  | ClassValue
  | ClassInstance
  | ObjectValue
  | ListValue
  | ConstantValue
  | CaughtError
  | ThrownError
  | Thunk
  | CallThunk
  | UnknownValue;

/** A stream or a promise, reduced to how it can fail and how long it emits. */
export interface AbstractStream {
  readonly kind: 'stream';
  readonly failures: readonly Failure[];
  readonly hazards: readonly Hazard[];
  /** The failures that a handler has turned into a finish without a value. Code that waits for a value never runs. */
  readonly droppedFailures: readonly Failure[];
  /** The sources and operators in it that the analysis knows nothing about. */
  readonly unknownSources: readonly ts.Node[];
  /** Whether it subscribes to a request, even if the failure of that is handled. */
  readonly hasRequest?: boolean;
  /** The values that it emits. They matter when they are streams themselves. */
  readonly values: ValueSet;
  /** One of its sources that keeps emitting indefinitely, if it has any. */
  readonly longLivedSource?: LongLivedSource | undefined;
  /**
   * Whether it emits each time that `retryWhen` or `repeatWhen` asks, without limit. The input of their callback has
   * this flag, and an operator such as `take(3)` clears it. If the callback's output has it, the retries are endless.
   */
  readonly isEndlessNotifier?: boolean;
  readonly isPromise?: boolean;
  /** Whether backpressure from its subscriber reaches a source that supports it. */
  readonly isPulled?: boolean;
  /** The call that returned it. */
  readonly createdAt?: ts.Node | undefined;
}

/**
 * A subject, or a `new Observable(…)`. The two are alike here, because both emit what the project passes to a `next`
 * or an `error` method: the subject's own, or that of the Observable's subscriber.
 */
export interface AbstractSubject {
  readonly kind: 'subject';
  readonly librarySymbol: LibrarySymbol;
  readonly node: CallOrNew;
  readonly context: CallContext | undefined;
}

/** A function of the project, with the context in which it was created. */
export interface Closure {
  readonly kind: 'function';
  readonly node: FunctionWithBody;
  readonly context: CallContext | undefined;
  /** For a method, the object that it was read from, which will be its `this`. */
  readonly self?: ValueSet | undefined;
  readonly returnedBy?: readonly FunctionUse[] | undefined;
}

/**
 * A call of a function of the project. An operator lists the calls that returned it, the innermost first, so that a
 * hazard which it causes later can be reported at the call that is at fault.
 */
export interface FunctionUse {
  readonly node: ts.CallExpression;
  readonly callee: Closure;
}

/** A library function that has a model, such as `switchMap`. */
export interface LibraryFunction {
  readonly kind: 'libraryFunction';
  readonly librarySymbol: LibrarySymbol;
  /** For a method, the object that it was read from. */
  readonly receiver?: ValueSet;
}

/**
 * A call of a library function, with its arguments. The call of a source is turned into a stream at once. The call of
 * an operator, such as `switchMap(load)`, stays a value like this until it is applied to a stream.
 */
export interface LibraryCall {
  readonly kind: 'libraryCall';
  readonly librarySymbol: LibrarySymbol;
  readonly node: ts.Node;
  readonly args: readonly ValueSet[];
  readonly returnedBy?: readonly FunctionUse[] | undefined;
}

/** A class of the project, as opposed to an instance of it. */
interface ClassValue {
  readonly kind: 'class';
  readonly node: ts.ClassLikeDeclaration;
}

/** An instance of a class of the project. Without `args` or `use`, it stands for every instance of the class. */
export interface ClassInstance {
  readonly kind: 'instance';
  readonly node: ts.ClassLikeDeclaration;
  readonly args?: ArgumentValues;
  /** For a component, which of the elements that use it has created this instance, as an index. */
  readonly use?: number;
  /** Whether it stands in for instances of other classes, whose fields may hold other strings. */
  readonly isRepresentative?: boolean;
}

/** An object literal. Its members are evaluated when they are read. */
interface ObjectValue {
  readonly kind: 'object';
  readonly node: ts.ObjectLiteralExpression;
  readonly context: CallContext | undefined;
}

/**
 * A container of values: an array, a Map or a Set. An assignment such as `object.name = value` also puts a value into
 * a container, so it adds a list with that `key` to the values of `object`.
 */
interface ListValue {
  readonly kind: 'list';
  readonly items: ValueSet;
  /** The items by index, which is known only for an array literal. */
  readonly positions?: readonly ValueSet[];
  /** The name of the property that holds the items, if they were stored by `object.name = …`. */
  readonly key?: string;
}

/** A primitive value. `null` is recorded as `undefined`. */
interface ConstantValue {
  readonly kind: 'constant';
  readonly value: string | number | boolean | undefined;
}

/** The argument of an error handler. If the handler fails with it again, the failures keep their origins. */
interface CaughtError {
  readonly kind: 'caught';
  readonly failures: readonly Failure[];
}

/**
 * An exception that a call may throw. Only `Interpreter.thrownBy` returns these, and no expression evaluates to one.
 */
export interface ThrownError {
  readonly kind: 'thrown';
  /** Whether it comes from a `throw` statement, or from a library function that is known to throw. */
  readonly by: 'project' | 'library';
  /** The statement or the call that throws. */
  readonly node: ts.Node;
  /** The statement or the call that leads to `node`, in the function that was searched. */
  readonly site: ts.Node;
  readonly value: ValueSet;
  /**
   * Whether the `throw` is meant to happen, because its function never returns normally, or because it runs inside an
   * error handler. Any other `throw` is probably an assertion.
   */
  readonly isDeliberate?: boolean;
}

/** An expression whose evaluation is put off until its value is needed. `Interpreter.force` evaluates it. */
interface Thunk {
  readonly kind: 'thunk';
  readonly node: ts.Node;
  readonly context: CallContext | undefined;
}

/** A call whose evaluation is put off in the same way. */
interface CallThunk {
  readonly kind: 'callThunk';
  readonly callee: ValueSet;
  readonly args: ArgumentValues;
  readonly node: ts.Node;
}

/** A value that is not tracked. If it has a `node`, the static type of that node is all that is known about it. */
interface UnknownValue {
  readonly kind: 'unknown';
  readonly node?: ts.Node;
}

/**
 * The value about which nothing is known, which program analysis calls "top". When an expression evaluates to it, the
 * interpreter returns an `UnknownValue` with that expression as its `node`, so that the static type can still be
 * used.
 */
export const TOP: ValueSet = [{ kind: 'unknown' }];

/** Code that has its own variables or its own `this`: a function, or the initializer of a field. */
export type FunctionScope = FunctionWithBody | ts.PropertyDeclaration;

/**
 * One call of a function, identified by its arguments and its `this`. A context without `args` and `self` stands for
 * all the calls that the project makes: in it, a parameter evaluates to the arguments of every caller together. Code
 * at the top level of a file has no context.
 */
export interface CallContext {
  readonly scope: FunctionScope;
  /** The context of the enclosing function, which holds the variables that this one captures. */
  readonly parent: CallContext | undefined;
  readonly args?: ArgumentValues | undefined;
  readonly self?: ValueSet | undefined;
}

/** The arguments of a call. An entry that is `undefined` is an argument that is not tracked. */
export type ArgumentValues = readonly (ValueSet | undefined)[];

export function valuesOfKind<K extends AbstractValue['kind']>(
  kind: K,
  values: ValueSet,
): Extract<AbstractValue, { kind: K }>[] {
  return values.filter((value): value is Extract<AbstractValue, { kind: K }> => value.kind === kind);
}

export function isSameValueSet(a: ValueSet, b: ValueSet): boolean {
  if (a.length !== b.length) return false;
  const members = new Set(a);
  return b.every((value) => members.has(value));
}

/** Whether a set is empty, or holds only `undefined` and `null`. */
export function isNullish(values: ValueSet): boolean {
  return values.every((value) => value.kind === 'constant' && value.value === undefined);
}

export function isStringConstant(value: AbstractValue): boolean {
  return value.kind === 'constant' && typeof value.value === 'string';
}

export function isCallable({ kind }: AbstractValue): boolean {
  return kind === 'function' || kind === 'libraryFunction' || kind === 'libraryCall';
}

/** Whether there is a value, and every alternative passes `test`. */
export function isAlways(values: ValueSet, test: (value: AbstractValue) => boolean): boolean {
  return values.length > 0 && values.every(test);
}

/** The same for a test of a constant. Any other value fails it. */
export function isAlwaysConstant(
  values: ValueSet,
  test: (value: ConstantValue['value']) => boolean,
): boolean {
  return isAlways(values, (value) => value.kind === 'constant' && test(value.value));
}
