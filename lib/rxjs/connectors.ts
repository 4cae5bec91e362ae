// The `connector` option of `share`, `connect`, `connectable` and `groupBy` makes the subject that events go through.
// Whoever holds that subject can make it fail too, so the failure type that it declares is added to the result.
import type { SubjectLike } from 'rxjs';
import type { PublisherLike } from '../types/publisher';

/**
 * A subject without a failure type. The compiler prefers an overload whose parameter has no optional member that the
 * argument lacks, so the first form is there to make it choose the overload for plain subjects.
 */
type Untyped = { readonly error: (error: unknown) => void } | { readonly '~publisher'?: never };

/** Makes a subject that declares no failure type. It is taken to be a new one, which only the upstream can make fail. */
export type PlainConnector<T> = () => SubjectLike<T> & Untyped;

/** Makes a subject whose failure type is `F`. */
export type TypedConnector<T, F> = () => PublisherLike<T, F> & {
  readonly '~publisher'?: true;
  readonly next: (value: T) => void;
  readonly error: (failure: never) => void;
  readonly complete: () => void;
};
