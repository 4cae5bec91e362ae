// Decides whether a flag is a busy flag of a stream: one that is set before its request, and reset after it.
import ts from 'typescript';
import { chainOf, subscriptionAt } from '../../project/pipes';
import { contains, enclosingFunction, unwrapExpression } from '../../project/syntax';
import type { Interpreter } from '../engine/interpreter';
import { flagsResetIn, meaningOfName } from './flagCandidates';
import { booleanOf, runsOnFailure, writesTo } from './flagWrites';
import type { FlagWrite } from './flagWrites';

export const nameOfFlag = (flag: ts.Declaration): string => ts.getNameOfDeclaration(flag)?.getText() ?? '';

/** Whether a flag is declared as `= true`, `signal(true)` or `new BehaviorSubject(true)`. */
function startsSet(flag: ts.Declaration): boolean {
  const { initializer } = flag as ts.HasExpressionInitializer;
  const value = initializer && unwrapExpression(initializer);
  return booleanOf(value && ts.isCallOrNewExpression(value) ? value.arguments?.[0] : value) === true;
}

/** Whether two nodes are in different branches of one `if` or `switch`, so that they never both run. */
function areExclusive(earlier: ts.Node, later: ts.Node): boolean {
  const common = ts.findAncestor(earlier, (node) => contains(node, later));
  return (
    !!common &&
    (ts.isCaseBlock(common) || (ts.isIfStatement(common) && !contains(common.expression, earlier)))
  );
}

/**
 * Finds where a flag is set for the stream of `step`: earlier in the same chain, or earlier in a function around it.
 * Where the name says that it is a busy flag, its declaration and any other write count too, provided that one of
 * `resets` is certain.
 */
export function setFor(
  { checker, project }: Interpreter,
  flag: ts.Declaration,
  step: ts.Node,
  resets: readonly FlagWrite[],
): (Pick<FlagWrite, 'step'> & { site: ts.Node }) | undefined {
  const chain = chainOf(checker, step);
  const isBusy = meaningOfName(nameOfFlag(flag)) === 'busy';
  const sets = writesTo(project, flag).filter(
    (write) => write.value === true && write.isCertain && !runsOnFailure(write),
  );
  const isEarlier = ({ site }: FlagWrite): boolean => {
    const scope = contains(chain, site) ? chain : (enclosingFunction(site) ?? site.getSourceFile());
    const { end } = subscriptionAt(checker, step)?.stream ?? step;
    // If the name does not say "busy", a set under a condition that the request does not share is no evidence.
    const isLikely = isBusy || scope === chain || contains(site.parent.parent, step);
    return isLikely && contains(scope, step) && site.pos < end && !areExclusive(site, step);
  };
  const near = sets.filter(isEarlier).sort((a, b) => b.site.pos - a.site.pos)[0];
  if (near || !isBusy || !resets.some(({ isCertain }) => isCertain)) return near;
  const site = startsSet(flag) ? flag : sets.find(({ site }) => !contains(chain, site))?.site;
  return site && { site };
}

/**
 * The flags that are set for a flattening operator's request, and reset inside it or by one of `downstream`. Each comes
 * with all of those resets, so that the caller can decide whether a failure still gets to one.
 */
export function flagsLeftSet(
  interpreter: Interpreter,
  operator: ts.Node,
  downstream: readonly ts.Node[],
): FlagWrite[][] {
  const { project } = interpreter;
  const files = new Set([operator, ...downstream].map((node) => node.getSourceFile()));
  return [...new Set([...files].flatMap((file) => flagsResetIn(project, file)))].flatMap((flag) => {
    const resets = writesTo(project, flag).filter(
      ({ value, step }) =>
        value === false &&
        step &&
        step !== operator &&
        (downstream.includes(step) || contains(operator, step)),
    );
    return resets.length > 0 && setFor(interpreter, flag, operator, resets) ? [resets] : [];
  });
}
