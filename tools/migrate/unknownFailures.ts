// Finds out why the failure type of a stream is unknown in a draft. The streams form a graph, in which each one points
// to those that it takes its failures from. The causes are found at the ends of that graph.
import ts from 'typescript';
import { isSetByTemplate, registeredMembers } from '../analysis';
import type { SkipReason, UntypedCodeKind } from '../edits/typedImports/skipReason';
import type { LibraryModel } from '../models/model';
import { failureTypeAfter, failureTypeOf } from '../project/failureTypes';
import { modelledSymbol } from '../project/librarySymbols';
import type { NodeRef } from '../project/nodeRef';
import { modelAt, pipeAround } from '../project/pipes';
import { Project } from '../project/project';
import { isProjectFile } from '../project/projectFiles';
import { resolveSymbol } from '../project/symbols';
import {
  argumentParts,
  branchesOf,
  isFunctionWithBody,
  lastNameOf,
  parameterIndex,
  receiverOf,
  returnedExpressions,
  shortLabel,
  unwrapExpression,
} from '../project/syntax';
import { isAnyOrUnknown, returnTypeOf } from '../project/types';
import type { Draft } from './draft';
import { valueExpressionsOf } from './passes/annotations';
import { assertableSource } from './passes/assertions';
import type { Annotation, Proposal } from './proposals';
import type { Workspace } from './workspace';

export interface UntypedCode extends SkipReason<UntypedCodeKind> {
  /** For a source that cannot fail, the expression that `assertNoFailure()` may follow. */
  readonly assertable?: NodeRef;
}

/** One reason why a failure type is unknown: a change was skipped, or no change could type some code. */
export type UnknownFailure = { readonly skipped: Proposal } | UntypedCode;

/** An edge of the graph leads to a cause, or to another stream. An operator in a pipe stands for the stream after it. */
type Edge = UnknownFailure | ts.Node;

const isNode = (edge: Edge): edge is ts.Node => 'pos' in edge;

/** After such an operator, the upstream's failure type no longer matters, unless a handler fails with it again. */
const ABSORBING: readonly LibraryModel['recovers'][] = [
  'fallback',
  'finish',
  'resume',
  'materialize',
  'rename',
  'assert',
];

/** The stream that an operator of a pipe is applied to. */
function inputOf(step: ts.Node): ts.Node {
  const pipe = step.parent as ts.CallExpression;
  return pipe.arguments[pipe.arguments.indexOf(step as ts.Expression) - 1] ?? receiverOf(pipe, 'pipe');
}

