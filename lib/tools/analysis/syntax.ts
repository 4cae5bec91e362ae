import ts from 'typescript';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isFunctionWithBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

export function isAsync(node: FunctionWithBody): boolean {
  return hasModifier(node, ts.ModifierFlags.Async);
}

export function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  return ts.findAncestor(node.parent, isFunctionWithBody);
}

/** An expression without its parentheses and type assertions. */
export function bare(node: ts.Node): ts.Node {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapped ? bare(node.expression) : node;
}

/** The expressions that an expression may turn out to be. */
export function branchesOf(node: ts.Node): ts.Node[] {
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

export function returnedBy({ body }: FunctionWithBody): ts.Node[] {
  if (!ts.isBlock(body)) return branchesOf(body);
  const returned: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(...branchesOf(node.expression));
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return returned;
}

/** An argument as it is, or the members of an object or array literal. */
export function partsOf(argument: ts.Node): ts.Node[] {
  const node = bare(argument);
  if (ts.isArrayLiteralExpression(node)) return [...node.elements];
  if (!ts.isObjectLiteralExpression(node)) return [argument];
  return node.properties.map((member) =>
    ts.isPropertyAssignment(member)
      ? member.initializer
      : ts.isShorthandPropertyAssignment(member)
        ? member.name
        : member,
  );
}

/** The object of a call such as `object.method()`. */
export function receiverOf(node: ts.Node, method: string): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return node.expression.name.text === method ? node.expression.expression : undefined;
}

/** The expression in which a name is used: `rx.map` for its `map`. */
export function useOf(name: ts.Node): ts.Node {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}

/** The call that calls `callee`, if there is one. */
export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined;
}

/** How a message refers to an expression. */
export function labelOf(node: ts.Node): string {
  const text = (ts.isCallExpression(node) ? node.expression : node).getText().replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** The last name of `name` or `object.name`. */
export function nameOf(expression: ts.Node): ts.MemberName | undefined {
  const node = bare(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name;
  return ts.isMemberName(node) ? node : undefined;
}

/** An expression with the parentheses and type assertions around it. */
export function wrapped(node: ts.Node): ts.Node {
  return bare(node.parent) === bare(node) ? wrapped(node.parent) : node;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

/** The declaration whose name a function or a value goes by. */
export function holderOf(node: ts.Node): ts.Declaration {
  const { parent } = wrapped(node);
  const isHeld =
    ts.isExpression(node) &&
    (ts.isVariableDeclaration(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isExportAssignment(parent));
  return (isHeld ? parent : node) as ts.Declaration;
}

/** `Api.save` for a method, `save` for a function, and nothing for a callback. */
export function titleOf(node: ts.Node): string | undefined {
  const holder = holderOf(node);
  const name = (holder as ts.NamedDeclaration).name?.getText();
  const owner = ts.isClassLike(holder.parent) ? holder.parent.name?.text : undefined;
  return name && owner ? `${owner}.${name}` : name;
}
