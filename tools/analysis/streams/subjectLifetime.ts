// Decides whether the project may send a subject more than one value.
import ts from 'typescript';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { hasModifier, namingDeclaration, referenceOf } from '../../project/syntax';
import type { SubjectInput } from '../domain/streams';
import type { AbstractSubject } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

/** Whether code that the analysis does not see, such as a template or a library, may send values to a subject. */
function isExposed(interpreter: Interpreter, { node }: AbstractSubject): boolean {
  const holder = namingDeclaration(node);
  const isHidden = ts.isVariableDeclaration(holder)
    ? !hasModifier(holder, ts.ModifierFlags.Export)
    : ts.isPropertyDeclaration(holder) &&
      (hasModifier(holder, ts.ModifierFlags.Private) || ts.isPrivateIdentifier(holder.name));
  const isOnlyRead = (use: ts.Node): boolean => {
    const { parent } = use;
    if (parent === holder) return true;
    if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== 'next';
    if (ts.isArrayLiteralExpression(parent)) return isOnlyRead(parent);
    return ts.isCallExpression(parent) && !!rxjsSymbolAt(interpreter.checker, parent.expression);
  };
  return (
    !isHidden || !interpreter.project.uses('mention', holder).every((name) => isOnlyRead(referenceOf(name)))
  );
}

/** Whether a subject may emit more than once. It does not if every `next` is followed by a `complete`. */
export function mayEmitAgain(inputs: readonly SubjectInput[]): boolean {
  const blockOf = ({ call }: SubjectInput): ts.Node => call.parent.parent;
  return inputs.some((subjectInput) => {
    if (subjectInput.kind === 'error' || subjectInput.kind === 'complete') return false;
    const following = inputs.find(
      (other) => blockOf(other) === blockOf(subjectInput) && other.call.pos > subjectInput.call.pos,
    );
    return following?.kind !== 'complete';
  });
}

/**
 * Whether a subject may keep emitting. If the project sends it nothing, that depends on whether other code can. What it
 * gets as the observer of a `subscribe` is left to the caller, which knows how long that source lives.
 */
export function keepsEmitting(
  interpreter: Interpreter,
  subject: AbstractSubject,
  inputs: readonly SubjectInput[],
): boolean {
  const isSent = inputs.some(({ kind }) => kind !== 'error' && kind !== 'complete');
  return isSent
    ? mayEmitAgain(inputs.filter(({ kind }) => kind !== 'subscribe'))
    : isExposed(interpreter, subject);
}
