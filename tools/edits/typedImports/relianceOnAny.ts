// Finds the error handlers that compile only because RxJS types their error as `any`.
import ts from 'typescript';
import type { AnalyzedFile, RxjsCall } from '../../analysis';
import { argumentParts, isFunctionWithBody, unwrapExpression } from '../../project/syntax';
import { isAnyOrUnknown, propertyType, unionMembers } from '../../project/types';

/**
 * Whether a value is passed to a parameter that accepts anything, and from which no type is inferred. The value may
 * be inside a literal.
 */
function isAcceptedAsAny(file: AnalyzedFile, value: ts.Expression): boolean {
  const expected = file.checker.getContextualType(value);
  if (!expected || !isAnyOrUnknown(expected)) return false;
  const user = ts.findAncestor(
    value.parent,
    (node) => ts.isCallOrNewExpression(node) || ts.isFunctionLike(node) || ts.isStatement(node),
  );
  if (!user || !ts.isCallOrNewExpression(user))
    return !user || !ts.isFunctionLike(user) || user.type !== undefined;
  const declaration = file.checker.getResolvedSignature(user)?.declaration;
  const owner = declaration && ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  return !owner?.typeParameters;
}

function worksWithoutAny(file: AnalyzedFile, use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isParenthesizedExpression(parent)) return worksWithoutAny(file, parent);
  if (!isAnyOrUnknown(file.typeOf(use))) return true;
  if (ts.isTypeOfExpression(parent) || ts.isTemplateSpan(parent) || ts.isIfStatement(parent)) return true;
  if (ts.isAssertionExpression(parent)) return isAnyOrUnknown(file.typeOf(parent));
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    return parent.left === use;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return (
      (file.typeOf(parent.left === use ? parent.right : parent.left).flags & ts.TypeFlags.StringLike) !== 0
    );
  const consumer = file.asRxjsCall(ts.isArrowFunction(parent) ? parent.parent : parent);
  return (consumer?.model.failsWith !== undefined && consumer.entry !== 'main') || isAcceptedAsAny(file, use);
}

function hasSpecificParameterType(file: AnalyzedFile, handler: ts.Type): boolean {
  return unionMembers(handler).some((member) =>
    member
      .getCallSignatures()
      .some(
        (signature) =>
          signature.parameters.length > 0 && !isAnyOrUnknown(signature.getTypeParameterAtPosition(0)),
      ),
  );
}

function relianceInHandler(file: AnalyzedFile, handler: ts.Node): ts.Node | undefined {
  if (!isFunctionWithBody(handler))
    return hasSpecificParameterType(file, file.typeOf(handler)) ? handler : undefined;
  const error = handler.parameters.find(({ name }) => name.getText() !== 'this');
  if (!error) return undefined;
  if (error.dotDotDotToken) return error;
  if (error.type) return isAnyOrUnknown(file.typeOf(error.type)) ? undefined : error;
  if (!ts.isIdentifier(error.name)) return error;
  return file.referencesTo(error.name).find((use) => !worksWithoutAny(file, use as ts.Identifier));
}

/** Finds the place where an error handler of the call would stop compiling once its error has a real type. */
export function findRelianceOnAny(file: AnalyzedFile, { model, node }: RxjsCall): ts.Node | undefined {
  const argument = node.arguments.length === 1 ? unwrapExpression(node.arguments[0]) : undefined;
  if (!argument) return undefined;
  const [position] = model.handler ?? [];
  if (position === undefined) return undefined;
  if (position === 0) return relianceInHandler(file, argument);
  const key = String(position).slice(1);
  const index = ts.isObjectLiteralExpression(argument)
    ? argument.properties.findIndex((member) => member.name?.getText().replace(/['"]/g, '') === key)
    : -1;
  if (index >= 0) return relianceInHandler(file, unwrapExpression(argumentParts(argument)[index]));
  const handler = propertyType(file.checker, file.typeOf(argument).getNonNullableType(), key);
  return handler && hasSpecificParameterType(file, handler) ? argument : undefined;
}
