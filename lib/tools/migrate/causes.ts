// What keeps the failure of a stream unknown.
import ts from 'typescript';
import { failureAfter, failureOf, isLoose, resultOf } from '../analysis/failures';
import { knownSymbol, resolve } from '../analysis/origin';
import { isOwnFile, Project } from '../analysis/project';
import {
  bare,
  branchesOf,
  isFunctionWithBody,
  labelOf,
  nameOf,
  partsOf,
  receiverOf,
  returnedBy,
} from '../analysis/syntax';
import { valuesOf } from './annotations';
import type { Draft } from './draft';
import type { Proposal } from './proposals';

export type Cause =
  | { readonly kind: 'held'; readonly proposal: Proposal }
  | {
      readonly kind:
        'source' | 'promise' | 'operator' | 'parameter' | 'declared' | 'opened' | 'loose' | 'failure';
      readonly name: string;
      readonly node: ts.Node;
    };

export class Causes {
  private readonly project: Project;
  private readonly checker: ts.TypeChecker;
  private readonly known = new Map<ts.Node, Cause | undefined>();

  constructor(
    private readonly draft: Draft,
    program: ts.Program,
  ) {
    this.project = new Project(program, () => false);
    this.checker = this.project.checker;
  }

  of(node: ts.Node): Cause {
    return this.find(node) ?? { kind: 'source', name: labelOf(node), node };
  }

  private find(node: ts.Node): Cause | undefined {
    if (!this.known.has(node)) {
      this.known.set(node, undefined);
      this.known.set(node, this.search(node));
    }
    return this.known.get(node);
  }

  /** The cause in the first of `nodes` that is an unknown source, or a function that returns one. */
  private among(nodes: readonly ts.Node[]): Cause | undefined {
    for (const node of nodes.flatMap((one) =>
      isFunctionWithBody(one) && !one.type ? returnedBy(one) : branchesOf(one),
    )) {
      const type = this.checker.getTypeAtLocation(node);
      const isUnknown =
        failureOf(this.checker, resultOf(type) ?? type) === 'unknown' ||
        (isLoose(type) && ts.isCallExpression(node));
      const cause = isUnknown ? this.find(node) : undefined;
      if (cause) return cause;
    }
    return undefined;
  }

  private heldAt(declaration: ts.Node | undefined): Cause | undefined {
    const proposal = declaration && this.draft.proposalsAt(declaration).find(({ hold }) => hold);
    return proposal && { kind: 'held', proposal };
  }

  /** Whether the import of a name in `node` is held. */
  private heldIn(node: ts.Node | undefined): Cause | undefined {
    if (!node) return undefined;
    if (ts.isIdentifier(node))
      return this.heldAt(
        this.checker
          .getSymbolAtLocation(node)
          ?.declarations?.find((one) => ts.isImportSpecifier(one) || ts.isNamespaceImport(one)),
      );
    return ts.forEachChild(node, (child) => this.heldIn(child));
  }

