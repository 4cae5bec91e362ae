// Decides whether the project may send a subject more than one value.
import ts from 'typescript';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import {
  callWithCallee,
  enclosingFunction,
  hasModifier,
  namingDeclaration,
  receiverOf,
  referenceOf,
} from '../../project/syntax';
import type { SubjectInput } from '../domain/streams';
import type { AbstractSubject } from '../domain/values';
import { contextAt } from '../engine/contexts';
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
    if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== 'next' || !!callWithCallee(parent);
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

/** Whether a callback is called for one result: that of a promise, or of a known stream that is not long-lived. */
function getsOneResult(interpreter: Interpreter, callback: ts.Node): boolean {
  const call = ts.findAncestor(
    callback.parent,
    (node) => !ts.isObjectLiteralExpression(node) && !ts.isPropertyAssignment(node),
  );
  const source = call && (receiverOf(call, 'subscribe') ?? receiverOf(call, 'then'));
  if (!source) return false;
  const values = interpreter.evaluate(source, contextAt(interpreter, source));
  const { isPromise, longLivedSource, unknownSources } = interpreter.streamOf(values, source);
  return !!isPromise || (!longLivedSource && unknownSources.length === 0);
}

/**
 * Whether a subject in a local variable only signals that some work is done. Its one `next` is in the function that
 * creates it, outside of any loop, and in no callback that may be called again.
 */
function isSentOnce(
  interpreter: Interpreter,
  subject: AbstractSubject,
  sends: readonly SubjectInput[],
): boolean {
  const owner = enclosingFunction(subject.node);
  const isLocal = owner && ts.isVariableDeclaration(namingDeclaration(subject.node));
  if (
    !isLocal ||
    sends.length !== 1 ||
    sends[0].kind !== 'next' ||
    subject.librarySymbol.model.hasInitialValue
  )
    return false;
  const boundary = ts.findAncestor(
    sends[0].call,
    (node) =>
      node === owner ||
      ts.isIterationStatement(node, false) ||
      (ts.isFunctionLike(node) && !getsOneResult(interpreter, node)),
  );
  return boundary === owner && !isExposed(interpreter, subject);
}

/** Whether a subject keeps emitting, apart from what it gets as the observer of a `subscribe`. */
export function isSentRepeatedly(
  interpreter: Interpreter,
  subject: AbstractSubject,
  inputs: readonly SubjectInput[],
): boolean {
  const sends = inputs.filter(({ kind }) => kind !== 'error' && kind !== 'complete');
  if (sends.length === 0) return isExposed(interpreter, subject);
  return (
    mayEmitAgain(inputs.filter(({ kind }) => kind !== 'subscribe')) &&
    !isSentOnce(interpreter, subject, sends)
  );
}
