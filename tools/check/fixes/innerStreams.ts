// Finds where a flattening operator gets its inner streams, and adds operators to them there.
import ts from 'typescript';
import { callbacksIn, reportable, streamAt, streamReturnedBy } from '../../analysis';
import type { Hazard, Interpreter } from '../../analysis';
import { appendOperators, pipeAfter } from '../../edits/addOperators';
import { unusedName } from '../../edits/imports/importNames';
import { parametersOf } from '../../edits/snippets';
import { replaceNode, wrapNode } from '../../edits/textEdit';
import { unique } from '../../project/collections';
import { modelAt, pipeAround } from '../../project/pipes';
import { declarationAt } from '../../project/symbols';
import {
  branchesOf,
  calleeOf,
  isAsync,
  isFunctionWithBody,
  lastNameOf,
  parameterIndex,
  receiverOf,
  returnedExpressions,
  unwrapExpression,
} from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { isFunctionTyped } from '../../project/types';
import { leave } from './fix';
import type { FixBuilder } from './fixBuilder';

export interface InnerStreams {
  /** The argument that is the inner stream, or the function that returns it. */
  readonly argument: ts.Node;
  /** The expressions that can fail, each of which gets the new operators. */
  readonly targets: readonly ts.Node[];
  /** Whether there are other inner streams besides, which cannot fail. */
  readonly hasOthers: boolean;
}

/** The new operators are written after this many `return`s at most. With more, they are written once for all. */
const MAX_COPIES = 2;

const NOT_WRITTEN_OUT =
  'The inner stream is not written out here. Handle the failure where that stream is made.';

/** For an operator inside a function of the project, the argument of `use` that the function flattens unchanged. */
function argumentOfUse(checker: ts.TypeChecker, callback: ts.Node, use: ts.CallExpression): ts.Node {
  const literal = unwrapExpression(callback);
  const results = isFunctionWithBody(literal) ? returnedExpressions(literal) : [literal];
  const [declaration, ...others] = new Set(results.map((result) => declarationAt(checker, calleeOf(result))));
  const isParameter =
    declaration && ts.isParameter(declaration) && !declaration.dotDotDotToken && others.length === 0;
  const isOfCallee = isParameter && declaration.parent === checker.getResolvedSignature(use)?.declaration;
  return (
    (isOfCallee && use.arguments[parameterIndex(declaration)]) ||
    leave(
      'Your own operator does more with the inner stream than flatten it. Handle the failure inside that operator.',
    )
  );
}

function argumentOf(checker: ts.TypeChecker, { operator, use, name }: Hazard): ts.Node {
  const call = ts.isCallExpression(operator) ? operator : leave(NOT_WRITTEN_OUT);
  const { flattens, collectsFirst, accumulates } = modelAt(checker, call) ?? {};
  if (flattens === undefined || collectsFirst || accumulates)
    leave(
      `${name} needs a value from each inner stream. Give that stream a catchError with a fallback value.`,
    );
  // `switchAll` and its like get their inner streams from the `map` in front of them.
  const steps = pipeAround(call)?.arguments ?? [];
  const previous = steps[[...steps].indexOf(call) - 1] as ts.CallExpression | undefined;
  const isMapped = previous && modelAt(checker, previous)?.values === 'mapped';
  const argument = flattens === 'values' ? isMapped && previous.arguments[0] : call.arguments[flattens];
  if (!argument) leave(NOT_WRITTEN_OUT);
  return use ? argumentOfUse(checker, argument, use) : argument;
}

export function findInnerStreams(interpreter: Interpreter, hazard: Hazard): InnerStreams {
  const argument = argumentOf(interpreter.checker, hazard);
  const literal = unwrapExpression(argument);
  if (isFunctionWithBody(literal) && (isAsync(literal) || literal.asteriskToken))
    leave(
      'The callback is async, so there is no inner stream to add a handler to. Put a try and a catch inside it.',
    );
  const all = isFunctionWithBody(literal) ? returnedExpressions(literal) : [argument];
  const failing = all.filter((result) => {
    const streamOf = isFunctionTyped(interpreter.checker, result) ? streamReturnedBy : streamAt;
    return reportable(interpreter, streamOf(interpreter, result).failures).length > 0;
  });
  if (failing.length === 0)
    leave(
      'The failure does not come from a stream that the callback returns. Handle it inside the callback.',
    );
  // Where every branch of a conditional expression can fail, the whole of it gets the operators.
  const isWhole = (node: ts.Node): boolean =>
    branchesOf(node).every((branch) => failing.includes(branch) && !streamAt(interpreter, branch).isPromise);
  const widen = (node: ts.Node): ts.Node =>
    (ts.isConditionalExpression(node.parent) || ts.isParenthesizedExpression(node.parent)) &&
    isWhole(node.parent)
      ? widen(node.parent)
      : node;
  return { argument, targets: unique(failing.map(widen)), hasOthers: failing.length < all.length };
}

