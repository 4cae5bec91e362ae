// Follows a stream that is kept in an Angular signal. A signal that holds anything else is known only by its type.
import ts from 'typescript';
import { ANGULAR_SIGNALS } from '../../models/libraries/angular';
import { callWithCallee, namingDeclaration, referenceOf } from '../../project/syntax';
import { leadsToStream } from '../../project/types';
import { isNullish, TOP } from '../domain/values';
import type { LibraryCall, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentAt } from '../streams/callArguments';
import { signalOf } from '../streams/syntheticFunctions';

/** What a use of a signal writes to it, which is nothing unless that use is a call of `set` or `update`. */
function writtenAt(interpreter: Interpreter, { parent }: ts.Node, initial: ValueSet): ValueSet {
  const method = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  const [argument] = callWithCallee(parent)?.arguments ?? [];
  if (!argument) return [];
  const given = (): ValueSet => interpreter.evaluate(argument, contextAt(interpreter, argument));
  if (method === ANGULAR_SIGNALS.setMethod) return given();
  return method === ANGULAR_SIGNALS.updateMethod ? interpreter.call(given(), [initial], argument) : [];
}

/** Evaluates a call of `signal` or `computed`. */
export function createdSignal(interpreter: Interpreter, call: LibraryCall): ValueSet {
  const { checker, project } = interpreter;
  if (!leadsToStream(checker, checker.getTypeAtLocation(call.node))) return TOP;
  const given = argumentAt(interpreter, call, 0);
  const initial =
    call.librarySymbol.model.signal === 'computed' ? interpreter.call(given, [], call.node) : given;
  const written = project
    .uses('mention', namingDeclaration(call.node))
    .flatMap((name) => writtenAt(interpreter, referenceOf(name), initial));
  const held = [...initial, ...written];
  return isNullish(held) || held.includes(TOP[0]) ? TOP : signalOf(interpreter, held);
}
