/**
 * Who has the last word on a source. `pull` owns what it reads, and a cancel closes it. A stream that stands for a
 * Source is borrowed: a cancel closes it too, unless the program can still write to it.
 */
export type Ownership = 'owned' | 'borrowed';

/** An asynchronous source, opened for reading. */
export interface Reader {
  /** The object that reading uses up. Two readers of one such object do not each start at its beginning. */
  readonly source: object;
  read(): PromiseLike<IteratorResult<unknown>>;
  /** Closes the source on a cancel, and may return a promise. A source that stays open does not have this. */
  close?: (() => unknown) | undefined;
  /** Lets go of the source, whichever way the reading has ended. */
  release?(): void;
  /** The source, if it is an iterator. Unless that is a generator, it may rewind or go on after it was closed. */
  readonly iterator?: AsyncIterator<unknown>;
}

/** A kind of asynchronous source. */
export interface Adapter<S = never> {
  matches(source: unknown): boolean;
  /** Runs when the source is handed over, which may be long before it is read, so that nothing is missed till then. */
  hold?(source: S, ownership: Ownership): void;
  open(source: S, ownership: Ownership): Reader;
}

export const DONE: IteratorResult<never> = { done: true, value: undefined };
