// The facts that the analysis records about a stream: how it can fail, and where a failure would end it.
import type ts from 'typescript';
import type { LibraryModel } from '../../models/model';

/** A source that keeps emitting indefinitely. */
export interface LongLivedSource {
  /** The node that a trace shows for it. */
  readonly node: ts.Node;
  readonly emitsOn?: LibraryModel['emitsOn'];
}

/** One way in which a stream can fail. */
export interface Failure {
  /** The code that creates the failure, such as the call `http.get(…)`. */
  readonly origin: ts.Node;
  /** How reports name the error, which is usually the name of its type. */
  readonly name: string;
  /** If the project creates the error, the expression or the class that has its type. */
  readonly value?: ts.Node | undefined;
  /** Whether the project raises it itself, with `throw` or `throwError`, as opposed to a request that fails. */
  readonly isRaised?: boolean;
  /** The names of the first and the last function of the project that returned the failing stream. */
  readonly through?: readonly string[];
  /** Whether it is possible but rare, like the `EmptyError` of `first()`. Only `--pedantic` reports it. */
  readonly isUnlikely?: boolean;
  /** Whether it is a Defect, which the handlers of the main entry do not catch. */
  readonly isDefect?: boolean;
  /** Whether it is made up, to find out which handlers an exception from its `origin` would reach. */
  readonly isProbe?: boolean;
  /** Whether it has ended a long-lived stream. It is then reported for that, and not again as unhandled. */
  readonly isFatal?: boolean;
}

/**
 * A flattening operator, such as `switchMap`, whose inner stream can fail. The failure unsubscribes from the outer
 * stream, so no later value of that is served. A hazard travels downstream with the stream, and each operator that
 * handles failures updates its `state`.
 */
export interface Hazard {
  readonly operator: ts.Node;
  /** The name of the operator. */
  readonly name: string;
  /** If the operator is in a generic function of the project, the call that passed the failing stream to it. */
  readonly use?: ts.CallExpression | undefined;
  readonly failure: Failure;
  /** The outer stream's long-lived source. Without one, no value is lost, unless the stream is repeated for ever. */
  readonly longLivedSource?: LongLivedSource | undefined;
  /** The operator that has handled the failure further out, if one has. */
  readonly handledBy?: ts.Node | undefined;
  /** Whether a limited `retry` further out subscribes again, so that it takes several failures to end the stream. */
  readonly isRetried?: true;
  readonly state:
    | 'failing' // Nothing has handled the failure yet.
    | 'finished' // A handler has turned it into a normal finish.
    | 'replaced' // A handler has continued with another long-lived stream.
    | 'interrupted' // It was handled, and an enclosing long-lived stream subscribes again with its next value.
    | 'restarted'; // An operator such as `retry` subscribes to the outer stream again.
}

/** Whether a hazard makes a long-lived stream lose later values. */
export function isFatalHazard({ longLivedSource, state }: Hazard): boolean {
  return longLivedSource !== undefined && state !== 'restarted';
}

/** The code that is at fault for a hazard, which is where it is reported. */
export function siteOf({ use, operator }: Hazard): ts.Node {
  return use ?? operator;
}

/** Sorts the failures of requests before those that the project raises, which often guard against the impossible. */
export function likeliestFirst(failures: readonly Failure[]): Failure[] {
  const rank = ({ isUnlikely, isRaised }: Failure): number => (isUnlikely ? 2 : isRaised ? 1 : 0);
  return [...failures].sort((a, b) => rank(a) - rank(b));
}

/** A call that sends events to a subject: its `next`, `error` or `complete`, `subscribe(subject)` or `tap(subject)`. */
export interface SubjectInput {
  /** The name of the function that is called. */
  readonly kind: string;
  readonly call: ts.CallExpression;
}

/** The inputs of each subject, by the `new` expression that creates the subject. */
export type SubjectInputs = Pick<ReadonlyMap<ts.Node, readonly SubjectInput[]>, 'get'>;