export class UnknownFailureFinder {
  private readonly project: Project;
  private readonly checker: ts.TypeChecker;
  private readonly edges = new Map<ts.Node, readonly Edge[]>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly program: ts.Program,
  ) {
    this.project = new Project(program, () => false);
    this.checker = this.project.checker;
  }

  private reachedFrom(start: ts.Node): Edge[] {
    const reached = new Set<Edge>([start]);
    for (const node of reached) {
      if (!isNode(node)) continue;
      if (!this.edges.has(node)) this.edges.set(node, this.edgesFrom(node));
      for (const edge of this.edges.get(node) ?? []) reached.add(edge);
    }
    return [...reached];
  }

  /** All the causes for a stream or a declaration. If there is none, it only waits for annotations, or for itself. */
  causesOf(start: ts.Node): UnknownFailure[] {
    return this.reachedFrom(start).filter((edge): edge is UnknownFailure => !isNode(edge));
  }

  /** The other annotations that must get their failure types before a declaration can. */
  annotationsBehind(declaration: ts.Node): Annotation[] {
    return this.reachedFrom(declaration)
      .flatMap((edge) => (isNode(edge) && edge !== declaration ? this.draft.proposalsAt(edge) : []))
      .filter((proposal) => proposal.kind === 'annotation');
  }

  /** The same as `causesOf`, but there is always a cause to show. */
  explain(node: ts.Node): UnknownFailure[] {
    const causes = this.causesOf(node);
    return causes.length > 0 ? causes : [this.untypedCode('source', shortLabel(node), node)];
  }

  private untypedCode(kind: UntypedCodeKind, name: string, node: ts.Node): UntypedCode {
    const { file, start } = this.draft.originalRefOf(node);
    return { kind, file, line: this.workspace.lineOf(file, start), detail: name };
  }

  /** Those of `nodes` that have an unknown failure type. A function stands for what it returns. */
  private unknownAmong(nodes: readonly ts.Node[]): ts.Node[] {
    return nodes
      .flatMap((node) =>
        isFunctionWithBody(node) && !node.type ? returnedExpressions(node) : branchesOf(node),
      )
      .filter((node) => {
        const type = this.checker.getTypeAtLocation(node);
        return (
          failureTypeOf(this.checker, returnTypeOf(type) ?? type) === 'unknown' ||
          (isAnyOrUnknown(type) && ts.isCallExpression(node))
        );
      });
  }

  private unknownArguments(node: ts.Node): ts.Node[] {
    const parts = ts.isCallOrNewExpression(node) ? (node.arguments ?? []).flatMap(argumentParts) : [];
    // A list of streams, as `forkJoin` takes, is not followed any further.
    const isList = (part: ts.Node): boolean => {
      const item = this.checker.getTypeAtLocation(part).getNumberIndexType();
      return !!item && (isAnyOrUnknown(item) || failureTypeOf(this.checker, item) === 'unknown');
    };
    const takesLists = modelAt(this.checker, node)?.unpacks;
    return [...this.unknownAmong(parts), ...(takesLists ? parts.filter(isList) : [])];
  }

  private skippedProposalAt(node: ts.Node | undefined): UnknownFailure | undefined {
    const proposal = node && this.draft.proposalsAt(node).find(({ skipReason }) => skipReason);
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

  private edgesFrom(start: ts.Node): Edge[] {
    if (pipeAround(start)) return this.edgesFromOperator(start);
    if (ts.isAssertionExpression(start)) return [this.untypedCode('declared', 'A cast', start)];
    if (!ts.isExpression(start) || isFunctionWithBody(start))
      return this.edgesFromDeclaration(start as ts.Declaration);
    const node = unwrapExpression(start);
    if (node !== start) return [(start as ts.ParenthesizedExpression).expression];
    if (ts.isConditionalExpression(node)) return this.unknownAmong([node]);
    if (ts.isBinaryExpression(node)) return this.unknownAmong([node.left, node.right]);
    if (ts.isSpreadElement(node)) return [node.expression];
    const upstream = receiverOf(node, 'pipe') ?? receiverOf(node, 'asObservable');
    return upstream ? [(node as ts.CallExpression).arguments.at(-1) ?? upstream] : this.edgesFromSource(node);
  }

  private edgesFromSource(node: ts.Node): Edge[] {
    const { checker } = this;
    const callee = ts.isCallOrNewExpression(node) ? node.expression : node;
    const type = checker.getTypeAtLocation(node);
    if (Array.isArray(failureTypeOf(checker, type))) return [];
    if (type.getProperty('then')) return [this.untypedCode('promise', 'A promise', node)];
    if (type.getNumberIndexType()) return [this.untypedCode('list', shortLabel(node), node)];

    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : resolveSymbol(checker, callee);
    const declaration = symbol?.valueDeclaration;
    const librarySymbol = modelledSymbol(symbol);
    const isOwn = !!declaration && isProjectFile(declaration.getSourceFile()) && !librarySymbol;
    // For `this.http.get`, the field says which HttpClient it is.
    const holder = isOwn
      ? declaration
      : ts.isPropertyAccessExpression(callee)
        ? resolveSymbol(checker, callee.expression)?.valueDeclaration
        : undefined;
    const isTyped = librarySymbol?.entry === 'typed' || librarySymbol?.entry === 'main';
    const skipped =
      this.skippedProposalAt(node) ??
      (isOwn ? undefined : this.skippedImportIn(lastNameOf(callee) === callee ? callee : undefined)) ??
      (holder && !isTyped && isProjectFile(holder.getSourceFile())
        ? this.skippedImportOf(holder)
        : undefined) ??
      (librarySymbol?.entry === 'plain' ? this.skippedImportIn(callee) : undefined);
    if (skipped) return [skipped, ...this.unknownArguments(node)];

    const isLoose = (member: ts.Node): boolean => isAnyOrUnknown(checker.getTypeAtLocation(member));
    const registered = librarySymbol?.model.isIntercepted && registeredMembers(this.program).find(isLoose);
    if (registered) return [this.untypedCode('registered', registered.name.getText(), registered)];

    const assertable = assertableSource(this.project, node);
    if (isOwn && !assertable) return [declaration];
    if (isAnyOrUnknown(type)) return [this.untypedCode('loose', 'A value of type any', node)];
    if (isTyped && librarySymbol.model.failsWith !== undefined)
      return [
        this.rethrownInput(node as ts.CallExpression) ??
          this.untypedCode('failure', librarySymbol.name, node),
      ];
    const sources = isTyped ? this.unknownArguments(node) : [];
    if (sources.length > 0) return sources;

    const owner = declaration && (declaration.parent as ts.NamedDeclaration | undefined)?.name?.getText();
    const name = ts.isNewExpression(node)
      ? `new ${callee.getText()}`
      : [owner, lastNameOf(callee)?.text ?? shortLabel(node)].filter(Boolean).join('.');
    const isConstructed = ts.isNewExpression(node) && type.getSymbol()?.name === 'Observable';
    if (!assertable) return [this.untypedCode(isConstructed ? 'constructed' : 'source', name, node)];
    return [
      this.skippedProposalAt(assertable) ?? {
        ...this.untypedCode('infallible', name, node),
        assertable: this.draft.originalRefOf(assertable),
      },
    ];
  }

  /** Finds out whether a field or a variable has a library's class whose import has not moved, such as `HttpClient`. */
  private skippedImportOf(holder: ts.Declaration): UnknownFailure | undefined {
    const { type, initializer } = holder as ts.VariableDeclaration;
    const className = this.checker.getTypeAtLocation(holder).getSymbol()?.name;
    const skipped = this.skippedImportIn(type ?? initializer);
    return skipped && 'skipped' in skipped && skipped.skipped.name === className ? skipped : undefined;
  }

  /** If `throwError` is given the error of a handler, whose type is inferred, returns the stream that it comes from. */
  private rethrownInput({ arguments: [given] }: ts.CallExpression): ts.Node | undefined {
    const [error] = given && isFunctionWithBody(given) ? returnedExpressions(given) : [given];
    const parameter = error && this.checker.getSymbolAtLocation(error)?.valueDeclaration;
    if (!parameter || !ts.isParameter(parameter) || parameter.type || parameterIndex(parameter) > 0)
      return undefined;
    const step = parameter.parent.parent;
    return pipeAround(step) && modelAt(this.checker, step)?.handler ? inputOf(step) : undefined;
  }

  private edgesFromDeclaration(declaration: ts.Declaration): Edge[] {
    const { checker, draft } = this;
    const { type, initializer } = declaration as ts.VariableDeclaration;
    const skipped = this.skippedProposalAt(declaration);
    if (skipped) return [skipped];
    const declared = type && failureTypeOf(checker, checker.getTypeAtLocation(type));
    const parameter = Array.isArray(declared) && declared.find((type: ts.Type) => type.isTypeParameter());
    if (type && parameter)
      return [this.untypedCode('failureParameter', checker.typeToString(parameter), type)];
    const annotation = draft.proposalsAt(declaration).find((proposal) => proposal.kind === 'annotation');
    if (!annotation && isSetByTemplate(declaration))
      return [this.untypedCode('input', declaration.name.getText(), declaration.name)];
    if (ts.isParameter(declaration) && (type || !initializer))
      return [this.untypedCode('parameter', 'A parameter', declaration)];

    const sources = annotation
      ? annotation.sources.flatMap((source) => draft.find(this.program, source) ?? [])
      : type
        ? []
        : valueExpressionsOf(this.project, declaration);
    const unknown = this.unknownAmong(sources);
    if (unknown.length > 0) return unknown;
    const own = checker.getTypeAtLocation(declaration);
    return isAnyOrUnknown(returnTypeOf(own) ?? own)
      ? [this.untypedCode('loose', 'A value of type any', declaration)]
      : [this.untypedCode('declared', 'A declared type', type ?? declaration)];
  }

  /**
   * One operator without failure types may make the compiler choose RxJS's own overload of `pipe`, and then no step of
   * that pipe has a known failure type. So each operator is judged by itself, and not by its input and its output.
   */
  private edgesFromOperator(step: ts.Node): Edge[] {
    const { checker } = this;
    if (Array.isArray(failureTypeAfter(checker, step))) return [];
    const callee = ts.isCallExpression(step) ? step.expression : step;
    const { recovers } = modelAt(checker, step) ?? {};
    const output = returnTypeOf(checker.getTypeAtLocation(step));
    const { entry } = modelledSymbol(resolveSymbol(checker, callee)) ?? {};
    const keepsFailure =
      entry === 'typed' || entry === 'main' || Array.isArray(failureTypeOf(checker, output));
    return [
      ...(keepsFailure
        ? []
        : [this.skippedImportIn(callee) ?? this.untypedCode('operator', shortLabel(step), step)]),
      ...this.unknownArguments(step),
      ...(ABSORBING.includes(recovers) ? [] : [inputOf(step)]),
    ];
  }
}