  private search(expression: ts.Node): Cause | undefined {
    const node = ts.isAssertionExpression(expression) ? expression : bare(expression);
    if (ts.isAssertionExpression(node)) return { kind: 'declared', name: 'A cast', node };
    if (isFunctionWithBody(node)) return this.ofDeclaration(node, node);
    if (branchesOf(node).length > 1) return this.among([node]);
    if (ts.isBinaryExpression(node)) return this.among([node.left, node.right]);
    if (ts.isSpreadElement(node)) return this.find(node.expression);
    const upstream = receiverOf(node, 'pipe');
    if (upstream) return this.ofPipe(upstream, (node as ts.CallExpression).arguments);
    const viewed = receiverOf(node, 'asObservable');
    if (viewed) return this.find(viewed);

    const callee = ts.isCallOrNewExpression(node) ? node.expression : node;
    const type = this.checker.getTypeAtLocation(node);
    const symbol = resolve(this.checker, callee);
    const declaration = symbol?.valueDeclaration;
    if (type.getProperty('then')) return { kind: 'promise', name: 'A promise', node };
    const origin = knownSymbol(symbol);
    if (declaration && isOwnFile(declaration.getSourceFile()) && !origin)
      return this.ofDeclaration(declaration, node);
    if (isLoose(type)) return { kind: 'loose', name: 'A value of type any', node };
    if (origin?.entry === 'typed' || origin?.entry === 'main') {
      const cause =
        this.heldAt(node) ??
        this.among(
          ts.isCallOrNewExpression(node) ? (node.arguments ?? []).flatMap((one) => partsOf(one)) : [],
        );
      if (cause) return cause;
      if (origin.fact.failsWith !== undefined) return { kind: 'failure', name: origin.name, node };
    }
    // For `this.http.get`, the field says which HttpClient it is.
    const holder = ts.isPropertyAccessExpression(callee)
      ? resolve(this.checker, callee.expression)?.valueDeclaration
      : undefined;
    const held =
      this.heldAt(node) ??
      this.heldIn(callee) ??
      (holder && isOwnFile(holder.getSourceFile()) ? this.heldIn(holder) : undefined);
    const owner = declaration && (declaration.parent as ts.NamedDeclaration | undefined)?.name?.getText();
    return (
      held ?? {
        kind: 'source',
        name: ts.isNewExpression(node)
          ? `new ${callee.getText()}`
          : [owner, nameOf(callee)?.text ?? labelOf(node)].filter(Boolean).join('.'),
        node,
      }
    );
  }

  private ofDeclaration(declaration: ts.Declaration, node: ts.Node): Cause | undefined {
    const { type, initializer } = declaration as ts.VariableDeclaration;
    const held = this.heldAt(declaration) ?? this.heldIn(type);
    if (held) return held;
    const declared = type && failureOf(this.checker, this.checker.getTypeAtLocation(type));
    const parameter = Array.isArray(declared) && declared.find((one: ts.Type) => one.isTypeParameter());
    if (type && parameter) return { kind: 'opened', name: this.checker.typeToString(parameter), node: type };
    const values = ts.isParameter(declaration) && !initializer ? [] : valuesOf(this.project, declaration);
    const found =
      this.among(values) ??
      this.heldIn(initializer && !isFunctionWithBody(initializer) ? initializer : undefined);
    if (found) return found;
    if (ts.isParameter(declaration)) return { kind: 'parameter', name: 'A parameter', node: declaration };
    return isLoose(this.checker.getTypeAtLocation(node))
      ? { kind: 'loose', name: 'A value of type any', node }
      : { kind: 'declared', name: 'A declared type', node: type ?? declaration };
  }

  /** The last step that is given a known failure and gives an unknown one. Failing that, the upstream is the cause. */
  private ofPipe(upstream: ts.Node, steps: readonly ts.Expression[]): Cause | undefined {
    let isKnown = Array.isArray(failureOf(this.checker, this.checker.getTypeAtLocation(upstream)));
    let loser: ts.Expression | undefined;
    for (const step of steps) {
      const isKnownAfter = Array.isArray(failureAfter(this.checker, step));
      if (isKnown && !isKnownAfter) loser = step;
      isKnown = isKnownAfter;
    }
    if (!loser) return this.find(upstream);
    // With a foreign operator further on, RxJS's own `pipe` may have taken the call, and forgotten it from the start.
    const suspects = steps.slice(steps.indexOf(loser)).map((step) => this.ofStep(step));
    return suspects.find(Boolean) ?? { kind: 'operator', name: labelOf(loser), node: loser };
  }

  private ofStep(step: ts.Expression): Cause | undefined {
    const call = ts.isCallExpression(step) ? step : undefined;
    const callee = call?.expression ?? step;
    const { entry } = knownSymbol(resolve(this.checker, callee)) ?? {};
    if (entry === 'typed' || entry === 'main')
      return this.among(call?.arguments.flatMap((one) => partsOf(one)) ?? []);
    return this.heldIn(callee) ?? { kind: 'operator', name: labelOf(step), node: step };
  }
}
