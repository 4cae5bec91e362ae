// Finds the fields that keep a failure, and give it to every later subscriber although the cause may be long gone.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { namesOfModelsWith } from '../../models/registry';
import { fileIndexOf } from '../../project/fileIndex';
import { chainOf, isSubscribed, modelAt, pipeAround } from '../../project/pipes';
import { declarationAt } from '../../project/symbols';
import {
  contains,
  enclosingFunction,
  holderNameOf,
  lastNameOf,
  propertyOfLiteral,
  receiverOf,
  withWrappers,
} from '../../project/syntax';
import type { Failure, SubjectInput } from '../domain/streams';
import { valuesOfKind } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { reportable } from '../streams/failures';
import { mayEmitAgain } from '../streams/subjectLifetime';
import { callbacksIn, streamBefore } from './expressionQueries';
import { booleanOf, runsOnFailure, writesTo } from './flagWrites';

interface CachedFailure {
  /** The operator that keeps the failure, or the call that gives it to a subject. */
  readonly node: ts.CallExpression;
  /** The field or the variable that holds the stream. */
  readonly holder: ts.Node;
  /** For an operator, the failure that it keeps. */
  readonly failure?: Failure;
  /** For a subject, a call that sends it a value which would be lost. */
  readonly laterSend?: ts.CallExpression;
}

const CACHING_NAMES = [...namesOfModelsWith('keepsFailure')];

/** The declaration of a field, or of a variable at the top of a file. Any other variable is gone with its function. */
function lastingDeclarationOf(
  { checker }: Interpreter,
  name: ts.Node | undefined,
): ts.Declaration | undefined {
  const declaration = name && declarationAt(checker, name);
  const isLasting =
    declaration &&
    (ts.isPropertyDeclaration(declaration) ||
      (ts.isVariableDeclaration(declaration) && !enclosingFunction(declaration)));
  return isLasting ? declaration : undefined;
}

function keepsFailure(
  interpreter: Interpreter,
  call: ts.CallExpression,
  model: LibraryModel | undefined,
): boolean {
  const { keepsFailure: when, applies = [] } = model ?? {};
  if (typeof when === 'string')
    return booleanOf(propertyOfLiteral(call.arguments[0], when.slice(1))) === false;
  // With a selector, `publishReplay` makes a new subject for each subscriber.
  const selectors = applies.flatMap((position) => call.arguments[position as number] ?? []);
  return !!when && selectors.every((selector) => callbacksIn(interpreter, selector).length === 0);
}

function cachedByOperator(interpreter: Interpreter, node: ts.CallExpression): CachedFailure | undefined {
  const { checker, project } = interpreter;
  if (!pipeAround(node) || !keepsFailure(interpreter, node, modelAt(checker, node))) return undefined;
  const chain = chainOf(checker, node);
  // In a callback, the operator is created anew each time, and so is its cache.
  if (isSubscribed(checker, chain) || enclosingFunction(node) !== enclosingFunction(chain)) return undefined;
  const holder = holderNameOf(chain);
  const field = lastingDeclarationOf(interpreter, holder);
  if (!holder || !field || writesTo(project, field).some(runsOnFailure)) return undefined;
  // A failure that ends a long-lived stream is reported for that.
  const failure = reportable(interpreter, streamBefore(interpreter, node).failures).find(
    (one) => !one.isFatal,
  );
  return failure && { node, holder, failure };
}

/** Whether two calls are in one subscription that is made only once, so that the second cannot follow a failure. */
function areInOneSubscription(first: ts.Node, second: ts.Node): boolean {
  const subscription = ts.findAncestor(first, (node) => !!receiverOf(node, 'subscribe'));
  if (!subscription || !contains(subscription, second)) return false;
  const owner = enclosingFunction(subscription);
  return !owner || ts.isConstructorDeclaration(owner) || /init$/i.test(owner.name?.getText() ?? '');
}

function cachedBySubject(interpreter: Interpreter, node: ts.CallExpression): CachedFailure | undefined {
  const receiver = receiverOf(node, 'error');
  if (!receiver) return undefined;
  const subjects = valuesOfKind('subject', valuesAt(interpreter, receiver));
  // With several subjects, the field is given a new one somewhere.
  if (new Set(subjects.map((subject) => subject.node)).size !== 1) return undefined;
  const [{ node: created, librarySymbol }] = subjects;
  const holder = holderNameOf(created);
  const owner = enclosingFunction(withWrappers(created));
  const isCreatedOnce = !owner || ts.isConstructorDeclaration(owner);
  const isLasting =
    isCreatedOnce && librarySymbol.model.longLived && lastingDeclarationOf(interpreter, holder);
  if (!holder || !isLasting) return undefined;
  const inputs = interpreter.subjectInputs.get(created) ?? [];
  const isLater = ({ kind, call }: SubjectInput): boolean =>
    kind === 'next' && !areInOneSubscription(node, call);
  const later = mayEmitAgain(inputs) ? inputs.find(isLater) : undefined;
  return later && { node, holder, laterSend: later.call };
}

export function cachedFailuresIn(interpreter: Interpreter, source: ts.SourceFile): CachedFailure[] {
  const { calls, names, aliases } = fileIndexOf(source);
  const caching = CACHING_NAMES.flatMap((name) => [name, ...(aliases.get(name) ?? [])]);
  if (![...caching, 'error'].some((name) => names.call.has(name))) return [];
  return calls.flatMap(
    (call) =>
      (caching.includes(lastNameOf(call.expression)?.text ?? '')
        ? cachedByOperator(interpreter, call)
        : cachedBySubject(interpreter, call)) ?? [],
  );
}
