// Finds out why the failure type of a stream is unknown in a draft. The streams form a graph, in which each one points
// to those that it takes its failures from. The causes are found at the ends of that graph.
import ts from 'typescript';
import { isSetByTemplate, registeredMembers } from '../analysis';
import type { SkipReason, UntypedCodeKind } from '../edits/typedImports/skipReason';
import type { LibrarySymbol } from '../models/librarySymbol';
import type { LibraryModel } from '../models/model';
import { memoize, reachableFrom } from '../project/collections';
import { failureTypeAfter, failureTypeAt, failureTypeOf } from '../project/failureTypes';
import { modelledSymbol, modelledSymbolAt } from '../project/librarySymbols';
import type { NodeRef } from '../project/nodeRef';
import { modelAt, pipeAround } from '../project/pipes';
import { Project } from '../project/project';
import { isProjectFile } from '../project/projectFiles';
import { resolveSymbol } from '../project/symbols';
import {
  argumentParts,
  branchesOf,
  calleeOf,
  isFunctionWithBody,
  lastNameOf,
  parameterIndex,
  receiverOf,
  returnedExpressions,
  shortLabel,
  unwrapExpression,
} from '../project/syntax';
import { isAnyOrUnknown, resultTypeOf, returnTypeOf } from '../project/types';
import type { Draft } from './draft';
import { valueExpressionsOf } from './passes/annotations';
import { assertableSource } from './passes/assertions';
import type { Annotation, Proposal } from './proposals';
import type { Workspace } from './workspace';

interface UntypedCode extends SkipReason<UntypedCodeKind> {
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

/** An expression at which a stream starts, with what it calls or reads. */
interface Source {
  readonly node: ts.Node;
  readonly callee: ts.Node;
  readonly declaration: ts.Declaration | undefined;
  readonly librarySymbol: LibrarySymbol | undefined;
}

const isTyped = (symbol: LibrarySymbol | undefined): boolean =>
  symbol?.entry === 'typed' || symbol?.entry === 'main';

function sourceAt(checker: ts.TypeChecker, node: ts.Node): Source {
  const callee = ts.isCallOrNewExpression(node) ? node.expression : node;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : resolveSymbol(checker, callee);
  return { node, callee, declaration: symbol?.valueDeclaration, librarySymbol: modelledSymbol(symbol) };
}

function ownDeclarationOf({ declaration, librarySymbol }: Source): ts.Declaration | undefined {
  return declaration && isProjectFile(declaration.getSourceFile()) && !librarySymbol
    ? declaration
    : undefined;
}

function nameOf({ node, callee, declaration }: Source): string {
  if (ts.isNewExpression(node)) return `new ${callee.getText()}`;
  const owner = (declaration?.parent as ts.NamedDeclaration | undefined)?.name?.getText();
  return [owner, lastNameOf(callee)?.text ?? shortLabel(node)].filter(Boolean).join('.');
}

/** The stream that an operator of a pipe is applied to. */
function inputOf(step: ts.Node): ts.Node {
  const pipe = step.parent as ts.CallExpression;
  return pipe.arguments[pipe.arguments.indexOf(step as ts.Expression) - 1] ?? receiverOf(pipe, 'pipe');
}

export class UnknownFailureFinder {
  private readonly project: Project;
  private readonly checker: ts.TypeChecker;
  private readonly edgesOf = memoize((node: ts.Node) => this.edgesFrom(node));

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly program: ts.Program,
  ) {
    this.project = new Project(program, () => false);
    this.checker = this.project.checker;
  }

