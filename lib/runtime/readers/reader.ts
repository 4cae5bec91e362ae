/**
 * Who has the last word on a source. `pull` owns what it reads, and a cancel closes it. A stream that stands for a
 * Source is borrowed: a cancel closes it too, unless the program can still write to it.
 */
export type Ownership = 'owned' | 'borrowed';

/** An asynchronous source, opened for reading. */
export interface Reader {
  read(): PromiseLike<IteratorResult<unknown>>;
  /** Stops reading, even while a read is waiting. It may return a promise. Some sources have no way to. */
  cancel?: (() => unknown) | undefined;
  /** Lets go of a source that has ended by itself. */
  release?(): void;
  /** What a failure or a cancel uses up. A source that stays open has nothing here. */
  readonly spends?: object | undefined;
  /** An iterator may go on after that. And it hears a cancel only after the read that is waiting, which may be never. */
  readonly isIterator?: true;
}

/** A kind of asynchronous source. */
export interface Adapter<S = never> {
  matches(source: object): boolean;
  /** Runs when the source is handed over, which may be long before it is read. Nothing may be missed till then. */
  hold?(source: S, ownership: Ownership): void;
  open(source: S, ownership: Ownership): Reader;
}

export const DONE: IteratorResult<never> = { done: true, value: undefined };
