// Finds out why the failure type of a stream is still unknown after the migration, for the summary.
import ts from 'typescript';
import type { SkipReason, UntypedCodeKind } from '../edits/typedImports/skipReason';
import { failureTypeAfter, failureTypeOf } from '../project/failureTypes';
import { modelledSymbol } from '../project/librarySymbols';
import { Project } from '../project/project';
import { isProjectFile } from '../project/projectFiles';
import { resolveSymbol } from '../project/symbols';
import {
  argumentParts,
  branchesOf,
  isFunctionWithBody,
  lastNameOf,
  receiverOf,
  returnedExpressions,
  shortLabel,
  unwrapExpression,
} from '../project/syntax';
import { isAnyOrUnknown, returnTypeOf } from '../project/types';
import type { Draft } from './draft';
import { valueExpressionsOf } from './passes/annotations';
import type { Proposal } from './proposals';
import type { Workspace } from './workspace';

/** Why the failure type of one stream is still unknown: a change was skipped, or no change could type some code. */
export type UnknownFailure = { readonly skipped: Proposal } | SkipReason<UntypedCodeKind>;

export class UnknownFailureFinder {
  private readonly project: Project;
  private readonly checker: ts.TypeChecker;
  private readonly cache = new Map<ts.Node, UnknownFailure | undefined>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    program: ts.Program,
  ) {
    this.project = new Project(program, () => false);
    this.checker = this.project.checker;
  }

  explain(node: ts.Node): UnknownFailure {
    return this.find(node) ?? this.untypedCode('source', shortLabel(node), node);
  }

  private untypedCode(kind: UntypedCodeKind, name: string, node: ts.Node): UnknownFailure {
    const { fileName: file } = node.getSourceFile();
    const line = this.workspace.lineOf(file, this.draft.originalPosition(file, node.getStart()));
    return { kind, file, line, detail: name };
  }

  private find(node: ts.Node): UnknownFailure | undefined {
    if (!this.cache.has(node)) {
      this.cache.set(node, undefined);
      this.cache.set(node, this.search(node));
    }
    return this.cache.get(node);
  }

  /**
   * Finds the cause in the first of `nodes` that has an unknown failure type, or that is a function which returns
   * one.
   */
  private findAmong(nodes: readonly ts.Node[]): UnknownFailure | undefined {
    for (const node of nodes.flatMap((node) =>
      isFunctionWithBody(node) && !node.type ? returnedExpressions(node) : branchesOf(node),
    )) {
      const type = this.checker.getTypeAtLocation(node);
      const isUnknown =
        failureTypeOf(this.checker, returnTypeOf(type) ?? type) === 'unknown' ||
        (isAnyOrUnknown(type) && ts.isCallExpression(node));
      const cause = isUnknown ? this.find(node) : undefined;
      if (cause) return cause;
    }
    return undefined;
  }

  private skippedProposalAt(declaration: ts.Node | undefined): UnknownFailure | undefined {
    const proposal = declaration && this.draft.proposalsAt(declaration).find(({ skipReason }) => skipReason);
    return proposal && { skipped: proposal };
  }

  /** Finds out whether the move of an import that `node` uses was skipped. */
  private skippedImportIn(node: ts.Node | undefined): UnknownFailure | undefined {
    if (!node) return undefined;
    if (ts.isIdentifier(node))
      return this.skippedProposalAt(
        this.checker
          .getSymbolAtLocation(node)
          ?.declarations?.find(
            (declaration) => ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration),
          ),
      );
    return ts.forEachChild(node, (child) => this.skippedImportIn(child));
  }

  private search(expression: ts.Node): UnknownFailure | undefined {
    const node = ts.isAssertionExpression(expression) ? expression : unwrapExpression(expression);
    if (ts.isAssertionExpression(node)) return this.untypedCode('declared', 'A cast', node);
    if (isFunctionWithBody(node)) return this.searchDeclaration(node, node);
    if (branchesOf(node).length > 1) return this.findAmong([node]);
    if (ts.isBinaryExpression(node)) return this.findAmong([node.left, node.right]);
    if (ts.isSpreadElement(node)) return this.find(node.expression);
    const upstream = receiverOf(node, 'pipe');
    if (upstream) return this.searchPipe(upstream, (node as ts.CallExpression).arguments);
    const viewed = receiverOf(node, 'asObservable');
    if (viewed) return this.find(viewed);

    const callee = ts.isCallOrNewExpression(node) ? node.expression : node;
    const type = this.checker.getTypeAtLocation(node);
    const symbol = resolveSymbol(this.checker, callee);
    const declaration = symbol?.valueDeclaration;
    if (type.getProperty('then')) return this.untypedCode('promise', 'A promise', node);
    const librarySymbol = modelledSymbol(symbol);
    if (declaration && isProjectFile(declaration.getSourceFile()) && !librarySymbol)
      return this.searchDeclaration(declaration, node);
    if (isAnyOrUnknown(type)) return this.untypedCode('loose', 'A value of type any', node);
    if (librarySymbol?.entry === 'typed' || librarySymbol?.entry === 'main') {
      const cause =
        this.skippedProposalAt(node) ??
        this.findAmong(
          ts.isCallOrNewExpression(node)
            ? (node.arguments ?? []).flatMap((expression) => argumentParts(expression))
            : [],
        );
      if (cause) return cause;
      if (librarySymbol.model.failsWith !== undefined)
        return this.untypedCode('failure', librarySymbol.name, node);
    }
    // For `this.http.get`, the field says which HttpClient it is.
    const holder = ts.isPropertyAccessExpression(callee)
      ? resolveSymbol(this.checker, callee.expression)?.valueDeclaration
      : undefined;
    const skipped =
      this.skippedProposalAt(node) ??
      this.skippedImportIn(callee) ??
      (holder && isProjectFile(holder.getSourceFile()) ? this.skippedImportIn(holder) : undefined);
    const owner = declaration && (declaration.parent as ts.NamedDeclaration | undefined)?.name?.getText();
    const name = ts.isNewExpression(node)
      ? `new ${callee.getText()}`
      : [owner, lastNameOf(callee)?.text ?? shortLabel(node)].filter(Boolean).join('.');
    return skipped ?? this.untypedCode('source', name, node);
  }

  private searchDeclaration(declaration: ts.Declaration, node: ts.Node): UnknownFailure | undefined {
    const { type, initializer } = declaration as ts.VariableDeclaration;
    const skipped = this.skippedProposalAt(declaration) ?? this.skippedImportIn(type);
    if (skipped) return skipped;
    const declared = type && failureTypeOf(this.checker, this.checker.getTypeAtLocation(type));
    const parameter = Array.isArray(declared) && declared.find((type: ts.Type) => type.isTypeParameter());
    if (type && parameter)
      return this.untypedCode('failureParameter', this.checker.typeToString(parameter), type);
    const values =
      ts.isParameter(declaration) && !initializer ? [] : valueExpressionsOf(this.project, declaration);
    const found =
      this.findAmong(values) ??
      this.skippedImportIn(initializer && !isFunctionWithBody(initializer) ? initializer : undefined);
    if (found) return found;
    if (ts.isParameter(declaration)) return this.untypedCode('parameter', 'A parameter', declaration);
    return isAnyOrUnknown(this.checker.getTypeAtLocation(node))
      ? this.untypedCode('loose', 'A value of type any', node)
      : this.untypedCode('declared', 'A declared type', type ?? declaration);
  }

  /**
   * Finds the last operator whose input has a known failure type and whose output does not. If there is none, the
   * cause is in the upstream.
   */
  private searchPipe(upstream: ts.Node, steps: readonly ts.Expression[]): UnknownFailure | undefined {
    let isKnown = Array.isArray(failureTypeOf(this.checker, this.checker.getTypeAtLocation(upstream)));
    let losingStep: ts.Expression | undefined;
    for (const step of steps) {
      const isKnownAfter = Array.isArray(failureTypeAfter(this.checker, step));
      if (isKnown && !isKnownAfter) losingStep = step;
      isKnown = isKnownAfter;
    }
    if (!losingStep) return this.find(upstream);
    // If a later operator is another library's, the compiler may have chosen RxJS's own overload of `pipe`, which
    // drops the failure type from the start.
    const suspects = steps.slice(steps.indexOf(losingStep)).map((step) => this.searchOperator(step));
    return suspects.find(Boolean) ?? this.untypedCode('operator', shortLabel(losingStep), losingStep);
  }

  private searchOperator(step: ts.Expression): UnknownFailure | undefined {
    const call = ts.isCallExpression(step) ? step : undefined;
    const callee = call?.expression ?? step;
    const { entry } = modelledSymbol(resolveSymbol(this.checker, callee)) ?? {};
    if (entry === 'typed' || entry === 'main')
      return this.findAmong(call?.arguments.flatMap((expression) => argumentParts(expression)) ?? []);
    return this.skippedImportIn(callee) ?? this.untypedCode('operator', shortLabel(step), step);
  }
}