  private reachedFrom(start: ts.Node): Edge[] {
    return reachableFrom<Edge>([start], (edge) => (isNode(edge) ? this.edgesOf(edge) : []));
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
      .filter(
        (node) =>
          failureTypeAt(this.checker, node) === 'unknown' ||
          (ts.isCallExpression(node) && isAnyOrUnknown(this.checker.getTypeAtLocation(node))),
      );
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
    const type = this.checker.getTypeAtLocation(node);
    if (Array.isArray(failureTypeOf(this.checker, type))) return [];
    if (type.getProperty('then')) return [this.untypedCode('promise', 'A promise', node)];
    if (type.getNumberIndexType()) return [this.untypedCode('list', shortLabel(node), node)];
    const source = sourceAt(this.checker, node);
    const skipped = this.skippedProposalAt(node) ?? this.skippedImportBehind(source);
    if (skipped) return [skipped, ...this.unknownArguments(node)];
    const registered = source.librarySymbol?.model.isIntercepted && this.looseRegistration();
    if (registered) return [registered];
    const assertable = assertableSource(this.project, node);
    const own = ownDeclarationOf(source);
    if (own && !assertable) return [own];
    if (isAnyOrUnknown(type)) return [this.untypedCode('loose', 'A value of type any', node)];
    const given = this.edgesFromTypedFunction(source);
    return given.length > 0 ? given : [this.untypedSource(source, type, assertable)];
  }

  /** A member of `HttpFailures` that lets every request fail with anything. */
  private looseRegistration(): UntypedCode | undefined {
    const member = registeredMembers(this.program).find((one) =>
      isAnyOrUnknown(this.checker.getTypeAtLocation(one)),
    );
    return member && this.untypedCode('registered', member.name.getText(), member);
  }

  /** A function of this package takes its failure type from the error or the streams that it is given. */
  private edgesFromTypedFunction({ node, librarySymbol }: Source): Edge[] {
    if (!librarySymbol || !isTyped(librarySymbol)) return [];
    if (librarySymbol.model.failsWith === undefined) return this.unknownArguments(node);
    return [
      this.rethrownInput(node as ts.CallExpression) ?? this.untypedCode('failure', librarySymbol.name, node),
    ];
  }

  /** The cause for a source that does not say what it fails with. */
  private untypedSource(source: Source, type: ts.Type, assertable: ts.Node | undefined): UnknownFailure {
    const isConstructed = ts.isNewExpression(source.node) && type.getSymbol()?.name === 'Observable';
    const kind = assertable ? 'infallible' : isConstructed ? 'constructed' : 'source';
    const cause = this.untypedCode(kind, nameOf(source), source.node);
    if (!assertable) return cause;
    return (
      this.skippedProposalAt(assertable) ?? { ...cause, assertable: this.draft.originalRefOf(assertable) }
    );
  }

  /** Finds out whether a source would be typed if the import of its function, or of its object's class, had moved. */
  private skippedImportBehind(source: Source): UnknownFailure | undefined {
    const { callee, librarySymbol } = source;
    const own = ownDeclarationOf(source);
    if (own) return this.skippedImportOf(own);
    if (ts.isMemberName(callee)) return this.skippedImportIn(callee);
    if (isTyped(librarySymbol)) return undefined;
    // For `this.http.get`, the field says which HttpClient it is.
    const object = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
    const holder = object && resolveSymbol(this.checker, object)?.valueDeclaration;
    const ofClass =
      holder && isProjectFile(holder.getSourceFile()) ? this.skippedImportOf(holder) : undefined;
    return ofClass ?? (librarySymbol?.entry === 'plain' ? this.skippedImportIn(callee) : undefined);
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
    return isAnyOrUnknown(resultTypeOf(checker.getTypeAtLocation(declaration)))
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
    const callee = calleeOf(step);
    const { recovers } = modelAt(checker, step) ?? {};
    const output = returnTypeOf(checker.getTypeAtLocation(step));
    const keepsFailure =
      isTyped(modelledSymbolAt(checker, callee)) || Array.isArray(failureTypeOf(checker, output));
    return [
      ...(keepsFailure
        ? []
        : [this.skippedImportIn(callee) ?? this.untypedCode('operator', shortLabel(step), step)]),
      ...this.unknownArguments(step),
      ...(ABSORBING.includes(recovers) ? [] : [inputOf(step)]),
    ];
  }
}
