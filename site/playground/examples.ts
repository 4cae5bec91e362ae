// The examples are files of their own, so that they are type-checked.
import catchTags from './examples/catchTags?raw';
import flatMapLoadable from './examples/flatMapLoadable?raw';
import promise from './examples/promise?raw';
import retry from './examples/retry?raw';

/** The code of each example, by its title. */
export const EXAMPLES: Readonly<Record<string, string>> = {
  'Handle a failure': catchTags,
  Retry: retry,
  'Loading state': flatMapLoadable,
  Promises: promise,
};
