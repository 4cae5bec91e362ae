// Decides whether a piece of code means the same at another place.
import ts from 'typescript';
import { firstResult } from '../../project/collections';
import {
  contains,
  hasDescendant,
  hasModifier,
  isFunctionWithBody,
  isThisOrSuper,
  nodesIn,
} from '../../project/syntax';

/** What `this` is at a node: the class whose instance it is, or else the function or the file that gives it. */
function thisOwnerAt(node: ts.Node): ts.Node {
  const scope =
    ts.findAncestor(
      node.parent,
      (outer) => ts.isClassElement(outer) || (isFunctionWithBody(outer) && !ts.isArrowFunction(outer)),
    ) ?? node.getSourceFile();
  const isOfInstance =
    ts.isClassLike(scope.parent ?? scope) && !hasModifier(scope as ts.Declaration, ts.ModifierFlags.Static);
  return isOfInstance ? scope.parent : scope;
}

/** Whether an identifier is looked up in the scopes around it, which the name of a property is not. */
function isLookedUp(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name, propertyName, right, label } = parent as ts.Node & Partial<Record<string, ts.Node>>;
  return ![name, propertyName, label, ts.isQualifiedName(parent) ? right : undefined].includes(node);
}

const MEANINGS = [ts.SymbolFlags.Value, ts.SymbolFlags.Type];

/** Whether a name stands for the same declaration at both places. */
export function meansTheSame(checker: ts.TypeChecker, name: string, here: ts.Node, there: ts.Node): boolean {
  return MEANINGS.every(
    (meaning) =>
      checker.resolveName(name, here, meaning, false) === checker.resolveName(name, there, meaning, false),
  );
}

/** The first name in `code`, or `this`, that would mean something else at `target`. */
export function firstMisplacedName(
  checker: ts.TypeChecker,
  code: ts.Node,
  target: ts.Node,
): string | undefined {
  return firstResult(nodesIn(code), (node) => {
    if (isThisOrSuper(node)) {
      const owner = thisOwnerAt(node);
      return contains(code, owner) || owner === thisOwnerAt(target) ? undefined : node.getText();
    }
    if (!ts.isIdentifier(node) || !isLookedUp(node)) return undefined;
    const isOwn = MEANINGS.some((meaning) =>
      checker
        .resolveName(node.text, node, meaning, false)
        ?.declarations?.some((declaration) => declaration !== code && contains(code, declaration)),
    );
    return isOwn || meansTheSame(checker, node.text, node, target) ? undefined : node.text;
  });
}

export function isPortable(checker: ts.TypeChecker, code: ts.Node, targets: readonly ts.Node[]): boolean {
  return targets.every(
    (target) =>
      code.getSourceFile() === target.getSourceFile() &&
      firstMisplacedName(checker, code, target) === undefined,
  );
}

/** Whether a function that is not an arrow function uses the `this` or the `arguments` that its caller gives it. */
export function usesOwnThis(callback: ts.Node): boolean {
  return (
    isFunctionWithBody(callback) &&
    !ts.isArrowFunction(callback) &&
    hasDescendant(callback.body, (node) =>
      node.kind === ts.SyntaxKind.ThisKeyword
        ? thisOwnerAt(node) === callback
        : ts.isIdentifier(node) && node.text === 'arguments',
    )
  );
}
