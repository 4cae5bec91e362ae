// What one source file holds, by its syntax alone. It outlives a program, so it must not refer to one.
import ts from 'typescript';
import { methodNamed } from './facts/table';
import { bare, nameOf } from './syntax';

/** What is done with a name. A `change` adds to what the name holds, as `list.push(x)` and `table.key = x` do. */
export type Use = 'mention' | 'call' | 'assignment' | 'change' | 'base' | 'member';

export interface Outline {
  readonly calls: ts.CallExpression[];
  readonly classes: ts.ClassLikeDeclaration[];
  readonly typeReferences: ts.TypeReferenceNode[];
  readonly delegations: ts.YieldExpression[];
  readonly modules: ts.StringLiteral[];
  /** Other names that an import or export gives to a name. */
  readonly aliases: Map<string, string[]>;
  readonly names: Record<Use, Map<string, ts.MemberName[]>>;
}

export function byUse<K, V>(): Record<Use, Map<K, V>> {
  return {
    mention: new Map(),
    call: new Map(),
    assignment: new Map(),
    change: new Map(),
    base: new Map(),
    member: new Map(),
  };
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function outline(source: ts.SourceFile): Outline {
  const found: Outline = {
    calls: [],
    classes: [],
    typeReferences: [],
    delegations: [],
    modules: [],
    aliases: new Map(),
    names: byUse(),
  };
  const note = (use: Use, expression: ts.Node | undefined): void => {
    const name = expression && nameOf(expression);
    if (name) append(found.names[use], name.text, name);
  };

  const visit = (node: ts.Node): void => {
    if (ts.isMemberName(node)) return note('mention', node);
    if (ts.isCallOrNewExpression(node)) {
      note('call', node.expression);
      if (ts.isCallExpression(node)) found.calls.push(node);
      const callee = node.expression;
      if (ts.isPropertyAccessExpression(callee) && methodNamed(callee.name.text)?.gives === 'adds')
        note('change', callee.expression);
    } else if (isAssignment(node)) {
      const target = bare(node.left);
      note('assignment', target);
      if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target))
        note('change', target.expression);
    } else if (ts.isClassLike(node)) {
      found.classes.push(node);
    } else if (ts.isHeritageClause(node)) {
      for (const { expression } of node.types) note('base', expression);
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const { name } of node.properties) note('member', name);
    } else if (ts.isTypeReferenceNode(node)) {
      found.typeReferences.push(node);
    } else if (ts.isYieldExpression(node)) {
      if (node.asteriskToken) found.delegations.push(node);
    } else if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
      if (node.propertyName) append(found.aliases, node.propertyName.text, node.name.text);
    } else if (ts.isImportClause(node)) {
      if (node.name) append(found.aliases, 'default', node.name.text);
    } else if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (node.moduleSpecifier && ts.isStringLiteral(node.moduleSpecifier))
        found.modules.push(node.moduleSpecifier);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

const outlines = new WeakMap<ts.SourceFile, Outline>();

export function outlineOf(source: ts.SourceFile): Outline {
  const found = outlines.get(source) ?? outline(source);
  outlines.set(source, found);
  return found;
}
