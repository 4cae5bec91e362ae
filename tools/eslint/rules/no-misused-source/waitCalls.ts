// The checks of `no-misused-source` that are about `wait`.
import ts from 'typescript';
import type { AnalyzedFile, RxjsCall } from '../../../analysis';
import { insertAt, wrapNode } from '../../../edits/textEdit';
import { importMainNames } from '../../../edits/typedImports/mainEntryFor';
import { isMainExport } from '../../../project/librarySymbols';
import { callWithCallee, enclosingFunction, referenceOf, returnedExpressions } from '../../../project/syntax';
import type { FunctionWithBody } from '../../../project/syntax';
import { unionMembers } from '../../../project/types';
import type { RuleReport } from '../rule';

type WaitReport = RuleReport<'bareWait' | 'waitInFinally' | 'delegate' | 'runAsTask'>;

function isDelegated(file: AnalyzedFile, node: ts.Node): boolean {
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

export function bareWaitReport(file: AnalyzedFile, { node }: RxjsCall): WaitReport | undefined {
  const { parent } = node;
  const isInGenerator = enclosingFunction(node)?.asteriskToken !== undefined;
  // A plain function may return the result of `wait`, so that its caller can `yield*` it.
  const isDropped = ts.isExpressionStatement(parent) || ts.isAwaitExpression(parent);
  if (isInGenerator ? isDelegated(file, node) : !isDropped) return undefined;

  const standsAlone =
    ts.isExpressionStatement(parent) || ts.isVariableDeclaration(parent) || ts.isReturnStatement(parent);
  const edits = ts.isYieldExpression(parent)
    ? [insertAt(parent.getStart() + 'yield'.length, '*')]
    : standsAlone
      ? [insertAt(node.getStart(), 'yield* ')]
      : wrapNode(node, '(yield* ', ')');
  const canDelegate = isInGenerator && !ts.isAwaitExpression(parent);
  return {
    node: node.expression,
    messageId: 'bareWait',
    suggestions: [canDelegate ? { messageId: 'delegate', edits } : undefined],
  };
}

/** Whether `node` is the body of a task: its argument, or what its argument returns. */
function isTaskBody(file: AnalyzedFile, node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node.parent)) return isTaskBody(file, node.parent);
  if (isMainExport(file.asRxjsCall(node.parent), 'task')) return true;
  const owner = enclosingFunction(node);
  return (
    !!owner && !owner.asteriskToken && returnedExpressions(owner).includes(node) && isTaskBody(file, owner)
  );
}

/** The generator itself, its calls, and what `bind`, `call` or `apply` make of it. */
function generatorUses(file: AnalyzedFile, generator: FunctionWithBody): ts.Node[] {
  const { parent } = generator;
  const name =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)
      ? parent.name
      : ts.isExpression(generator)
        ? undefined
        : generator.name;
  const references = name && ts.isMemberName(name) ? file.referencesTo(name).map(referenceOf) : [generator];
  return references
    .filter((use) => !ts.isExportSpecifier(use.parent))
    .map(
      (use) =>
        (ts.isPropertyAccessExpression(use.parent) ? callWithCallee(use.parent) : callWithCallee(use)) ?? use,
    );
}

function isInFinally(node: ts.Node, generator: ts.Node): boolean {
  const block = ts.findAncestor(node, (node) =>
    node === generator ? 'quit' : ts.isTryStatement(node.parent) && node.parent.finallyBlock === node,
  );
  return block !== undefined;
}

function delegatesToWait(file: AnalyzedFile, { expression }: ts.YieldExpression): boolean {
  const type = expression && file.typeOf(expression);
  const [yielded] = (type as ts.TypeReference | undefined)?.typeArguments ?? [];
  return !!yielded && unionMembers(yielded).some((member) => member.getProperty('~wait'));
}

export function waitInFinallyReport(
  file: AnalyzedFile,
  delegation: ts.YieldExpression,
): WaitReport | undefined {
  const generator = enclosingFunction(delegation);
  if (!generator || !isInFinally(delegation, generator) || !delegatesToWait(file, delegation))
    return undefined;
  const uses = generatorUses(file, generator);
  const others = uses.filter((use) => !isTaskBody(file, use));
  if (uses.length > 0 && others.length === 0) return undefined;

  // An argument that itself waits could not move into a callback.
  const calls = others.filter((use) => ts.isYieldExpression(use.parent) && !/\byield\b/.test(use.getText()));
  const { locals, edits } = importMainNames(file.source, 'wait', 'task');
  const wrapped = calls.flatMap((call) => wrapNode(call, `${locals[0]}(${locals[1]}(() => `, '))'));
  const suggestion =
    calls.length > 0 ? ({ messageId: 'runAsTask', edits: [...edits, ...wrapped] } as const) : undefined;
  return { node: delegation, messageId: 'waitInFinally', suggestions: [suggestion] };
}
