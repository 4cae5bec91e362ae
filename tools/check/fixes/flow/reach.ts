// Finds all the code that a piece of code may run. A function counts as run as soon as it is mentioned, so that one which
// is handed on, as to `setTimeout`, is followed like one that is called.
import ts from 'typescript';
import { isRequest } from '../../../models/model';
import {
  constructorOf,
  implementationsOf,
  inheritanceChain,
  membersNamed,
} from '../../../project/classHierarchy';
import { memoizeFor, reachableFrom } from '../../../project/collections';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { isProjectFile } from '../../../project/projectFiles';
import { resolveSymbol } from '../../../project/symbols';
import {
  callWithCallee,
  enclosingFunction,
  hasModifier,
  isClassOrInterface,
  isFunctionWithBody,
  namingDeclaration,
  parameterIndex,
  referenceOf,
  useOf,
} from '../../../project/syntax';
import { isObservableType } from '../../../project/types';

/** Whether a declaration stands for code that is not in the project: that of a library, or what `declare` announces. */
export function isExternal(declaration: ts.Node): boolean {
  const isAmbient = (node: ts.Node): boolean => hasModifier(node as ts.Declaration, ts.ModifierFlags.Ambient);
  return !isProjectFile(declaration.getSourceFile()) || !!ts.findAncestor(declaration, isAmbient);
}

export function isFunction(checker: ts.TypeChecker, node: ts.Node): boolean {
  return checker.getTypeAtLocation(node).getNonNullableType().getCallSignatures().length > 0;
}

/** A member, and those that override or implement it. */
function withOverrides(project: Project, declaration: ts.Declaration, name: string): ts.Declaration[] {
  const { parent } = declaration;
  const classes = isClassOrInterface(parent) ? implementationsOf(project, parent) : [];
  const literals = ts.isTypeElement(declaration) ? project.uses('member', declaration) : [];
  return [
    declaration,
    ...classes.flatMap((one) => inheritanceChain(project, one)).flatMap((one) => membersNamed(one, name)),
    ...literals.map((member) => member.parent as ts.Declaration),
  ];
}

function constructionOf(project: Project, owner: ts.ClassLikeDeclaration): ts.Node[] {
  return inheritanceChain(project, owner).flatMap((one) => [
    ...one.members.filter(ts.isPropertyDeclaration).flatMap(({ initializer }) => initializer ?? []),
    ...[constructorOf(one) ?? []].flat(),
  ]);
}

/** The expressions that are stored in a variable, a property or a parameter. */
export function valuesOf(project: Project, holder: ts.Declaration): ts.Node[] {
  const initial = ts.isShorthandPropertyAssignment(holder)
    ? holder.name
    : (holder as ts.HasExpressionInitializer).initializer;
  const calls = ts.isParameter(holder) ? project.uses('call', namingDeclaration(holder.parent)) : [];
  const passed = calls.flatMap(
    (name) =>
      callWithCallee(referenceOf(name))?.arguments[parameterIndex(holder as ts.ParameterDeclaration)] ?? [],
  );
  return [
    ...(initial ? [initial] : []),
    ...passed,
    ...project.assignmentsTo(holder).map(({ right }) => right),
  ];
}

