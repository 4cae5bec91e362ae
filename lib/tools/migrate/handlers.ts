// Finds the error handlers that compile only because RxJS types their error as `any`.
import ts from 'typescript';
import { isLoose, membersOf, memberType } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { bare, isFunctionWithBody, partsOf } from '../analysis/syntax';

/** Whether the call that a value is passed to, perhaps inside a literal, takes anything there and infers nothing from it. */
function isTakenLoosely(file: File, value: ts.Expression): boolean {
  const expected = file.checker.getContextualType(value);
  if (!expected || !isLoose(expected)) return false;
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

function worksWithoutAny(file: File, use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isParenthesizedExpression(parent)) return worksWithoutAny(file, parent);
  if (!isLoose(file.typeOf(use))) return true;
  if (ts.isTypeOfExpression(parent) || ts.isTemplateSpan(parent) || ts.isIfStatement(parent)) return true;
  if (ts.isAssertionExpression(parent)) return isLoose(file.typeOf(parent));
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    return parent.left === use;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return (
      (file.typeOf(parent.left === use ? parent.right : parent.left).flags & ts.TypeFlags.StringLike) !== 0
    );
  const consumer = file.knownCall(ts.isArrowFunction(parent) ? parent.parent : parent);
  return consumer?.name === 'throwError' || isTakenLoosely(file, use);
}

function isParticular(file: File, handler: ts.Type): boolean {
  return membersOf(handler).some((member) =>
    member
      .getCallSignatures()
      .some(
        (signature) => signature.parameters.length > 0 && !isLoose(signature.getTypeParameterAtPosition(0)),
      ),
  );
}

function relianceOf(file: File, handler: ts.Node): ts.Node | undefined {
  if (!isFunctionWithBody(handler)) return isParticular(file, file.typeOf(handler)) ? handler : undefined;
  const error = handler.parameters.find(({ name }) => name.getText() !== 'this');
  if (!error) return undefined;
  if (error.dotDotDotToken) return error;
  if (error.type) return isLoose(file.typeOf(error.type)) ? undefined : error;
  if (!ts.isIdentifier(error.name)) return error;
  return file.referencesTo(error.name).find((use) => !worksWithoutAny(file, use as ts.Identifier));
}

/** Where an error handler of the call would stop compiling once its error has a real type. */
export function relianceOnAny(file: File, { fact, node }: KnownCall): ts.Node | undefined {
  const argument = node.arguments.length === 1 ? bare(node.arguments[0]) : undefined;
  if (!argument) return undefined;
  const [place] = fact.handler ?? [];
  if (place === undefined) return undefined;
  if (place === 0) return relianceOf(file, argument);
  const key = String(place).slice(1);
  const index = ts.isObjectLiteralExpression(argument)
    ? argument.properties.findIndex((member) => member.name?.getText().replace(/['"]/g, '') === key)
    : -1;
  if (index >= 0) return relianceOf(file, bare(partsOf(argument)[index]));
  const handler = memberType(file.checker, file.typeOf(argument).getNonNullableType(), key);
  return handler && isParticular(file, handler) ? argument : undefined;
}
