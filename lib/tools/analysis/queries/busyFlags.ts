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

/**
 * Finds where a flag is set for the stream of `step`: earlier in the same chain, or earlier in a function around it.
 * Where the name says that it is a busy flag, its declaration and any other write count too.
 */
export function setFor(
  { checker, project }: Interpreter,
  flag: ts.Declaration,
  step: ts.Node,
): (Pick<FlagWrite, 'step'> & { site: ts.Node }) | undefined {
  const chain = chainOf(checker, step);
  const sets = writesTo(project, flag).filter((write) => write.value === true && !runsOnFailure(write));
  const isEarlier = ({ site }: FlagWrite): boolean => {
    const scope = contains(chain, site) ? chain : (enclosingFunction(site) ?? site.getSourceFile());
    return contains(scope, step) && site.pos < (subscriptionAt(checker, step)?.stream ?? step).end;
  };
  const near = sets.filter(isEarlier).sort((a, b) => b.site.pos - a.site.pos)[0];
  if (near || meaningOfName(nameOfFlag(flag)) !== 'busy') return near;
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
    return resets.length > 0 && setFor(interpreter, flag, operator) ? [resets] : [];
  });
}