/** Turns `switchMap(load)` into `switchMap((value) => load(value).pipe(…))`. */
function addToReference(
  interpreter: Interpreter,
  fix: FixBuilder,
  argument: ts.Node,
  operators: readonly string[],
): void {
  const { checker, project } = interpreter;
  const bound = receiverOf(argument, 'bind');
  const [self, ...preset] = bound ? (argument as ts.CallExpression).arguments : [];
  const isBoundToOwner =
    bound &&
    preset.length === 0 &&
    ts.isPropertyAccessExpression(bound) &&
    bound.expression.getText() === self?.getText();
  const callee = isBoundToOwner ? bound : argument;
  const declaration = lastNameOf(callee) && declarationAt(checker, callee);
  if (!lastNameOf(callee) || (declaration && project.uses('assignment', declaration).length > 0))
    leave(
      'The callback is computed or can change, so it cannot be wrapped. Write it as an arrow function, and run this again.',
    );
  const [signature] = checker.getTypeAtLocation(callee).getCallSignatures();
  const declared = (callbacksIn(interpreter, callee)[0]?.node ?? signature.declaration)?.parameters ?? [];
  const count = declared.some((parameter) => ts.isParameter(parameter) && parameter.dotDotDotToken)
    ? 2
    : signature.parameters.length;
  const words: readonly string[] = callee.getText().split(/\W+/);
  const names = ['value', 'index'].slice(0, count).map((fallback, index) => {
    const own = signature.parameters[index]?.name ?? fallback;
    const isTaken =
      words.includes(own) ||
      operators.some((code) => code.split(/[^\w$]+/).includes(own)) ||
      !/^[a-z]\w*$/.test(own);
    return isTaken ? unusedName(fix.source, fallback) : own;
  });
  const call = `${callee.getText()}(${names.join(', ')})`;
  const stream = streamReturnedBy(interpreter, argument).isPromise
    ? `${fix.rxjs('from', 'source')}(${call})`
    : call;
  fix.edits.push(
    replaceNode(argument, `${parametersOf(names, fix.style)} => ${stream}${pipeAfter(argument, operators)}`),
  );
}

/** Adds the operators once for all that a callback returns, by making its body a stream of its own. */
function addToWholeBody(fix: FixBuilder, callback: FunctionWithBody, operators: readonly string[]): void {
  const { body } = callback;
  if (!ts.isBlock(body)) return void fix.edits.push(...appendOperators(body, operators));
  if (!ts.isArrowFunction(callback))
    leave('The callback returns several streams. Write it as an arrow function, and run this again.');
  fix.edits.push(
    ...wrapNode(body, `${fix.rxjs('defer', 'source')}(() => `, `)${pipeAfter(body, operators)}`),
  );
}

/** Adds operators to the inner streams that can fail. With `toAll`, the others get them as well. */
export function addToInnerStreams(
  interpreter: Interpreter,
  fix: FixBuilder,
  { argument, targets, hasOthers }: InnerStreams,
  operators: readonly string[],
  toAll: boolean,
): void {
  const isLiteral = isFunctionWithBody(unwrapExpression(argument));
  if (!isLiteral && isFunctionTyped(fix.checker, argument))
    return addToReference(interpreter, fix, argument, operators);
  const isRepetitive = targets.length > MAX_COPIES && ts.isArrowFunction(unwrapExpression(argument));
  if (isRepetitive || (toAll && (hasOthers || targets.length > 1)))
    return addToWholeBody(fix, unwrapExpression(argument) as FunctionWithBody, operators);
  for (const target of targets) {
    if (!streamAt(interpreter, target).isPromise) fix.edits.push(...appendOperators(target, operators));
    else
      fix.edits.push(
        ...wrapNode(target, `${fix.rxjs('from', 'source')}(`, `)${pipeAfter(target, operators)}`),
      );
  }
}
