// Lists the changes that may have caused a compile error, the likeliest first. This only orders the trials of the
// rollback, in which the compiler has the last word.
import ts from 'typescript';
import { fileIndexOf } from '../../project/fileIndex';
import { isProjectFile } from '../../project/projectFiles';
import { resolveSymbol } from '../../project/symbols';
import {
  innermostNodeAt,
  isAssignment,
  isFunctionWithBody,
  receiverOf,
  returnedExpressions,
  withWrappers,
} from '../../project/syntax';
import type { Draft } from '../draft';
import type { Proposal } from '../proposals';
import type { NewDiagnostic } from './diagnosticsChecker';

const MAX_SEARCHED_NODES = 60;

/** The call that a function is an argument of, perhaps as a member of an object. */
function callAround(callback: ts.Node): ts.CallExpression | undefined {
  const member = ts.isPropertyAssignment(callback.parent) ? callback.parent : callback;
  const { parent } = ts.isObjectLiteralElement(member) ? member.parent : withWrappers(callback);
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

/** The nodes that decide which type is expected at `start`, followed by the whole statement. */
function typeContextOf(checker: ts.TypeChecker, start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const parameter = ts.findAncestor(start, (node) =>
    ts.isStatement(node) ? 'quit' : ts.isPropertyAccessExpression(node) || ts.isParameter(node),
  );
  // The type of a handler's error parameter comes from the operator that the handler is passed to.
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
function overriddenMembers(checker: ts.TypeChecker, member: ts.Node): ts.Declaration[] {
  if (!ts.isClassElement(member) || !ts.isClassLike(member.parent) || !member.name) return [];
  const name = member.name.getText();
  const bases = member.parent.heritageClauses?.flatMap(({ types }) => [...types]) ?? [];
  return bases.flatMap((base) => checker.getTypeAtLocation(base).getProperty(name)?.declarations ?? []);
}

/** The members of a file's components that a template names. The one that it names last comes first. */
function membersNamedIn(source: ts.SourceFile, templateText: string): ts.Node[] {
  const names = fileIndexOf(source).classes.flatMap(({ members }) =>
    members.flatMap(({ name }) => name ?? []),
  );
  const words = [...new Set(templateText.match(/[\p{ID_Continue}$]+/gu)?.reverse())];
  return words.flatMap((word) => names.filter((name) => name.getText() === word));
}

export function rankSuspects(
  draft: Draft,
  program: ts.Program,
  { file, position, templateText }: NewDiagnostic,
): Proposal[] {
  const source = program.getSourceFile(file) as ts.SourceFile;
  const starts = templateText ? membersNamedIn(source, templateText) : [innermostNodeAt(source, position)];
  return [...new Set(starts.flatMap((start) => suspectsAt(draft, program.getTypeChecker(), start)))];
}

function suspectsAt(draft: Draft, checker: ts.TypeChecker, start: ts.Node): Proposal[] {
  const suspects = new Set<Proposal>();
  const queue = new Set<ts.Node>();

  const declared = (declaration: ts.Node): void => {
    if (!isProjectFile(declaration.getSourceFile())) return;
    for (const proposal of draft.proposalsAt(declaration)) suspects.add(proposal);
    const { type, initializer } = declaration as ts.VariableDeclaration;
    if (type) queue.add(type);
    else if (isFunctionWithBody(declaration))
      returnedExpressions(declaration).forEach((result) => queue.add(result));
    else if (initializer) queue.add(initializer);
    else if (ts.isParameter(declaration)) mention(callAround(declaration.parent)?.expression);
    if (ts.isFunctionLike(declaration))
      for (const parameter of declaration.parameters)
        queue.add(parameter.type ?? parameter.initializer ?? parameter.name);
  };
  const mention = (node: ts.Node | undefined): void => {
    if (!node) return;
    if (ts.isExpression(node)) for (const proposal of draft.proposalsAt(node)) suspects.add(proposal);
    if (ts.isMemberName(node)) {
      const local = checker.getSymbolAtLocation(node)?.declarations?.[0];
      if (local && (ts.isImportSpecifier(local) || ts.isNamespaceImport(local))) declared(local);
      const declarations = resolveSymbol(checker, node)?.declarations ?? [];
      for (const declaration of declarations)
        if (!ts.isClassLike(declaration) && !ts.isSourceFile(declaration) && declaration !== node.parent)
          declared(declaration);
      return;
    }
    // A string may name a member, as in `spyOn(service, 'load')`.
    const [target, name] = ts.isCallExpression(node) ? node.arguments : [];
    if (name && ts.isStringLiteralLike(name))
      checker.getTypeAtLocation(target).getProperty(name.text)?.declarations?.forEach(declared);
    // The last name of a chain, and the last operator of a pipe, have the most influence on its type.
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    (ts.isPropertyAccessExpression(node) || receiverOf(node, 'pipe') ? children.reverse() : children).forEach(
      mention,
    );
  };

  for (const root of typeContextOf(checker, start)) {
    if (isFunctionWithBody(root) && ts.isExpression(root)) declared(root);
    if (ts.isExpression(root) || ts.isStatement(root)) mention(root);
    else [...(start.parent === root ? overriddenMembers(checker, root) : []), root].forEach(declared);
    // The expected type ranks above everything else in the statement, however far away it is declared.
    for (const node of queue) if (suspects.size === 0 && queue.size < MAX_SEARCHED_NODES) mention(node);
  }
  // An override may fit once its class passes `unknown` for the failure type parameter of its base.
  if (ts.isClassElement(start.parent))
    draft.proposalsAt(start.parent.parent).forEach((proposal) => suspects.add(proposal));
  for (const node of queue) if (queue.size < MAX_SEARCHED_NODES) mention(node);
  return [...suspects];
}
