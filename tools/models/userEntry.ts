// What a user says of a library under `libraries` in the configuration, and the model that this stands for.
import { operatorModel, sourceModel, streamModel } from './library';
import type { LibraryModel } from './model';

export interface UserEntry {
  /** The package, or one of its entry points. */
  readonly module: string;
  /** An export, or a path to one of its members, such as `Client.send`. */
  readonly name: string;
  /** Where the configuration has this entry, as `file:line:column`. */
  readonly place: string;
  readonly fails?: string | undefined;
  readonly longLived?: boolean | undefined;
  readonly operator?: 'passes' | 'handles' | undefined;
}

/** How a name is used. The user does not have to say this, because its type does. */
export type Usage =
  | 'stream' // It is a stream, or a class whose instances are streams.
  | 'returnsStream' // It is a function that returns a stream. It may be an operator itself, as in `pipe(logErrors)`.
  | 'returnsPromise'
  | 'returnsOperator'; // It is a function that returns an operator, as in `pipe(logErrors())`.

/** The model of an entry, or `undefined` if a name that is used in this way cannot be what the entry says. */
export function modelOfEntry(
  { fails, longLived, operator }: UserEntry,
  usage: Usage,
): LibraryModel | undefined {
  const failure = fails ? { fails } : {};
  const details = longLived ? { ...failure, longLived } : failure;
  const recovery = operator === 'handles' ? { recovers: 'finish' as const } : {};
  switch (usage) {
    case 'stream':
      return operator ? undefined : streamModel(details);
    case 'returnsStream':
      return sourceModel({ ...details, ...recovery, ...(operator && { merges: [0] }) });
    case 'returnsPromise':
      return operator ? undefined : sourceModel({ ...details, returnsAs: 'promise' });
    case 'returnsOperator':
      return operator && operatorModel({ ...details, ...recovery });
  }
}
