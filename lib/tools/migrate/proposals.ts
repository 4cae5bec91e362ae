// The changes that `migrate` may make. They are plain data about the files as they were, and hold no program.
import type ts from 'typescript';
import type { Edit } from './edits';

/** A node of a file as it was. */
export interface Spot {
  readonly file: string;
  readonly start: number;
  readonly kind: ts.SyntaxKind;
  readonly end: number;
}

/** Why a change is not made. */
export interface Hold {
  readonly reason: 'throws' | 'mayThrow' | 'notCalled' | 'mocked' | 'interceptor' | 'sentFailure' | 'error';
  readonly file: string;
  readonly line: number;
  /** What the compiler would say, or what the interceptor fails with. */
  readonly detail?: string;
}

interface Common {
  /** The import specifier or the declaration that it is about. */
  readonly at: Spot;
  readonly name: string;
  /** One in a test is only `offered`, until the test needs it. One that is `kept` is past being taken back. */
  state: 'offered' | 'active' | 'kept' | 'held';
  readonly isOnlyOffered?: boolean;
  hold?: Hold | undefined;
}

/** Imports a name, or a whole namespace, from its typed entry point. */
export interface Move extends Common {
  readonly kind: 'move';
  readonly from: string;
  readonly to: string;
}

/** A name that a file must import. */
export interface Wanted {
  readonly name: string;
  readonly module: string;
}

/** A member of a failure type, as text or as a name to import. */
export type Member = { readonly text: string; readonly wanted?: Wanted | undefined };

/** A type parameter for a class, by which a subclass can fail with more. */
export interface Opening {
  readonly owner: Spot;
  readonly name: string;
  readonly edit: Edit;
}

/** Turns `Observable<T>` into `Publisher<T, E>`. It changes nothing until `failure` is known. */
export interface Annotation extends Common {
  readonly kind: 'annotation';
  readonly reference: { readonly start: number; readonly nameEnd: number; readonly argumentEnd: number };
  /** The expressions and implementations that it must fit. */
  readonly sources: readonly Spot[];
  /** Members of subclasses, which as a rule become known only after it. */
  readonly overrides: readonly Spot[];
  /** One that depends on itself starts from `never`, or it would keep itself unknown. */
  readonly isRecursive: boolean;
  failure?: readonly Member[] | undefined;
  readonly opening?: Opening | undefined;
  /** Whether its failure has that parameter in it, for the sake of an override. */
  isOpen?: boolean;
}

/** Gives `never` to a subject. */
export interface Unfailing extends Common {
  readonly kind: 'subject';
  readonly edits: readonly Edit[];
  /** The imports of its classes that must move for it. */
  readonly classes: readonly Pick<Move, 'at' | 'to'>[];
}

/** Lets a spy fail with a stand-in, such as `new Error()`, where the real method cannot. */
export interface StandIn extends Common {
  readonly kind: 'standIn';
  readonly edits: readonly Edit[];
}

/** Gives `unknown` for the parameter of an opening. */
export interface Widening extends Common {
  readonly kind: 'widening';
  /** The class that must have the parameter. */
  readonly base: Spot;
  readonly edits: readonly Edit[];
}

export type Proposal = Move | Annotation | Unfailing | StandIn | Widening;

export function spotOf(node: ts.Node): Spot {
  return { file: node.getSourceFile().fileName, start: node.getStart(), end: node.end, kind: node.kind };
}

export function holdAt(reason: Hold['reason'], node: ts.Node, detail?: string): Hold {
  const source = node.getSourceFile();
  return {
    reason,
    file: source.fileName,
    line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    detail,
  };
}

/** Whether it changes the text. */
export function isApplied(proposal: Proposal): boolean {
  return (
    (proposal.state === 'active' || proposal.state === 'kept') &&
    (proposal.kind !== 'annotation' || !!proposal.failure)
  );
}
