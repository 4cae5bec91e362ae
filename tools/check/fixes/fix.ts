import type { AddedName } from '../../edits/imports/rewriteImports';
import type { TextEdit } from '../../edits/textEdit';

/** The repair of one finding. All its edits are in the finding's own file. */
export interface Fix {
  readonly edits: readonly TextEdit[];
  /** The names that the new code needs, and that the file does not import yet. */
  readonly imports: readonly AddedName[];
  /** If a failure that was unhandled now goes to `console.error`, a sentence on what `reportFailure()` would need. */
  readonly logsBecause: string | undefined;
  /** The range of the chain of calls that it changes. */
  readonly chain: { readonly start: number; readonly end: number };
}

/** Why a finding is left as it is. The reason is one or two sentences, and says what the user can do. */
export interface NoFix {
  readonly reason: string;
}

export function isFix(outcome: Fix | NoFix | undefined): outcome is Fix {
  return !!outcome && 'edits' in outcome;
}

/** The advice at the end of a reason, where there is none more specific. */
export const BY_HAND = 'Handle the failure inside the flattening operator by hand.';

class Unfixable extends Error {}

/** Gives up on the fix that is being planned. */
export function leave(reason: string): never {
  throw new Unfixable(reason);
}

/** Runs a planner, which may call `leave`. */
export function attempt<T>(plan: () => T): T | NoFix {
  try {
    return plan();
  } catch (thrown) {
    if (thrown instanceof Unfixable) return { reason: thrown.message };
    throw thrown;
  }
}
