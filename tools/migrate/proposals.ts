// The changes that `migrate` may make. They are plain data about the original files, and hold no program.
import type { TextEdit } from '../edits/textEdit';
import type { SkipReason } from '../edits/typedImports/skipReason';
import type { NodeRef } from '../project/nodeRef';

interface ProposalBase {
  /** The import specifier or the declaration that it is about. */
  readonly at: NodeRef;
  readonly name: string;
  /** A proposal in a test is only `'optional'`, until the test needs it. One that is `'kept'` is never undone. */
  state: 'optional' | 'active' | 'kept' | 'skipped';
  readonly isOptional?: boolean;
  skipReason?: SkipReason | undefined;
}

/** Imports a name, or a whole namespace, from its typed entry point. */
export interface ImportMove extends ProposalBase {
  readonly kind: 'move';
  readonly from: string;
  readonly to: string;
}

/** A name that a file must import. */
export interface RequiredImport {
  readonly name: string;
  readonly module: string;
}

/** A member of a failure type, as text or as a name to import. */
export type FailureMember = { readonly text: string; readonly requiredImport?: RequiredImport | undefined };

/** A type parameter for a class, by which a subclass can fail with more. */
export interface FailureParameter {
  readonly owner: NodeRef;
  readonly name: string;
  readonly edit: TextEdit;
}

/** Turns `Observable<T>` into `Publisher<T, E>`. It changes nothing until `failure` is known. */
export interface Annotation extends ProposalBase {
  readonly kind: 'annotation';
  readonly reference: { readonly start: number; readonly nameEnd: number; readonly argumentEnd: number };
  /** The expressions and implementations whose failure types it must include. */
  readonly sources: readonly NodeRef[];
  /** The members that override it. Their failure types usually become known only after its own. */
  readonly overrides: readonly NodeRef[];
  /** Whether its failure type may be written as `HttpFailure`, because it stands for a request. */
  readonly mayUseHttpFailure: boolean;
  failure?: readonly FailureMember[] | undefined;
  readonly failureParameter?: FailureParameter | undefined;
  /** Whether its failure type includes the class's type parameter, because an override needs that. */
  usesFailureParameter?: boolean;
}

/** Turns `OperatorFunction` or `MonoTypeOperatorFunction` into `TypedOperator`. */
export interface OperatorTyping extends ProposalBase {
  readonly kind: 'operatorType';
  readonly reference: { readonly start: number; readonly nameEnd: number };
}

/** Gives the failure type `never` to a subject. */
export interface SubjectTyping extends ProposalBase {
  readonly kind: 'subject';
  readonly edits: readonly TextEdit[];
  /** The imports of its classes that must move for it. */
  readonly classes: readonly Pick<ImportMove, 'at' | 'to'>[];
}

/**
 * Casts what a spy returns, so that it can fail with an error such as `new Error()` that the real method never gives.
 */
export interface MockCast extends ProposalBase {
  readonly kind: 'mockCast';
  readonly edits: readonly TextEdit[];
}

/** Passes `unknown` for the failure type parameter of a base class. */
export interface FailureArgument extends ProposalBase {
  readonly kind: 'failureArgument';
  /** The class that must have the parameter. */
  readonly base: NodeRef;
  readonly edits: readonly TextEdit[];
}

/** Declares the error parameter of a handler as `any`, which is its type under RxJS's own operator. */
export interface AnyParameter extends ProposalBase {
  readonly kind: 'anyParameter';
  /** The imported name that must move for it to be needed. */
  readonly operator: string;
  readonly edits: readonly TextEdit[];
}

/** Puts `assertNoFailure()` after a library's source that cannot fail. */
export interface Assertion extends ProposalBase {
  readonly kind: 'assertion';
}

export type Proposal =
  | ImportMove
  | Annotation
  | OperatorTyping
  | SubjectTyping
  | MockCast
  | FailureArgument
  | AnyParameter
  | Assertion;

/** The state in which a pass proposes a change. */
export function startingState(
  isOptional: boolean,
  skipReason?: SkipReason,
): Omit<ProposalBase, 'at' | 'name'> {
  return { state: skipReason ? 'skipped' : isOptional ? 'optional' : 'active', isOptional, skipReason };
}

/** Whether it changes the text. */
export function isApplied(proposal: Proposal): boolean {
  return (
    (proposal.state === 'active' || proposal.state === 'kept') &&
    (proposal.kind !== 'annotation' || !!proposal.failure)
  );
}
