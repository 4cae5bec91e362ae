// The checks of `no-misused-source` that are about `wait`.
import ts from 'typescript';
import { membersOf } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { importing, MAIN } from '../migrate/imports';
import { isMain } from '../analysis/origin';
import { insert, wrap } from '../migrate/edits';
import type { Finding } from './rule';
import { callOf, enclosingFunction, returnedBy, useOf } from '../analysis/syntax';
import type { FunctionWithBody } from '../analysis/syntax';

type WaitFinding = Finding<'bareWait' | 'waitInFinally' | 'delegate' | 'runAsTask'>;

function isDelegated(file: File, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isYieldExpression(parent)) return parent.asteriskToken !== undefined;
  if (ts.isVariableDeclaration(parent)) {
    return (
      ts.isIdentifier(parent.name) && file.referencesTo(parent.name).some((use) => isDelegated(file, use))
    );
  }
  if (ts.isForOfStatement(parent)) return true;
  return ts.isExpression(parent) && !ts.isFunctionLike(parent) && isDelegated(file, parent);
}

export function bareWait(file: File, { node }: KnownCall): WaitFinding | undefined {
  const { parent } = node;
  const isInGenerator = enclosingFunction(node)?.asteriskToken !== undefined;
  // A plain function may hand it on, for its caller to delegate to.
  const isDropped = ts.isExpressionStatement(parent) || ts.isAwaitExpression(parent);
  if (isInGenerator ? isDelegated(file, node) : !isDropped) return undefined;

  const standsAlone =
    ts.isExpressionStatement(parent) || ts.isVariableDeclaration(parent) || ts.isReturnStatement(parent);
  const edits = ts.isYieldExpression(parent)
    ? [insert(parent.getStart() + 'yield'.length, '*')]
    : standsAlone
      ? [insert(node.getStart(), 'yield* ')]
      : wrap(node, '(yield* ', ')');
  const canDelegate = isInGenerator && !ts.isAwaitExpression(parent);
  return {
    node: node.expression,
    messageId: 'bareWait',
    suggestions: [canDelegate ? { messageId: 'delegate', edits } : undefined],
  };
}

/** Whether `node` is the body of a task: its argument, or what its argument returns. */
function isTaskBody(file: File, node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node.parent)) return isTaskBody(file, node.parent);
  if (isMain(file.knownCall(node.parent), 'task')) return true;
  const owner = enclosingFunction(node);
  return !!owner && !owner.asteriskToken && returnedBy(owner).includes(node) && isTaskBody(file, owner);
}

/** The generator itself, its calls, and what `bind`, `call` or `apply` make of it. */
function usesOf(file: File, generator: FunctionWithBody): ts.Node[] {
  const { parent } = generator;
  const name =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)
      ? parent.name
      : ts.isExpression(generator)
        ? undefined
        : generator.name;
  const references = name && ts.isMemberName(name) ? file.referencesTo(name).map(useOf) : [generator];
  return references
    .filter((use) => !ts.isExportSpecifier(use.parent))
    .map((use) => (ts.isPropertyAccessExpression(use.parent) ? callOf(use.parent) : callOf(use)) ?? use);
}

function isInFinally(node: ts.Node, generator: ts.Node): boolean {
  const block = ts.findAncestor(node, (one) =>
    one === generator ? 'quit' : ts.isTryStatement(one.parent) && one.parent.finallyBlock === one,
  );
  return block !== undefined;
}

function waits(file: File, { expression }: ts.YieldExpression): boolean {
  const type = expression && file.typeOf(expression);
  const [yielded] = (type as ts.TypeReference | undefined)?.typeArguments ?? [];
  return !!yielded && membersOf(yielded).some((member) => member.getProperty('~wait'));
}

export function waitInFinally(file: File, delegation: ts.YieldExpression): WaitFinding | undefined {
  const generator = enclosingFunction(delegation);
  if (!generator || !isInFinally(delegation, generator) || !waits(file, delegation)) return undefined;
  const uses = usesOf(file, generator);
  const others = uses.filter((use) => !isTaskBody(file, use));
  if (uses.length > 0 && others.length === 0) return undefined;

  // An argument that itself waits could not move into a callback.
  const calls = others.filter((use) => ts.isYieldExpression(use.parent) && !/\byield\b/.test(use.getText()));
  const { locals, edits } = importing(file, MAIN, 'wait', 'task');
  const wrapped = calls.flatMap((call) => wrap(call, `${locals[0]}(${locals[1]}(() => `, '))'));
  const suggestion =
    calls.length > 0 ? ({ messageId: 'runAsTask', edits: [...edits, ...wrapped] } as const) : undefined;
  return { node: delegation, messageId: 'waitInFinally', suggestions: [suggestion] };
}
