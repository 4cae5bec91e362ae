// Predicts where the failure would be known if every import were switched. In doubt, it is taken to be.
import ts from 'typescript';
import { failureOf } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { originOf, resolve } from '../analysis/origin';
import type { Origin } from '../analysis/origin';
import { branchesOf, isFunctionWithBody, partsOf, receiverOf, returnedBy } from '../analysis/syntax';

/** Whether it makes a stream whose failure is known, whatever it is given. */
export function isMaker({ fact }: Origin): boolean {
  return (fact.kind === 'source' || fact.kind === 'stream') && (!fact.merges || !!fact.recovers);
}

/** Whether the upstream's failure is gone after it. */
export function isResetter(origin: Origin | undefined): boolean {
  if (!origin || origin.entry === 'main') return false;
  const { recovers, applies } = origin.fact;
  return recovers === 'fallback' || recovers === 'notify' || recovers === 'resume' || applies?.[0] === 0;
}

function isSwitched(origin: Origin | undefined): boolean {
  return !!origin && (origin.hasTwin || origin.entry !== 'stock');
}

/** The sources among a call's arguments, and those that its callbacks return. */
function sourcesOf(file: File, { fact, node }: KnownCall): ts.Node[] {
  if (fact.callbacks === 'values' || fact.recovers === 'resume' || fact.values === 'mapped') return [];
  return node.arguments
    .flatMap(partsOf)
    .flatMap((part) => (isFunctionWithBody(part) ? returnedBy(part) : branchesOf(part)))
    .filter((part) => failureOf(file.checker, file.typeOf(part)) !== undefined);
}

export function hasOnlyKnownSources(file: File, call: KnownCall): boolean {
  return sourcesOf(file, call).every((source) => wouldBeKnown(file, source));
}

/** Whether the failure is known after `operator`, given whether it is before. */
export function isKnownAfter(file: File, operator: ts.Node, before: boolean): boolean {
  const call = file.knownCall(operator);
  if (call?.entry === 'main') return true;
  if (call && call.name !== 'pipe')
    return isSwitched(call) && (before || isResetter(call)) && hasOnlyKnownSources(file, call);
  // An operator from elsewhere makes the failure unknown, unless its own type is inferred from switched code.
  const declaration = ts.isCallExpression(operator)
    ? file.checker.getResolvedSignature(operator)?.declaration
    : undefined;
  return call || !declaration?.type ? before : false;
}

export function wouldBeKnown(file: File, node: ts.Node): boolean {
  const branches = branchesOf(node);
  if (branches[0] !== node) return branches.every((branch) => wouldBeKnown(file, branch));
  if (failureOf(file.checker, file.typeOf(node)) !== 'unknown') return true;

  const upstream = receiverOf(node, 'pipe');
  if (upstream) {
    const steps = (node as ts.CallExpression).arguments;
    return steps.reduce((known, step) => isKnownAfter(file, step, known), wouldBeKnown(file, upstream));
  }
  const call = file.knownCall(node);
  const origin = call ?? originOf(file.checker, node);
  if (origin) return isSwitched(origin) && (!call || isMaker(origin) || hasOnlyKnownSources(file, call));

  // Only what this file declares without a type can change with its imports.
  const declaration = resolve(
    file.checker,
    ts.isCallExpression(node) ? node.expression : node,
  )?.valueDeclaration;
  if (declaration?.getSourceFile() !== file.source || (declaration as ts.VariableDeclaration).type)
    return false;
  if (ts.isParameter(declaration)) return false;
  const { initializer } = declaration as ts.VariableDeclaration;
  const isEarlier = initializer && !ts.isCallExpression(node) && initializer.end <= node.pos;
  return isEarlier ? wouldBeKnown(file, initializer) : true;
}
