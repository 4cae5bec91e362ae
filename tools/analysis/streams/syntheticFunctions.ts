// Functions that the analysis makes up, where a library gives the project a function whose result is known.
import { methodModel, otherModel } from '../../models/model';
import type { LibraryModel } from '../../models/model';
import type { LibrarySymbol } from '../../project/librarySymbols';
import type { ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

function anonymousSymbol(model: LibraryModel): LibrarySymbol {
  return { entry: 'other', name: '', model, hasTypedCounterpart: false };
}

const PASS_THROUGH_SYMBOL = anonymousSymbol(methodModel({ values: 'same' }));
const SIGNAL_SYMBOL = anonymousSymbol(otherModel({ returnsReceiver: true }));

/** A function that returns `stream`, such as the result of `bindCallback`, or the `next` of an interceptor. */
export function functionReturning({ interner }: Interpreter, stream: ValueSet): ValueSet {
  return interner.setOf({ kind: 'libraryFunction', librarySymbol: PASS_THROUGH_SYMBOL, receiver: stream });
}

/** An Angular signal, which is a function that returns one of `values`. */
export function signalOf({ interner }: Interpreter, values: ValueSet): ValueSet {
  return interner.setOf({ kind: 'libraryFunction', librarySymbol: SIGNAL_SYMBOL, receiver: values });
}
