// A switched name gives a narrower type. That compiles, until it is inferred for something that other code writes
// to: after `let user = of(null)`, a plain Observable no longer fits `user`. This follows a value to such a place.
import ts from 'typescript';
import { failureOf, isStream } from '../analysis/failures';
import type { File } from '../analysis/file';
import type { Origin } from '../analysis/origin';
import {
  branchesOf,
  callOf,
  enclosingFunction,
  hasModifier,
  receiverOf,
  returnedBy,
  useOf,
} from '../analysis/syntax';
import type { FunctionWithBody } from '../analysis/syntax';
import { hasOnlyKnownSources, isKnownAfter, isMaker, isResetter, wouldBeKnown } from './prediction';

const READING_METHODS = /^(subscribe|forEach|toPromise|has.*|includes)$/;
const COPYING_METHODS = /^(map|filter|slice|find|at|flat|flatMap|then|get)$/;

/** RxJS checks no more operators than this. */
const CHECKED_OPERATORS = 9;

class Trail {
  private readonly seen = new Set<ts.Node>();

  /** An operator's type may be exported: it has no failure of its own to show. */
  constructor(
    private readonly file: File,
    private readonly isOperator: boolean,
  ) {}

  /** The place that the type of `node` is pinned to, if there is one. */
  follow(node: ts.Node): ts.Node | undefined {
    if (this.seen.has(node)) return undefined;
    this.seen.add(node);
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      return parent.expression === node ? this.throughMember(parent) : undefined;
    }
    if (ts.isCallOrNewExpression(parent))
      return parent.expression === node ? this.follow(parent) : this.throughCall(parent, node);
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
      return this.throughResult(enclosingFunction(node));
    if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
      return this.throughDeclaration(parent);
    if (ts.isParameter(parent) || ts.isBindingElement(parent))
      return (parent as ts.ParameterDeclaration).type ? undefined : parent.name;
    if (ts.isExportAssignment(parent) || ts.isExportSpecifier(parent))
      return this.isOperator ? undefined : node;
    if (ts.isTypeQueryNode(parent)) return parent;
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      const isAssignment = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
      if (isAssignment) return parent.left === node ? parent.left : undefined;
    }
    if (ts.isAssertionExpression(parent) && !ts.isConstTypeReference(parent.type)) return undefined;
    if (ts.isConditionalExpression(parent) && this.hasUnknown(branchesOf(parent))) return undefined;
    if (ts.isObjectLiteralElement(parent)) return this.follow(parent.parent);
    return ts.isExpression(parent) ? this.follow(parent) : undefined;
  }

  /** Whether one of several alternatives is a stream that stays as wide as it is. */
  private hasUnknown(alternatives: readonly ts.Node[]): boolean {
    const { file } = this;
    return (
      alternatives.length > 1 &&
      alternatives.some((node) => isStream(file.checker, file.typeOf(node)) && !wouldBeKnown(file, node))
    );
  }

  private throughMember(
    access: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  ): ts.Node | undefined {
    const call = callOf(access);
    const name = ts.isPropertyAccessExpression(access) ? access.name.text : '';
    if (!call || !isLibraryMember(this.file, access)) return this.follow(access);
    if (name === 'pipe') return this.throughPipe(call, 0);
    if (READING_METHODS.test(name)) return undefined;
    // As `push`, `next` or `mockReturnValue` would.
    const mayWrite = !COPYING_METHODS.test(name) && call.arguments.length > 0;
    return mayWrite ? (this.isLooselyTyped(call) ? undefined : access) : this.follow(call);
  }

  private isLooselyTyped(call: ts.CallExpression): boolean {
    const signature = this.file.checker.getResolvedSignature(call);
    return !signature?.declaration || !!signature.declaration.typeParameters;
  }

  /** Follows a failure that is known before the step at `start`. */
  private throughPipe(pipe: ts.CallExpression, start: number): ts.Node | undefined {
    const steps = pipe.arguments;
    if (start === 0 && (steps.length > CHECKED_OPERATORS || steps.some(ts.isSpreadElement)))
      return pipe.expression;
    const survives = steps
      .slice(start)
      .every((step) => !isResetter(this.file.knownCall(step)) && isKnownAfter(this.file, step, true));
    return survives ? new Trail(this.file, false).after(this.seen).follow(pipe) : undefined;
  }

  private after(seen: ReadonlySet<ts.Node>): this {
    for (const node of seen) this.seen.add(node);
    return this;
  }

  private throughCall(call: ts.CallExpression | ts.NewExpression, argument: ts.Node): ts.Node | undefined {
    const { file } = this;
    const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
    const known = file.knownCall(call);
    const upstream = known ? undefined : receiverOf(call, 'pipe');
    if (upstream && ts.isCallExpression(call)) {
      const steps = call.arguments.slice(0, index + 1);
      const isKnown = steps.reduce(
        (before, step) => isKnownAfter(file, step, before),
        wouldBeKnown(file, upstream),
      );
      return isKnown ? this.throughPipe(call, index + 1) : undefined;
    }
    if (known) {
      if (/^(scan|reduce)$/.test(known.name)) return call.expression;
      return /ValueFrom$|^(isObservable|tap|sink)$/.test(known.name) ? undefined : this.follow(call);
    }
    const captures = capturesOf(file, call, index);
    return captures > 1 ? call.expression : captures === 1 ? this.follow(call) : undefined;
  }

  private throughResult(owner: FunctionWithBody | undefined): ts.Node | undefined {
    if (!owner || owner.type || this.hasUnknown(returnedBy(owner))) return undefined;
    if (ts.isExpression(owner)) return this.follow(owner);
    return ts.isObjectLiteralExpression(owner.parent)
      ? this.follow(owner.parent)
      : this.throughDeclaration(owner);
  }

  private throughDeclaration(
    declaration: ts.VariableDeclaration | ts.PropertyDeclaration | FunctionWithBody,
  ): ts.Node | undefined {
    const { name, type } = declaration;
    if (type) return undefined;
    if (!name || !ts.isMemberName(name)) return name ?? declaration;
    if (isOpenToOthers(this.file, declaration, name) && !this.isOperator) return name;
    for (const reference of this.file.referencesTo(name)) {
      const pinned = this.follow(useOf(reference));
      if (pinned) return pinned;
    }
    return undefined;
  }
}

