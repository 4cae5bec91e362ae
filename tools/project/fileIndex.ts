// An index of one source file, built from its syntax alone. It is reused by later programs, so it must not refer to a
// program.
import ts from 'typescript';
import { findMethodModel } from '../models/registry';
import { appendTo, memoizeWeakly } from './collections';
import { isAssignment, lastNameOf, unwrapExpression } from './syntax';

/**
 * How a name is used. A `'mutation'` adds to the object that the name holds, as `list.push(x)` and `table.key = x`
 * do.
 */
export type UseKind = (typeof USE_KINDS)[number];
const USE_KINDS = ['mention', 'call', 'assignment', 'mutation', 'base', 'member'] as const;

export interface FileIndex {
  readonly calls: ts.CallExpression[];
  readonly classes: ts.ClassLikeDeclaration[];
  readonly typeReferences: ts.TypeReferenceNode[];
  readonly awaits: ts.AwaitExpression[];
  readonly yieldStars: ts.YieldExpression[];
  readonly modules: ts.StringLiteral[];
  /** Other names that an import or export gives to a name. */
  readonly aliases: Map<string, string[]>;
  readonly names: Record<UseKind, Map<string, ts.MemberName[]>>;
}

function buildFileIndex(source: ts.SourceFile): FileIndex {
  const found: FileIndex = {
    calls: [],
    classes: [],
    typeReferences: [],
    awaits: [],
    yieldStars: [],
    modules: [],
    aliases: new Map(),
    names: Object.fromEntries(USE_KINDS.map((use) => [use, new Map()])) as FileIndex['names'],
  };
  const note = (use: UseKind, expression: ts.Node | undefined): void => {
    const name = expression && lastNameOf(expression);
    if (name) appendTo(found.names[use], name.text, name);
  };

  const visit = (node: ts.Node): void => {
    if (ts.isMemberName(node)) return note('mention', node);
    if (ts.isCallOrNewExpression(node)) {
      note('call', node.expression);
      if (ts.isCallExpression(node)) found.calls.push(node);
      const callee = node.expression;
      if (ts.isPropertyAccessExpression(callee) && findMethodModel(callee.name.text)?.listResult === 'adds')
        note('mutation', callee.expression);
    } else if (isAssignment(node)) {
      const target = unwrapExpression(node.left);
      note('assignment', target);
      if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target))
        note('mutation', target.expression);
    } else if (ts.isClassLike(node)) {
      found.classes.push(node);
    } else if (ts.isHeritageClause(node)) {
      for (const { expression } of node.types) note('base', expression);
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const { name } of node.properties) note('member', name);
    } else if (ts.isTypeReferenceNode(node)) {
      found.typeReferences.push(node);
    } else if (ts.isAwaitExpression(node)) {
      found.awaits.push(node);
    } else if (ts.isYieldExpression(node)) {
      if (node.asteriskToken) found.yieldStars.push(node);
    } else if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      if (node.propertyName) appendTo(found.aliases, node.propertyName.text, node.name.text);
    } else if (ts.isImportClause(node)) {
      if (node.name) appendTo(found.aliases, 'default', node.name.text);
    } else if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (node.moduleSpecifier && ts.isStringLiteral(node.moduleSpecifier))
        found.modules.push(node.moduleSpecifier);
    }
  };

  // A long chain of operators in generated code nests too deeply for a recursive walk.
  const pending: ts.Node[] = [source];
  const children: ts.Node[] = [];
  const addChild = (child: ts.Node): void => void children.push(child);
  for (let node; (node = pending.pop());) {
    visit(node);
    ts.forEachChild(node, addChild);
    while (children.length > 0) pending.push(children.pop() as ts.Node);
  }
  return found;
}

export const fileIndexOf = memoizeWeakly(buildFileIndex);

/** Every identifier in a file that has one of these texts, whichever declaration it refers to. */
export function mentionsIn(source: ts.SourceFile, texts: readonly string[]): ts.MemberName[] {
  return texts.flatMap((text) => fileIndexOf(source).names.mention.get(text) ?? []);
}
