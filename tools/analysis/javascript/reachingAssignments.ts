import ts from 'typescript';
import { contains, enclosingFunction } from '../../project/syntax';

/** Whether one of `assignments` has run whenever `statement` has. */
function alwaysAssigns(statement: ts.Node | undefined, assignments: readonly ts.BinaryExpression[]): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return statement.statements.some((inner) => alwaysAssigns(inner, assignments));
  if (ts.isIfStatement(statement))
    return [statement.thenStatement, statement.elseStatement].every((inner) =>
      alwaysAssigns(inner, assignments),
    );
  return assignments.some(
    ({ parent, operatorToken }) => parent === statement && operatorToken.kind === ts.SyntaxKind.EqualsToken,
  );
}

/** Whether two nodes are in different branches of one `if`. */
function isInOtherBranch(assignment: ts.Node, read: ts.Node): boolean {
  const fork = ts.findAncestor(assignment, (node) => contains(node, read));
  return !!fork && ts.isIfStatement(fork) && !contains(fork.expression, assignment);
}

export interface ReachingAssignments {
  readonly assignments: readonly ts.BinaryExpression[];
  /** Whether one of them has run for certain, so that any earlier value is gone. */
  readonly isComplete: boolean;
}

/** The assignments in the function of `read` whose value it may get, as after `request = request.pipe(…)`. */
export function reachingAssignments(read: ts.Node, all: readonly ts.BinaryExpression[]): ReachingAssignments {
  const owner = enclosingFunction(read) ?? read.getSourceFile();
  const own = all.filter(
    (assignment) => (enclosingFunction(assignment) ?? assignment.getSourceFile()) === owner,
  );
  let since: ts.Node | undefined;
  let loop: ts.Node | undefined;
  for (let node = read; own.length > 0 && node !== owner && !since; node = node.parent) {
    const { statements } = node.parent as Partial<ts.Block>;
    since = statements
      ?.filter((statement) => statement.end <= node.pos && alwaysAssigns(statement, own))
      .at(-1);
    if (ts.isIterationStatement(node.parent, false)) loop = node.parent;
  }
  const assignments = own.filter((assignment) =>
    loop && contains(loop, assignment)
      ? true
      : assignment.end <= read.pos &&
        assignment.pos >= (since?.pos ?? 0) &&
        !isInOtherBranch(assignment, read),
  );
  return { assignments, isComplete: since !== undefined };
}
