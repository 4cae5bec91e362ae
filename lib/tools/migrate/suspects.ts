// Which changes an error may come from, the likeliest first. This only orders the trials: the compiler decides.
import ts from 'typescript';
import { resolve } from '../analysis/origin';
import { isAssignment } from '../analysis/outline';
import { isOwnFile } from '../analysis/project';
import { isFunctionWithBody, receiverOf, returnedBy, wrapped } from '../analysis/syntax';
import { nodeAt } from './draft';
import type { Draft } from './draft';
import type { Proposal } from './proposals';

const MOST_NODES = 60;

/** The call that a function is an argument of, perhaps as a member of an object. */
function callAround(callback: ts.Node): ts.CallExpression | undefined {
  const member = ts.isPropertyAssignment(callback.parent) ? callback.parent : callback;
  const { parent } = ts.isObjectLiteralElement(member) ? member.parent : wrapped(callback);
  return ts.isCallExpression(parent) ? parent : undefined;
}

function parameterFor(checker: ts.TypeChecker, call: ts.NewExpression, argument: ts.Node): ts.Node[] {
  const position = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
  return checker
    .getTypeAtLocation(call.expression)
    .getConstructSignatures()
    .flatMap(({ parameters }) => parameters[position]?.valueDeclaration ?? []);
}

function membersAt(checker: ts.TypeChecker, node: ts.Node): ts.Node[] {
  return checker
    .getTypeAtLocation(node)
    .getProperties()
    .flatMap(({ valueDeclaration }) => valueDeclaration ?? []);
}

/** What decides the type that is expected around `start`, and then all of its statement. */
function surroundings(checker: ts.TypeChecker, start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const parameter = ts.findAncestor(start, (node) =>
    ts.isStatement(node) ? 'quit' : ts.isPropertyAccessExpression(node) || ts.isParameter(node),
  );
  // A handler that reads its error has that type from its operator.
  const subject =
    parameter && ts.isPropertyAccessExpression(parameter)
      ? checker.getSymbolAtLocation(parameter.expression)?.valueDeclaration
      : parameter;
  if (subject && ts.isParameter(subject)) found.push(subject);
  const whole = ts.findAncestor(start, (node) => ts.isStatement(node) || ts.isClassElement(node)) ?? start;
  for (let node = start; node !== whole; node = node.parent) {
    const { parent } = node;
    if (ts.isCallOrNewExpression(parent) && !receiverOf(parent, 'pipe')) found.push(parent.expression);
    if (ts.isNewExpression(parent)) found.push(...parameterFor(checker, parent, node));
    if (ts.isAssertionExpression(parent)) found.push(...membersAt(checker, parent));
    if (isAssignment(parent)) found.push(parent.left);
    if (ts.isVariableDeclaration(parent) && parent.type) found.push(parent);
  }
  const owner = ts.isClassElement(whole)
    ? whole
    : ts.isReturnStatement(whole)
      ? ts.findAncestor(whole, isFunctionWithBody)
      : undefined;
  return [...found, ...(owner ? [owner] : []), whole];
}

/** The members of the same name in the bases of its class. */
function inheritedBy(checker: ts.TypeChecker, member: ts.Node): ts.Declaration[] {
  if (!ts.isClassElement(member) || !ts.isClassLike(member.parent) || !member.name) return [];
  const name = member.name.getText();
  const bases = member.parent.heritageClauses?.flatMap(({ types }) => [...types]) ?? [];
  return bases.flatMap((base) => checker.getTypeAtLocation(base).getProperty(name)?.declarations ?? []);
}

export function suspectsOf(draft: Draft, program: ts.Program, file: string, position: number): Proposal[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file) as ts.SourceFile;
  const start = nodeAt(source, position);
  const suspects = new Set<Proposal>();
  const queue = new Set<ts.Node>();

  const declared = (declaration: ts.Node): void => {
    if (!isOwnFile(declaration.getSourceFile())) return;
    for (const proposal of draft.proposalsAt(declaration)) suspects.add(proposal);
    const { type, initializer } = declaration as ts.VariableDeclaration;
    if (type) queue.add(type);
    else if (isFunctionWithBody(declaration)) returnedBy(declaration).forEach((result) => queue.add(result));
    else if (initializer) queue.add(initializer);
    else if (ts.isParameter(declaration)) mention(callAround(declaration.parent)?.expression);
    if (ts.isFunctionLike(declaration))
      for (const one of declaration.parameters) queue.add(one.type ?? one.initializer ?? one.name);
  };
  const mention = (node: ts.Node | undefined): void => {
    if (!node) return;
    if (ts.isMemberName(node)) {
      const local = checker.getSymbolAtLocation(node)?.declarations?.[0];
      if (local && (ts.isImportSpecifier(local) || ts.isNamespaceImport(local))) declared(local);
      const declarations = resolve(checker, node)?.declarations ?? [];
      for (const one of declarations)
        if (!ts.isClassLike(one) && !ts.isSourceFile(one) && one !== node.parent) declared(one);
      return;
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      draft.proposalsAt(node).forEach((one) => suspects.add(one));
    // As in `spyOn(service, 'load')`.
    const [target, name] = ts.isCallExpression(node) ? node.arguments : [];
    if (name && ts.isStringLiteralLike(name))
      checker.getTypeAtLocation(target).getProperty(name.text)?.declarations?.forEach(declared);
    // The last name of a chain, and the last step of a pipe, have the most to do with its type.
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    (ts.isPropertyAccessExpression(node) || receiverOf(node, 'pipe') ? children.reverse() : children).forEach(
      mention,
    );
  };

  for (const root of surroundings(checker, start)) {
    if (isFunctionWithBody(root) && ts.isExpression(root)) declared(root);
    if (ts.isExpression(root) || ts.isStatement(root)) mention(root);
    else [...(start.parent === root ? inheritedBy(checker, root) : []), root].forEach(declared);
    // What is expected counts for more than anything else in the statement, however far away it is declared.
    for (const node of queue) if (suspects.size === 0 && queue.size < MOST_NODES) mention(node);
  }
  // An override may need its class to extend a wider base.
  if (ts.isClassElement(start.parent))
    draft.proposalsAt(start.parent.parent).forEach((one) => suspects.add(one));
  for (const node of queue) if (queue.size < MOST_NODES) mention(node);
  return [...suspects];
}
