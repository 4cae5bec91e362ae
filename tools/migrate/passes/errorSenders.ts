// Finds the uses of a subject through which it could be sent an error.
import ts from 'typescript';
import { isInTemplate } from '../../analysis';
import { isFlattening } from '../../models/model';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import type { Project } from '../../project/project';
import { declarationAt } from '../../project/symbols';
import { isAssignment, isFunctionWithBody, referenceOf, returnedExpressions } from '../../project/syntax';
import { propertyType } from '../../project/types';

/** Whether an RxJS function only subscribes to the subject, which it is given directly or as a callback's result. */
function isOnlySubscribedTo(checker: ts.TypeChecker, use: ts.Expression): boolean {
  const callback = ts.findAncestor(use, isFunctionWithBody);
  const isResult = !!callback && returnedExpressions(callback).includes(use);
  const { parent } = isResult ? callback : use;
  const { model } = (ts.isCallExpression(parent) && rxjsSymbolAt(checker, parent.expression)) || {};
  return isResult ? !!model && isFlattening(model) : !!model && !model.feedsSubject;
}

/** Whether the template of a member's component calls the member's `error` method. */
export function isSentErrorByTemplate(member: ts.NamedDeclaration): boolean {
  return isInTemplate(member, '\\??\\.error\\b');
}

/** Whether a use passes the subject to code that could call its `error` method. */
export function mayReceiveError(project: Project, use: ts.Node, followed = new Set<ts.Node>()): boolean {
  const { checker } = project;
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === 'error';
  const isDeclaredName =
    (parent as ts.NamedDeclaration).name === use && !ts.isShorthandPropertyAssignment(parent);
  if (!ts.isExpression(use) || isDeclaredName || (isAssignment(parent) && parent.left === use)) return false;
  const expected = checker.getContextualType(use)?.getNonNullableType();
  const types = expected?.isUnion() ? expected.types : expected ? [expected] : [];
  if (isOnlySubscribedTo(checker, use) || !types.some((type) => propertyType(checker, type, 'error')))
    return false;

  // If the subject is stored in another field of the project, the uses of that field decide.
  const field = isAssignment(parent) ? declarationAt(checker, parent.left) : undefined;
  if (!field || !ts.isPropertyDeclaration(field) || isSentErrorByTemplate(field)) return true;
  if (followed.has(field)) return false;
  followed.add(field);
  return project.uses('mention', field).some((name) => mayReceiveError(project, referenceOf(name), followed));
}