/** Whether other code may mock, override or copy a declaration without a reference that shows here. */
function isOpenToOthers(file: File, declaration: ts.Declaration, name: ts.MemberName): boolean {
  const isExported = (node: ts.NamedDeclaration): boolean =>
    !node.name ||
    hasModifier(node, ts.ModifierFlags.Export) ||
    file
      .referencesTo(node.name as ts.Identifier)
      .some(({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent));
  // Other files need not be in this program, so they are not searched.
  if (!ts.isClassElement(declaration)) return isExported(declaration);
  if (ts.isPrivateIdentifier(name) || hasModifier(declaration, ts.ModifierFlags.Private)) return false;
  const owner = declaration.parent as ts.ClassLikeDeclaration;
  if (
    isExported(owner) ||
    [`'${name.text}'`, `"${name.text}"`].some((spied) => file.source.text.includes(spied))
  )
    return true;
  // As a type or a base class, it sets what other objects must fit.
  return file
    .referencesTo(owner.name as ts.Identifier)
    .some(({ parent }) => ts.isExpressionWithTypeArguments(parent) || isMockType(parent));
}

/** Whether a class is named as the type of something that is not made by `new` or injected. */
function isMockType(node: ts.Node): boolean {
  if (!ts.isTypeReferenceNode(node)) return false;
  const { parent } = node;
  return !ts.isParameter(parent) && !(ts.isVariableDeclaration(parent) && !parent.initializer);
}

/** Whether a member is declared with its own type, and is no part of the value that is being followed. */
function isLibraryMember(file: File, access: ts.Node): boolean {
  const declaration = file.checker.getSymbolAtLocation(access)?.declarations?.[0];
  return (
    !declaration ||
    !ts.isObjectLiteralElement(declaration) ||
    !ts.isObjectLiteralExpression(declaration.parent)
  );
}

/** In how many parameters of a call there is a type parameter that takes the whole type of one argument. */
function capturesOf(file: File, call: ts.CallExpression | ts.NewExpression, index: number): number {
  const declaration = call.typeArguments ? undefined : file.checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return 0;
  const owner = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  const names = (owner.typeParameters ?? []).map(({ name }) => name.text);
  const mentioned = (node: ts.Node | undefined): string[] => {
    if (!node) return [];
    if (ts.isTypeReferenceNode(node)) {
      const name = node.typeName.getText();
      if (names.includes(name)) return [name];
      // Such a parameter takes only the output.
      if (/Observable|Subscribable|OperatorFunction/.test(name)) return [];
    }
    const found: string[] = [];
    ts.forEachChild(node, (child) => void found.push(...mentioned(child)));
    return found;
  };
  const { parameters } = declaration;
  const typeAt = (position: number): ts.Node | undefined =>
    parameters[Math.min(position, parameters.length - 1)]?.type;
  const captured = mentioned(typeAt(index));
  return (call.arguments ?? []).filter((_, position) =>
    mentioned(typeAt(position)).some((name) => captured.includes(name)),
  ).length;
}

/** Where the narrower type of a switched name would be pinned, given one use of that name. */
export function pinOf(file: File, origin: Origin, use: ts.Node): ts.Node | undefined {
  const call = callOf(use);
  const known = call && { ...origin, node: call };
  const value = call ?? use;
  const isOperator =
    !isMaker(origin) && !isStream(file.checker, file.typeOf(value)) && origin.name !== 'partition';
  if (isOperator) {
    const upstream = receiverOf(value.parent, 'pipe');
    // In a pipe, an operator that only hands on a failure is not what makes it known, unless it is known already.
    const handsOn =
      upstream && !isResetter(origin) && !Array.isArray(failureOf(file.checker, file.typeOf(upstream)));
    return handsOn ? undefined : new Trail(file, true).follow(value);
  }
  const isKnown = !known || isMaker(origin) || hasOnlyKnownSources(file, known);
  return isKnown ? new Trail(file, false).follow(value) : undefined;
}
