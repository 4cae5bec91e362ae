import ts from 'typescript';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isFunctionWithBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

export type ClassOrInterface = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

export function isClassOrInterface(node: ts.Node): node is ClassOrInterface {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

/** Whether it declares a name in a scope: a variable, a parameter or a function, as opposed to a member. */
export function isVariableLike(node: ts.Node): boolean {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isParameter(node) ||
    ts.isFunctionDeclaration(node)
  );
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
export function unwrapExpression(node: ts.Node): ts.Node {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapped ? unwrapExpression(node.expression) : node;
}

/** The branches of a conditional expression, however deeply nested. Any other expression is its own only branch. */
export function branchesOf(node: ts.Node): ts.Node[] {
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

export function returnedExpressions({ body }: FunctionWithBody): ts.Node[] {
  if (!ts.isBlock(body)) return branchesOf(body);
  return nodesIn(body, ts.isFunctionLike)
    .filter(ts.isReturnStatement)
    .flatMap(({ expression }) => (expression ? branchesOf(expression) : []));
}

/** The members of an object or array literal. Any other argument is its own only part. */
export function argumentParts(argument: ts.Node): ts.Node[] {
  const node = unwrapExpression(argument);
  if (ts.isArrayLiteralExpression(node)) return [...node.elements];
  return ts.isObjectLiteralExpression(node) ? node.properties.map(valueOfMember) : [argument];
}

/** What gives a member of an object literal its value. For a method, that is the method itself. */
export function valueOfMember(member: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(member)) return member.initializer;
  return ts.isShorthandPropertyAssignment(member) ? member.name : member;
}

/** The value of a property of an object literal. Any other node has none. */
export function propertyOfLiteral(node: ts.Node | undefined, key: string): ts.Expression | undefined {
  const properties =
    node && ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];
  return properties.find(({ name }) => (name as ts.Identifier).text === key)?.initializer;
}

/** The text of a string literal. Any other node has none. */
export function stringOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The object of a call such as `object.method()`. */
export function receiverOf(node: ts.Node, method: string): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return node.expression.name.text === method ? node.expression.expression : undefined;
}

/** The whole expression in which a name is used. For the `map` of `rx.map`, that is `rx.map`. */
export function referenceOf(name: ts.Node): ts.Node {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}

export function isThisOrSuper({ kind }: ts.Node): boolean {
  return kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;
}

export function isMemberOfThis(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

/** What a call calls. Any other node stands for itself. */
export function calleeOf(node: ts.Node): ts.Node {
  return ts.isCallExpression(node) ? node.expression : node;
}

/** Whether it is a call of a function or a method with one of these names. */
export function isCallOf(node: ts.Node, names: readonly string[]): boolean {
  return ts.isCallExpression(node) && names.includes(lastNameOf(node.expression)?.text ?? '');
}

/** The expressions of a node's decorators, such as `Input()`. */
export function decoratorsOf(node: ts.Node): ts.Expression[] {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(({ expression }) => expression);
}

/** The call that calls `callee`, if there is one. */
export function callWithCallee(callee: ts.Node): ts.CallExpression | undefined {
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined;
}

/** How a message refers to an expression. */
export function shortLabel(node: ts.Node): string {
  const text = (ts.isCallExpression(node) ? node.expression : node).getText().replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** The last name of `name` or `object.name`. */
export function lastNameOf(expression: ts.Node): ts.MemberName | undefined {
  const node = unwrapExpression(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name;
  return ts.isMemberName(node) ? node : undefined;
}

/** An expression with the parentheses and type assertions around it. */
export function withWrappers(node: ts.Node): ts.Node {
  return unwrapExpression(node.parent) === unwrapExpression(node) ? withWrappers(node.parent) : node;
}

/** The expression in which a name is used, with its owner and its wrappers. For `rows`, that may be `this.rows!`. */
export function useOf(name: ts.Node): ts.Node {
  return withWrappers(referenceOf(name));
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

/** The declaration that gives a function or a value its name, such as the variable that it initializes. */
export function namingDeclaration(node: ts.Node): ts.Declaration {
  const { parent } = withWrappers(node);
  const isHeld =
    ts.isExpression(node) &&
    (ts.isVariableDeclaration(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isExportAssignment(parent));
  return (isHeld ? parent : node) as ts.Declaration;
}

/** The name of the variable, field or parameter that an expression initializes, or that it is assigned to. */
export function holderNameOf(node: ts.Node): ts.Node | undefined {
  const whole = withWrappers(node);
  const { parent } = whole;
  if (isAssignment(parent) && parent.right === whole) return lastNameOf(parent.left);
  if (ts.isParameter(parent) && parent.initializer === whole) return parent.name;
  const holder = namingDeclaration(node);
  return holder === node ? undefined : ts.getNameOfDeclaration(holder);
}

/** The name to show: `Api.save` for a method, `save` for a function, and `undefined` for an anonymous callback. */
export function qualifiedNameOf(node: ts.Node): string | undefined {
  const holder = namingDeclaration(node);
  const name = (holder as ts.NamedDeclaration).name?.getText();
  const owner = ts.isClassLike(holder.parent) ? holder.parent.name?.text : undefined;
  return name && owner ? `${owner}.${name}` : name;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether it is an `&&`, an `||` or a `??`, which may skip its right operand. */
export function isShortCircuit(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    ['&&', '||', '??'].includes(ts.tokenToString(node.operatorToken.kind) ?? '')
  );
}

export type CallOrNew = ts.CallExpression | ts.NewExpression;

/** The position of a parameter among the arguments. */
export function parameterIndex(parameter: ts.ParameterDeclaration): number {
  const { parameters } = parameter.parent;
  return parameters.indexOf(parameter) - (parameters[0].name.getText() === 'this' ? 1 : 0);
}

/** The `catch` clause in the same function that receives what `node` throws. */
export function enclosingCatch(node: ts.Node): ts.CatchClause | undefined {
  const block = ts.findAncestor(node, (node) =>
    ts.isFunctionLike(node) || ts.isSourceFile(node)
      ? 'quit'
      : ts.isTryStatement(node.parent) && node.parent.tryBlock === node && !!node.parent.catchClause,
  );
  return (block?.parent as ts.TryStatement | undefined)?.catchClause;
}

/** The innermost node at a position. */
export function innermostNodeAt(source: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = source;
  for (
    let child: ts.Node | undefined = node;
    child;
    child = ts.forEachChild(node, (node) => (node.pos <= position && position < node.end ? node : undefined))
  )
    node = child;
  return node;
}

/** The function that a declaration is, or that it is initialized with. */
export function functionOf(declaration: ts.Node | undefined): FunctionWithBody | undefined {
  const initializer = (declaration as ts.HasExpressionInitializer | undefined)?.initializer;
  const node = initializer ? unwrapExpression(initializer) : declaration;
  return node && isFunctionWithBody(node) ? node : undefined;
}

/** Whether `node` or anything in it passes `test`. The search does not enter the nodes that `skips` selects. */
export function hasDescendant(
  node: ts.Node,
  test: (node: ts.Node) => boolean,
  skips: (node: ts.Node) => boolean = () => false,
): boolean {
  return test(node) || !!ts.forEachChild(node, (child) => !skips(child) && hasDescendant(child, test, skips));
}

/** Lists `node` and all that is in it, in the order of the text. It leaves out the nodes that `skips` selects. */
export function nodesIn(node: ts.Node, skips?: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const collect = (inner: ts.Node): boolean => {
    found.push(inner);
    return false; // Nothing counts as a match, so the search visits every node.
  };
  hasDescendant(node, collect, skips);
  return found;
}
