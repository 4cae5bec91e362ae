// Follows a stream that is kept in an Angular signal. A signal that holds anything else is known only by its type.
import ts from 'typescript';
import { ANGULAR_SIGNALS } from '../../models/libraries/angular';
import { otherModel } from '../../models/library';
import { otherSymbol } from '../../models/librarySymbol';
import { callWithCallee, contains, namingDeclaration, withWrappers } from '../../project/syntax';
import { leadsToStream } from '../../project/types';
import { isNullish, TOP } from '../domain/values';
import type { LibraryCall, ValueSet } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentAt } from '../streams/callArguments';
import { isInTemplate } from './templates';

const { setMethod, updateMethod } = ANGULAR_SIGNALS;

const SIGNAL_SYMBOL = otherSymbol('', otherModel({ returnsReceiver: true }));

/** An Angular signal, which is a function that returns one of `values`. */
export function signalOf({ interner }: Interpreter, values: ValueSet): ValueSet {
  return interner.setOf({ kind: 'libraryFunction', librarySymbol: SIGNAL_SYMBOL, receiver: values });
}

/** Matches the end of a name that is not called. A template that uses a signal in this way may write to it. */
const NOT_CALLED = String.raw`(?![\w$(])`;

/** What one use of a signal writes to it. A use that passes the signal on may write anything. */
function writtenAt(interpreter: Interpreter, use: ts.Node, initial: ValueSet): ValueSet {
  const { parent } = use;
  if (callWithCallee(use)) return [];
  const method = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  const [argument] = callWithCallee(parent)?.arguments ?? [];
  if (!argument || (method !== setMethod && method !== updateMethod)) return TOP;
  const given = valuesAt(interpreter, argument);
  return method === setMethod ? given : interpreter.call(given, [initial], argument);
}

/**
 * What is written to the signal that `creation` makes. That is known only if a variable or a field is declared with
 * the signal, and if all writes are plain to see: none is in a template, or in another class such as a subclass.
 */
function valuesWrittenTo(interpreter: Interpreter, creation: ts.Node, initial: ValueSet): ValueSet {
  const { project } = interpreter;
  const holder = namingDeclaration(creation);
  if (!ts.isVariableDeclaration(holder) && !ts.isPropertyDeclaration(holder)) return TOP;
  if (isInTemplate(holder, NOT_CALLED)) return TOP;
  const isField = ts.isPropertyDeclaration(holder);
  // `project.uses` does not find a field in `const { rows } = this`, so any destructuring of that name counts.
  const mentions = isField ? project.usesOfName('mention', holder.name.getText()) : [];
  if (mentions.some(({ parent }) => ts.isBindingElement(parent))) return TOP;
  return project.referencesTo(holder).flatMap((use) => {
    const written = writtenAt(interpreter, withWrappers(use), initial);
    return written.length > 0 && isField && !contains(holder.parent, use) ? TOP : written;
  });
}

/** Evaluates a call of `signal` or `computed`. */
export function createdSignal(interpreter: Interpreter, call: LibraryCall): ValueSet {
  const { checker } = interpreter;
  if (!leadsToStream(checker, checker.getTypeAtLocation(call.node))) return TOP;
  const given = argumentAt(interpreter, call, 0);
  const held =
    call.librarySymbol.model.signal === 'computed'
      ? interpreter.call(given, [], call.node)
      : [...given, ...valuesWrittenTo(interpreter, call.node, given)];
  return isNullish(held) || held.includes(TOP[0]) ? TOP : signalOf(interpreter, held);
}
