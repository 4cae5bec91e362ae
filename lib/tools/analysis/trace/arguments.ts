import ts from 'typescript';
import { resolve } from '../origin';
import { isFunctionWithBody } from '../syntax';
import { positionOf } from './flow';
import { itemsOf, listOf } from './lists';
import type { Frame, Value } from './things';
import type { Tracer } from './tracer';

const ENDLESS = ['Infinity', 'POSITIVE_INFINITY', 'MAX_SAFE_INTEGER'];

export function constantOf(t: Tracer, node: ts.Node): Value | undefined {
  const of = (value: string | number | boolean | undefined): Value =>
    t.heap.value({ kind: 'constant', value });
  if (ts.isStringLiteralLike(node)) return of(node.text);
  if (ts.isNumericLiteral(node)) return of(Number(node.text));
  if (node.kind === ts.SyntaxKind.TrueKeyword) return of(true);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return of(false);
  if (node.kind === ts.SyntaxKind.NullKeyword) return of(undefined);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isIdentifier(name)) return undefined;
  if (name === node && name.text === 'undefined') return of(undefined);
  return ENDLESS.includes(name.text) ? of(Infinity) : undefined;
}

/** What the call of `frame` gave for a parameter, unless that is not followed. */
export function givenTo(
  t: Tracer,
  parameter: ts.ParameterDeclaration,
  frame: Frame | undefined,
): Value | undefined {
  const args = frame?.args;
  if (!args) return undefined;
  const position = positionOf(parameter);
  if (!parameter.dotDotDotToken)
    return position < args.length ? args[position] : t.heap.value({ kind: 'constant', value: undefined });
  const rest = args.slice(position).map((value) => value ?? t.heap.blind);
  return listOf(t, rest.flat(), rest);
}

/** What a parameter holds, if it takes no work to tell whether its default applies. */
function withDefault(
  t: Tracer,
  { initializer }: ts.ParameterDeclaration,
  given: Value | undefined,
): Value | undefined {
  if (!initializer || !given) return given;
  if (given.length !== 1 || given[0].kind !== 'constant') return undefined;
  return given[0].value === undefined ? constantOf(t, initializer) : given;
}

/** An expression, to be worked out if anything asks. A parameter that is only handed on stays what it was. */
export function delay(t: Tracer, node: ts.Node, frame: Frame | undefined): Value {
  if (constantOf(t, node) || isFunctionWithBody(node)) return t.evaluate(node, frame);
  const declaration = frame?.args && ts.isIdentifier(node) && resolve(t.checker, node)?.valueDeclaration;
  if (declaration && ts.isParameter(declaration) && declaration.parent === frame.scope) {
    const isChanged = (['assignment', 'change'] as const).some(
      (use) => t.project.uses(use, declaration).length,
    );
    const given = isChanged ? undefined : withDefault(t, declaration, givenTo(t, declaration, frame));
    if (given && !given.includes(t.heap.blind[0])) return given;
  }
  return t.heap.value({ kind: 'later', node, frame });
}

/** A spread of unknown length counts as one argument, which may be any of its items. */
export function argumentsOf(
  t: Tracer,
  call: ts.CallExpression | ts.NewExpression,
  frame: Frame | undefined,
): Value[] {
  return (call.arguments ?? []).flatMap((argument) => {
    if (!ts.isSpreadElement(argument)) return [delay(t, argument, frame)];
    const spread = t.evaluate(argument.expression, frame);
    const [first] = spread;
    return (spread.length === 1 && first.kind === 'list' && first.positions) || [itemsOf(t, spread)];
  });
}
