// What an expression may be, as far as streams are concerned. The heap makes equal records identical.
import type ts from 'typescript';
import type { Origin } from '../origin';
import type { FunctionWithBody } from '../syntax';

/** One way in which a stream can fail. */
export interface Failure {
  readonly origin: ts.Node;
  readonly name: string;
  /** The expression or the class that has its type, if the project makes it. */
  readonly value?: ts.Node | undefined;
  /** The first and the last function of the project that returned it. */
  readonly through?: readonly string[];
  readonly isDoubtful?: boolean;
  readonly isDefect?: boolean;
  /** Whether it has ended a stream that lives on. */
  readonly isFatal?: boolean;
}

/** A flattening operator that a failure gets out of. */
export interface Hazard {
  readonly operator: ts.Node;
  readonly name: string;
  readonly failure: Failure;
  /** The source that lives on. Without one it is harmless, unless the stream is repeated for ever. */
  readonly lives?: ts.Node | undefined;
  /** The failure is on its way; it has become a finish, or another stream; or the stream starts again. */
  readonly state: 'failing' | 'finished' | 'replaced' | 'restarted';
}

/** A stream or a promise. */
export interface Stream {
  readonly kind: 'stream';
  readonly failures: readonly Failure[];
  readonly hazards: readonly Hazard[];
  /** Its sources and operators that cannot be seen into. */
  readonly unknown: readonly ts.Node[];
  readonly values: Value;
  /** A source of it that lives on. */
  readonly lives?: ts.Node | undefined;
  /** Whether it is the input of `retryWhen` or `repeatWhen`, and nothing has cut that short. */
  readonly isEndlessNotifier?: boolean;
  readonly isPromise?: boolean;
  /** Whether demand from its subscriber reaches a source that waits for it. */
  readonly isPulled?: boolean;
  /** The call that made it. */
  readonly at?: ts.Node | undefined;
}

/** Code with variables or a `this` of its own. */
export type Scope = FunctionWithBody | ts.PropertyDeclaration;

/** One run of a scope. Without `args` or `self`, it stands for all the runs that the project has. */
export interface Frame {
  readonly scope: Scope;
  readonly parent: Frame | undefined;
  readonly args?: Arguments | undefined;
  readonly self?: Value | undefined;
}

/** An argument that is `undefined` is not followed. */
export type Arguments = readonly (Value | undefined)[];

export interface Closure {
  readonly kind: 'function';
  readonly node: FunctionWithBody;
  readonly frame: Frame | undefined;
  readonly self?: Value | undefined;
}

/** A function that the table knows. */
export interface Known {
  readonly kind: 'known';
  readonly origin: Origin;
  readonly receiver?: Value;
}

/** A call of such a function. */
export interface Step {
  readonly kind: 'step';
  readonly origin: Origin;
  readonly node: ts.Node;
  readonly args: readonly Value[];
}

export interface Instance {
  readonly kind: 'instance';
  readonly node: ts.ClassLikeDeclaration;
  readonly args?: Arguments;
}

/** A subject, or an Observable that is made with `new`. */
export interface Subject {
  readonly kind: 'subject';
  readonly origin: Origin;
  readonly node: ts.NewExpression;
  readonly frame: Frame | undefined;
}

/** What a call lets out: a `throw` of the project, a library's, or whatever code that cannot be seen may do. */
export interface Thrown {
  readonly kind: 'thrown';
  readonly by: 'project' | 'library' | 'unseen';
  /** The statement or the call that throws. */
  readonly node: ts.Node;
  /** What leads to it in the function that was asked about. */
  readonly site: ts.Node;
  readonly value: Value;
  /** Whether its function always throws, or was given a handler's error to deal with. */
  readonly isDeliberate?: boolean;
}

export type Thing =
  | Stream
  | Closure
  | Known
  | Step
  | Instance
  | Subject
  | Thrown
  | { readonly kind: 'class'; readonly node: ts.ClassLikeDeclaration }
  | { readonly kind: 'object'; readonly node: ts.ObjectLiteralExpression; readonly frame: Frame | undefined }
  // An array, a Map, or what was put into an object later. Only a literal knows the positions.
  | {
      readonly kind: 'list';
      readonly items: Value;
      readonly positions?: readonly Value[];
      readonly key?: string;
    }
  | { readonly kind: 'constant'; readonly value: string | number | boolean | undefined }
  // The error that a handler was given.
  | { readonly kind: 'caught'; readonly failures: readonly Failure[] }
  // An expression or a call that is worked out only when it is needed.
  | { readonly kind: 'later'; readonly node: ts.Node; readonly frame: Frame | undefined }
  | { readonly kind: 'result'; readonly callee: Value; readonly args: Arguments; readonly node: ts.Node }
  // Only the type of `node` tells more. Without one, the next expression that has this value gives its own.
  | { readonly kind: 'unknown'; readonly node?: ts.Node };

/** The alternatives. */
export type Value = readonly Thing[];

export function only<K extends Thing['kind']>(kind: K, value: Value): Extract<Thing, { kind: K }>[] {
  return value.filter((thing): thing is Extract<Thing, { kind: K }> => thing.kind === kind);
}

export function unique<T>(items: readonly T[]): readonly T[] {
  return items.length < 2 ? items : [...new Set(items)];
}

export function isSame(a: Value, b: Value): boolean {
  if (a.length !== b.length) return false;
  const members = new Set(a);
  return b.every((thing) => members.has(thing));
}

/** Whether a value is left out, or is `undefined` or `null`. */
export function isAbsent(value: Value): boolean {
  return value.every((thing) => thing.kind === 'constant' && thing.value === undefined);
}
