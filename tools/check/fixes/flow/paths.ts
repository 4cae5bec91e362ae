// Follows a stream forward through the source code, to everything that subscribes to it.
//
// `check` looks for what may happen, and passes over what it does not understand. A fix has to know all that can
// happen, so here every use that is not understood ends a path at a consumer of the kind `'unknown'`.
import ts from 'typescript';
import type { LibraryModel } from '../../../models/model';
import { modelAt, subscriptionAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import { declarationNamedBy } from '../../../project/symbols';
import {
  callWithCallee,
  enclosingFunction,
  isAssignment,
  isAsync,
  isCallOf,
  receiverOf,
  withWrappers,
} from '../../../project/syntax';
import { usesOfHolder } from './holders';
import type { HolderUse } from './holders';

/** An operator, or a function such as `combineLatest`, that the stream passes through. */
export interface Step {
  readonly node: ts.Node;
  readonly model: LibraryModel | undefined;
  /** Whether the stream is the step's upstream, one of its arguments, or what its callback returns. */
  readonly takes: 'upstream' | 'argument' | 'inner';
}

export type Consumer =
  | { readonly kind: 'subscription'; readonly node: ts.CallExpression }
  | { readonly kind: 'library'; readonly node: ts.CallExpression; readonly model: LibraryModel }
  | Exclude<HolderUse, { kind: 'code' | 'holder' }>;

export interface Path {
  /** In the order in which the stream passes them. */
  readonly steps: readonly Step[];
  /** The sources and operators in front of the place where the path starts, and of the operators that wrap it. */
  readonly upstream: readonly ts.Node[];
  readonly consumer: Consumer;
}

/** How far a path has come. */
interface Trail extends Omit<Path, 'consumer'> {
  /** How many calls it takes to get the stream from the value at hand. An operator is one call away. */
  readonly calls: number;
  /** The expressions and the holders that it has passed. */
  readonly visited: readonly ts.Node[];
}

/** Streams that fork and join again have very many paths. Beyond this number, the consumers count as not known. */
const MAX_VISITS = 5000;

/** The members of a subject that do not subscribe to it. */
const SUBJECT_MEMBERS = ['next', 'emit', 'error', 'complete', 'value', 'getValue'];

const { AmpersandAmpersandToken, BarBarToken, CommaToken, QuestionQuestionToken } = ts.SyntaxKind;

/** Whether the parent of an expression may have that expression's value. */
function isPassedUp(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (!ts.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  const passesRight = kind === AmpersandAmpersandToken || kind === CommaToken;
  return kind === BarBarToken || kind === QuestionQuestionToken || (passesRight && parent.right === node);
}

/** Whether a value is only tested, compared, overwritten or thrown away. */
function isDropped(node: ts.Node): boolean {
  const { parent } = node;
  return [
    ts.isExpressionStatement,
    ts.isIfStatement,
    ts.isConditionalExpression,
    ts.isBinaryExpression,
    ts.isPrefixUnaryExpression,
    ts.isVoidExpression,
  ].some((test) => test(parent));
}

/** The source and the operators that come before an argument of `pipe`. */
export function codeBefore(operator: ts.Node): ts.Node[] {
  const partsOf = (node: ts.Node): ts.Node[] => {
    const source = receiverOf(node, 'pipe');
    return source ? [...partsOf(source), ...(node as ts.CallExpression).arguments] : [node];
  };
  const { parent } = operator;
  const isMethod = receiverOf(parent, 'pipe');
  const isFunction = ts.isCallExpression(parent) && isCallOf(parent, ['pipe']);
  const parts = isMethod ? partsOf(parent) : isFunction ? [...parent.arguments] : [];
  return parts.filter(({ pos }) => pos < operator.pos);
}

class PathFinder {
  readonly paths: Path[] = [];
  private visits = 0;

  constructor(
    private readonly project: Project,
    private readonly onlyCall?: ts.CallExpression,
  ) {}

  follow(expression: ts.Node, trail: Trail): void {
    const node = withWrappers(expression);
    const { parent } = node;
    if (trail.visited.includes(node)) return;
    if (++this.visits > MAX_VISITS) return this.end(trail, { kind: 'unknown', node });
    const next = { ...trail, visited: [...trail.visited, node] };
    const returner = enclosingFunction(node);

    if (isPassedUp(node)) return this.follow(parent, next);
    if (ts.isPropertyAccessExpression(parent)) return this.followMember(parent, next);
    if (callWithCallee(node) && trail.calls > 0)
      return this.follow(parent, { ...next, calls: trail.calls - 1 });
    if (returner && (ts.isReturnStatement(parent) || returner.body === node)) {
      if (isAsync(returner) || returner.asteriskToken) return this.end(next, { kind: 'unknown', node });
      const returned = { ...next, calls: trail.calls + (ts.isGetAccessor(returner) ? 0 : 1) };
      return ts.isExpression(returner) ? this.follow(returner, returned) : this.hold(returner, returned);
    }
    if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return this.hold(parent, next);
    if (isAssignment(parent) && parent.right === node) {
      const holder = declarationNamedBy(this.project.checker, parent.left);
      if (!holder || ts.isAccessor(holder)) return this.end(next, { kind: 'unknown', node: parent.left });
      this.hold(holder, next);
      return this.follow(parent, next);
    }
    if (!isDropped(node)) this.followArgument(node, next);
  }

  hold(holder: ts.Declaration, trail: Trail): void {
    const next = { ...trail, visited: [...trail.visited, holder] };
    const uses = usesOfHolder(this.project, holder);
    const only = uses.filter(({ node }) => node === this.onlyCall?.expression);
    for (const use of only.length > 0 ? only : uses) {
      if (use.kind === 'code') this.follow(use.node, next);
      else if (use.kind !== 'holder') this.end(next, use);
      else if (!next.visited.includes(use.node)) this.hold(use.node, next);
    }
  }

  private followMember(access: ts.PropertyAccessExpression, trail: Trail): void {
    const call = callWithCallee(access);
    const name = access.name.text;
    if (call && name === (trail.calls > 0 ? 'bind' : 'asObservable')) this.follow(call, trail);
    else if (call && name === 'pipe') this.followPipe(call, call.arguments, trail);
    else if (call && name === 'subscribe') this.end(trail, { kind: 'subscription', node: call });
    else if (!SUBJECT_MEMBERS.includes(name)) this.end(trail, { kind: 'unknown', node: access });
  }

  private followPipe(pipe: ts.CallExpression, operators: readonly ts.Node[], trail: Trail): void {
    const steps = operators.map((node): Step => ({
      node,
      model: modelAt(this.project.checker, node),
      takes: 'upstream',
    }));
    // The function `pipe` returns an operator, and the method a stream.
    const calls = modelAt(this.project.checker, pipe)?.kind === 'operator' ? 1 : 0;
    this.follow(pipe, { ...trail, calls, steps: [...trail.steps, ...steps] });
  }

  private followArgument(node: ts.Node, trail: Trail): void {
    const { checker } = this.project;
    const member = ts.isPropertyAssignment(node.parent) || ts.isShorthandPropertyAssignment(node.parent);
    const literal = member ? node.parent.parent : ts.isArrayLiteralExpression(node.parent) && node.parent;
    const call = (literal ? withWrappers(literal) : node).parent;
    const model = ts.isCallExpression(call) ? modelAt(checker, call) : undefined;
    if (!ts.isCallExpression(call) || !model || (literal && !model.unpacks))
      return this.end(trail, { kind: 'unknown', node: ts.isCallOrNewExpression(call) ? call : node });

    if (model.applies?.includes('all') && trail.calls === 1) {
      const later = call.arguments.filter(({ pos }) => pos > node.pos);
      const upstream = trail.steps.at(-1)?.takes === 'argument' ? [] : codeBefore(node);
      this.followPipe(call, later, { ...trail, upstream: [...trail.upstream, ...upstream] });
    } else if (subscriptionAt(checker, call)?.stream === node) {
      this.end(trail, { kind: 'subscription', node: call });
    } else if (model.failureGoesTo && trail.calls === 1) {
      this.end(trail, { kind: 'library', node: call, model });
      if (model.returnsResultOf !== undefined) this.follow(call, { ...trail, calls: 0 });
    } else if ((model.kind === 'source' || model.kind === 'operator') && trail.calls <= 1) {
      const step: Step = { node: call, model, takes: trail.calls > 0 ? 'inner' : 'argument' };
      const next = { ...trail, calls: model.kind === 'operator' ? 1 : 0, steps: [...trail.steps, step] };
      // A function such as `firstValueFrom` subscribes whether or not its result is used.
      if (model.ignoresEnd) this.follow(call, next);
      else this.end(next, { kind: 'unknown', node: call });
    } else this.end(trail, { kind: 'unknown', node: call });
  }

  private end({ steps, upstream }: Trail, consumer: Consumer): void {
    this.paths.push({ steps, upstream, consumer });
  }
}

const START: Trail = { steps: [], upstream: [], calls: 0, visited: [] };

/** The paths of an operator's output. If the operator is in a function, `onlyCall` may pick one call of that. */
export function pathsFromOperator(project: Project, operator: ts.Node, onlyCall?: ts.CallExpression): Path[] {
  const finder = new PathFinder(project, onlyCall);
  finder.follow(operator, { ...START, calls: 1 });
  return finder.paths;
}

/** The paths of the stream that a variable or a field holds. */
export function pathsFromHolder(project: Project, holder: ts.Declaration): Path[] {
  const finder = new PathFinder(project);
  finder.hold(holder, START);
  return finder.paths;
}