function findDefinitions(project: Project, name: ts.MemberName): ts.Node[] | undefined {
  const { checker } = project;
  const reference = useOf(name);
  const isInCall = ts.isCallOrNewExpression(reference.parent);
  const isCalled = isInCall && (reference.parent as ts.CallExpression).expression === reference;
  const declarations = resolveSymbol(checker, name)?.declarations ?? [];
  if (declarations.length === 0)
    return !isCalled || name.text in String.prototype || name.text in Array.prototype ? [] : undefined;
  const own = declarations.filter((one) => !isExternal(one) && !ts.isSourceFile(one));
  if (own.length === 0) return [];

  const type = checker.getTypeAtLocation(name).getNonNullableType();
  const isCode = isCalled || isFunction(checker, name);
  const isFromElsewhere = (one: ts.Node): boolean =>
    ts.isParameter(one) ||
    ts.isBindingElement(one) ||
    (ts.isPropertyDeclaration(one) && !!ts.getDecorators(one));
  const all = own.flatMap((one) => withOverrides(project, one, name.text));
  if (isCode && all.some(isFromElsewhere)) return undefined;
  const definitions = all.flatMap((one) => {
    if (isFunctionWithBody(one)) return [one];
    if (ts.isClassLike(one)) return isCalled ? [one.name ?? [], constructionOf(project, one)].flat() : [];
    // A local boolean may stand for a condition, and an object that is handed on may have callbacks.
    const isCondition =
      type.flags & ts.TypeFlags.BooleanLike && ts.isVariableDeclaration(one) && enclosingFunction(one);
    if (isCode || isCondition || isObservableType(checker, type)) return valuesOf(project, one);
    return isInCall ? valuesOf(project, one).filter(ts.isObjectLiteralExpression) : [];
  });
  return isCode && definitions.length === 0 ? undefined : definitions;
}

/** The code that a name stands for. It is `undefined` for a function that comes from where it cannot be followed. */
export const definitionsOf = memoizeFor(findDefinitions);

export class Reach {
  /** Each name, call and `throw` that is reached, with the one in the starting code that leads to it. */
  readonly nodes = new Map<ts.Node, ts.Node>();
  /** The functions that could not be followed. */
  readonly unknown: ts.Node[] = [];
  private readonly entered = new Set<ts.Node>();

  constructor(
    private readonly project: Project,
    roots: readonly ts.Node[],
  ) {
    this.add(roots);
  }

  get names(): ts.MemberName[] {
    return [...this.nodes.keys()].filter(ts.isMemberName);
  }

  get calls(): ts.CallExpression[] {
    return [...this.nodes.keys()].filter(ts.isCallExpression);
  }

  /** One of the calls that send a request. */
  get request(): ts.Node | undefined {
    return this.calls.find((call) => isRequest(modelAt(this.project.checker, call) ?? { kind: 'other' }));
  }

  get functions(): ts.Node[] {
    return [...this.entered].filter(isFunctionWithBody);
  }

  add(roots: readonly ts.Node[], start?: ts.Node): void {
    const pending = roots.map((root): [ts.Node, ts.Node | undefined] => [root, start]);
    for (const [node, from] of pending) {
      if (this.entered.has(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)))
        continue;
      this.entered.add(node);
      const isDeclared = (node.parent as ts.NamedDeclaration).name === node && referenceOf(node) === node;
      if (isDeclared && !ts.isShorthandPropertyAssignment(node.parent) && ts.isMemberName(node)) continue;
      if (ts.isMemberName(node) || ts.isCallOrNewExpression(node) || ts.isThrowStatement(node))
        this.nodes.set(node, from ?? node);
      if (ts.isCallExpression(node) && ts.isElementAccessExpression(node.expression)) this.unknown.push(node);
      if (!ts.isMemberName(node)) {
        ts.forEachChild(node, (child) => void pending.push([child, from]));
        continue;
      }
      const definitions = definitionsOf(this.project, node);
      if (!definitions) this.unknown.push(node);
      for (const definition of definitions ?? []) pending.push([definition, from ?? node]);
    }
  }
}

/** The other direction: a node, the mentions of the function around it, those of the functions around these, and so on. */
export function sitesLeadingTo(project: Project, node: ts.Node): ts.Node[] {
  return reachableFrom([node], (site) => {
    const owner = enclosingFunction(site);
    if (!owner) return [];
    const isValue = ts.isExpression(owner) || ts.isObjectLiteralExpression(owner.parent);
    const holder = namingDeclaration(owner);
    const mentions = project.uses('mention', holder).filter(({ parent }) => parent !== holder);
    return isValue ? [owner, ...mentions] : mentions;
  });
}
