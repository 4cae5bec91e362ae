// The one type for why the tools leave something as it is. `migrate` prints these reasons in its summary, and the
// lint rules report some of them.
import type ts from 'typescript';
import { placeOf } from '../../project/places';
import type { TextRange } from '../../project/places';

/** Why an imported name cannot move to its typed counterpart. These are also message ids of `prefer-typed-imports`. */
export type UnsafeMoveKind =
  | 'throws' // A callback throws, and the typed counterpart would turn the error into a Defect.
  | 'mayThrow' // A handler downstream looks for an error that only an exception in a callback could be.
  | 'notCalled' // The name is passed around as a value, so its callbacks cannot be found.
  | 'reliesOnAny' // An error handler compiles only because its error has the type `any`.
  | 'pinned'; // The narrower type would be inferred for a place that other streams must fit.

/** Why `migrate` does not make a change that it has proposed. */
export type SkippedChangeKind =
  | UnsafeMoveKind
  | 'mocked' // A test mocks the name through its original module.
  | 'interceptor' // An HTTP interceptor fails with a type that is not registered.
  | 'sentFailure' // The subject may be sent an error.
  | 'error'; // The change causes a compile error.

/** Why no change that `migrate` can make would give a stream a known failure type. */
export type UntypedCodeKind =
  | 'source' // A library's source does not declare its failure.
  | 'infallible' // The same, but its model says that it cannot fail.
  | 'constructed' // A `new Observable` has no failure type.
  | 'list' // A list of streams has the type of plain Observables.
  | 'input' // A template may set a component's field to any Observable.
  | 'registered' // A member of `HttpFailures` has the type `any` or `unknown`.
  | 'promise' // A promise may reject with anything.
  | 'operator' // An operator's type drops the failure.
  | 'parameter' // A parameter accepts any Observable.
  | 'declared' // An annotation or a cast drops the failure.
  | 'failureParameter' // The failure is a type parameter, for which `unknown` is given.
  | 'loose' // The stream has the type `any`.
  | 'failure'; // The error that it fails with has the type `any` or `unknown`.

export interface SkipReason<Kind = SkippedChangeKind> {
  readonly kind: Kind;
  /** The file of the cause, and its line before any change. */
  readonly file: string;
  readonly line: number;
  /** What the message needs: the compiler's error, the interceptor's failure, or the name of the untyped code. */
  readonly detail?: string;
}

/** A reason that was found at one use of an imported name. */
export interface UnsafeMove extends SkipReason<UnsafeMoveKind> {
  /** The code to mark, which is in the file of the use. The cause itself may be in another file. */
  readonly site: TextRange;
}

export function skipReasonAt<Kind>(kind: Kind, node: ts.Node, detail?: string): SkipReason<Kind> {
  const { file, line } = placeOf(node);
  return { kind, file, line, detail };
}

export function unsafeMoveAt(kind: UnsafeMoveKind, site: ts.Node, cause = site): UnsafeMove {
  return { ...skipReasonAt(kind, cause), site: { start: site.getStart(), end: site.end } };
}
