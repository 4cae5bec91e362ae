// Functions that the analysis makes up, where a library gives the project a function whose result is known.
import { methodModel } from '../../models/library';
import { otherSymbol } from '../../models/librarySymbol';
import type { ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

const PASS_THROUGH_SYMBOL = otherSymbol('', methodModel({ values: 'same' }));

/** A function that returns `stream`, such as the result of `bindCallback`, or the `next` of an interceptor. */
export function functionReturning({ interner }: Interpreter, stream: ValueSet): ValueSet {
  return interner.setOf({ kind: 'libraryFunction', librarySymbol: PASS_THROUGH_SYMBOL, receiver: stream });
}
