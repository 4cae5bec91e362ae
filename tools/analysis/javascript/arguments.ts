import ts from 'typescript';
import { UNLIMITED_COUNT_NAMES } from '../../models/libraries/platform';
import { flatMap } from '../../project/collections';
import { enumValueOf, resolveSymbol } from '../../project/symbols';
import { isFunctionWithBody, parameterIndex } from '../../project/syntax';
import type { CallOrNew } from '../../project/syntax';
import { TOP } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

export function evaluateConstant(interpreter: Interpreter, node: ts.Node): ValueSet | undefined {
  const of = (value: string | number | boolean | undefined): ValueSet =>
    interpreter.interner.setOf({ kind: 'constant', value });
  if (ts.isStringLiteralLike(node)) return of(node.text);
  if (ts.isNumericLiteral(node)) return of(Number(node.text));
  if (node.kind === ts.SyntaxKind.TrueKeyword) return of(true);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return of(false);
  if (node.kind === ts.SyntaxKind.NullKeyword) return of(undefined);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name)) return undefined;
  if (name === node && name.text === 'undefined') return of(undefined);
  return UNLIMITED_COUNT_NAMES.includes(name.text) ? of(Infinity) : undefined;
}

/** The argument for a parameter in a context, or `undefined` if the context does not track it. */
export function argumentFor(
  interpreter: Interpreter,
  parameter: ts.ParameterDeclaration,
  context: CallContext | undefined,
): ValueSet | undefined {
  const args = context?.args;
  if (!args) return undefined;
  const position = parameterIndex(parameter);
  if (!parameter.dotDotDotToken)
    return position < args.length
      ? args[position]
      : interpreter.interner.setOf({ kind: 'constant', value: undefined });
  const rest = args.slice(position).map((values) => values ?? TOP);
  return interpreter.interner.list(rest.flat(), rest);
}

/**
 * Applies a parameter's default value. Returns `undefined` if it would take an evaluation to tell whether the default
 * applies.
 */
function applyDefault(
  interpreter: Interpreter,
  { initializer }: ts.ParameterDeclaration,
  given: ValueSet | undefined,
): ValueSet | undefined {
  if (!initializer || !given) return given;
  if (given.length !== 1 || given[0].kind !== 'constant') return undefined;
  return given[0].value === undefined ? evaluateConstant(interpreter, initializer) : given;
}

/**
 * Returns a thunk for an expression, so that it is evaluated only if needed. A parameter that is just passed on keeps
 * its values, which avoids a chain of thunks.
 */
export function evaluateLazily(
  interpreter: Interpreter,
  node: ts.Node,
  context: CallContext | undefined,
): ValueSet {
  if (evaluateConstant(interpreter, node) || isFunctionWithBody(node))
    return interpreter.evaluate(node, context);
  const value = enumValueOf(interpreter.checker, node);
  if (value !== undefined) return interpreter.interner.setOf({ kind: 'constant', value });
  const declaration =
    context?.args && ts.isIdentifier(node) && resolveSymbol(interpreter.checker, node)?.valueDeclaration;
  if (declaration && ts.isParameter(declaration) && declaration.parent === context.scope) {
    const isChanged = (['assignment', 'mutation'] as const).some(
      (use) => interpreter.project.uses(use, declaration).length,
    );
    const given = isChanged
      ? undefined
      : applyDefault(interpreter, declaration, argumentFor(interpreter, declaration, context));
    if (given && !given.includes(TOP[0])) return given;
  }
  return interpreter.interner.setOf({ kind: 'thunk', node, context });
}

/**
 * Evaluates the arguments of a call lazily. A spread of unknown length counts as one argument, which may be any of
 * its items.
 */
export function evaluateArguments(
  interpreter: Interpreter,
  call: CallOrNew,
  context: CallContext | undefined,
): ValueSet[] {
  return flatMap<ts.Expression, ValueSet>(call.arguments ?? [], (argument) => {
    if (!ts.isSpreadElement(argument)) return [evaluateLazily(interpreter, argument, context)];
    const spread = interpreter.evaluate(argument.expression, context);
    const [first] = spread;
    return (spread.length === 1 && first.kind === 'list' && first.positions) || [interpreter.itemsOf(spread)];
  });
}
