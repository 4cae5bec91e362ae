// Finds the `throw` statements that a callback lets out.
import ts from 'typescript';
import { originOf, resolve } from './origin';
import { bare, isAsync, isFunctionWithBody, receiverOf } from './syntax';
import type { FunctionWithBody } from './syntax';

/** The function of the project that an expression is, or names. */
export function functionOf(checker: ts.TypeChecker, expression: ts.Node): FunctionWithBody | undefined {
  const node = bare(expression);
  if (isFunctionWithBody(node)) return node;
  const bound = receiverOf(node, 'bind');
  if (bound) return functionOf(checker, bound);
  if (!ts.isExpression(node) || ts.isLiteralExpression(node)) return undefined;
  return (
    implementationOf(checker, checker.getTypeAtLocation(node).getCallSignatures()[0]?.declaration) ??
    initializerOf(checker, node)
  );
}

/** An overload has no body of its own. */
function implementationOf(
  checker: ts.TypeChecker,
  declaration: ts.Declaration | undefined,
): FunctionWithBody | undefined {
  if (!declaration || isFunctionWithBody(declaration)) return declaration;
  const name = ts.getNameOfDeclaration(declaration);
  return name && checker.getSymbolAtLocation(name)?.declarations?.find(isFunctionWithBody);
}

/** A variable or a field with a declared type hides its function from the checker. */
function initializerOf(checker: ts.TypeChecker, node: ts.Node): FunctionWithBody | undefined {
  const declaration = resolve(checker, node)?.valueDeclaration;
  const initializer = declaration && (declaration as ts.VariableDeclaration).initializer;
  const value = initializer && bare(initializer);
  return value && isFunctionWithBody(value) ? value : undefined;
}

/** Visits what runs when `callback` does, apart from what a `catch` covers, until `find` gives an answer. */
function search<T>(callback: FunctionWithBody, find: (node: ts.Node) => T | undefined): T | undefined {
  const visit = (node: ts.Node | undefined): T | undefined => {
    if (!node || ts.isFunctionLike(node) || ts.isClassLike(node)) return undefined;
    if (ts.isTryStatement(node) && node.catchClause)
      return visit(node.catchClause) ?? visit(node.finallyBlock);
    return find(node) ?? ts.forEachChild(node, visit);
  };
  return visit(callback.body);
}

/** The `throw` statements in the callback's own body. */
export function ownThrows(callback: FunctionWithBody): ts.ThrowStatement[] {
  const found: ts.ThrowStatement[] = [];
  search(callback, (node) => void (ts.isThrowStatement(node) && found.push(node)));
  return found;
}

/** These call their callbacks later, or catch what they throw. */
const DEFERRING =
  /^(subscribe|then|catch|finally|setTimeout|setInterval|queueMicrotask|addEventListener|on|once|Promise)$/;

/** The functions of the project that run during a call, a `new` or a read of a getter. */
function calledBy(checker: ts.TypeChecker, node: ts.Node): (FunctionWithBody | undefined)[] {
  if (ts.isPropertyAccessExpression(node)) {
    return [
      checker
        .getSymbolAtLocation(node)
        ?.declarations?.filter(isFunctionWithBody)
        .find(ts.isGetAccessorDeclaration),
    ];
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  const { expression } = node;
  // The callbacks of an inner stream are that stream's own affair.
  if (originOf(checker, expression) || receiverOf(node, 'pipe')) return [];
  const callee =
    implementationOf(checker, checker.getResolvedSignature(node)?.declaration) ??
    functionOf(checker, receiverOf(node, 'call') ?? receiverOf(node, 'apply') ?? expression);
  const name = ts.isPropertyAccessExpression(expression) ? expression.name.text : expression.getText();
  const callbacks = DEFERRING.test(name) ? [] : (node.arguments ?? []);
  return [callee, ...callbacks.map((argument) => functionOf(checker, argument))];
}

/** Where a call of `callback` throws: at a `throw` of its own, or at a call that leads to one in the project. */
export function throwSite(
  checker: ts.TypeChecker,
  callback: FunctionWithBody,
  seen = new Set<ts.Node>(),
): ts.Node | undefined {
  // What these throw does not come out of the call.
  if (isAsync(callback) || callback.asteriskToken || seen.has(callback)) return undefined;
  seen.add(callback);
  return search(callback, (node) => {
    const throws =
      ts.isThrowStatement(node) ||
      calledBy(checker, node).some((called) => called && throwSite(checker, called, seen));
    return throws ? node : undefined;
  });
}
