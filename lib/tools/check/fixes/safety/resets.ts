// The condition that resetting a busy flag does no harm: it starts nothing, and uncovers nothing that is broken.
import ts from 'typescript';
import { runsOnFailure, timingsOf } from '../../../analysis';
import type { FlagWrite } from '../../../analysis';
import { ANGULAR_TEMPLATES } from '../../../models/angularTemplates';
import { isRequest } from '../../../models/model';
import { inheritanceChain, membersNamed } from '../../../project/classHierarchy';
import { componentsMentioning } from '../../../project/componentInputs';
import { fileIndexOf } from '../../../project/fileIndex';
import { chainOf, isSubscribed, modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import {
  enclosingFunction,
  isAssignment,
  isFunctionWithBody,
  lastNameOf,
  referenceOf,
  unwrapExpression,
} from '../../../project/syntax';
import { templateReadsOf } from '../../../project/templateReads';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { classOf } from '../flow/holders';
import { Reach, valuesOf } from '../flow/reach';
import { readsAmong, variableAt, writesAmong } from '../flow/state';
import { plainEffectsOf } from './effects';
import type { Effects } from './effects';

/** The name of the flag in a reset. */
export function flagOf({ write }: FlagWrite): ts.MemberName {
  const target = ts.isBinaryExpression(write)
    ? write.left
    : ((write as ts.CallExpression).expression as ts.PropertyAccessExpression).expression;
  return lastNameOf(target) as ts.MemberName;
}

/** Whether a field has no value until the code of a successful request gives it one. */
function isUnset(project: Project, field: ts.Node): field is ts.PropertyDeclaration {
  if (!ts.isPropertyDeclaration(field)) return false;
  const isValue = (given: ts.Node): boolean => {
    const value = unwrapExpression(given);
    const isSignal = modelAt(project.checker, value)?.signal === 'writable';
    return isSignal
      ? (value as ts.CallExpression).arguments.some(isValue)
      : !/^(null|undefined)$/.test(value.getText());
  };
  const isAtStart = (value: ts.Node): boolean => {
    const owner = enclosingFunction(value);
    const isFirst =
      owner && (ts.isConstructorDeclaration(owner) || owner.name?.getText() === ANGULAR_TEMPLATES.initMethod);
    return (
      value === field.initializer ||
      (!!isFirst && value.parent.parent.parent === owner.body && !/\bawait\b/.test(owner.body.getText()))
    );
  };
  return !valuesOf(project, field).some((value) => isValue(value) && isAtStart(value));
}

/** The fields that a handler certainly makes truthy, as `this.error = error` does. */
function fieldsSetBy(callback: ts.Node): string[] {
  const handler = unwrapExpression(callback);
  if (!isFunctionWithBody(handler)) return [];
  const { body, parameters } = handler;
  const statements = ts.isBlock(body) ? body.statements : undefined;
  const firstOther = statements?.findIndex((statement) => !ts.isExpressionStatement(statement)) ?? -1;
  const expressions = statements
    ?.slice(0, firstOther < 0 ? undefined : firstOther)
    .map((one) => (one as ts.ExpressionStatement).expression) ?? [body];
  const isTruthy = (value: ts.Node): boolean =>
    /^(true|['"].+['"])$/.test(value.getText()) || value.getText() === parameters[0]?.name.getText();
  return expressions.map(unwrapExpression).flatMap((write) => {
    if (isAssignment(write)) return (isTruthy(write.right) && lastNameOf(write.left)?.text) || [];
    const isSet =
      ts.isCallExpression(write) &&
      ts.isPropertyAccessExpression(write.expression) &&
      write.expression.name.text === 'set';
    return (
      (isSet &&
        write.arguments.every(isTruthy) &&
        lastNameOf((write.expression as ts.PropertyAccessExpression).expression)?.text) ||
      []
    );
  });
}

/** The first field of `unset` that a component's template would read without a test, once the flag is reset. */
function uncoveredIn(
  project: Project,
  component: ts.ClassLikeDeclaration,
  flag: string,
  unset: readonly string[],
  set: readonly string[],
): string | undefined {
  // A getter, a method or a computed signal stands for the names that it reads.
  const behind = (name: string): ts.MemberName[] => {
    const members = inheritanceChain(project, component).flatMap((owner) => membersNamed(owner, name));
    return readsAmong(new Reach(project, members).names);
  };
  const truthOf = (name: string): boolean | undefined =>
    set.includes(name) ? true : name === flag || unset.includes(name) ? false : undefined;
  const dependsOnFlag = (name: string): boolean =>
    name === flag || behind(name).some(({ text }) => text === flag);
  const isUntested = (read: ts.MemberName): boolean =>
    unset.includes(read.text) && !(referenceOf(read).parent as ts.PropertyAccessExpression).questionDotToken;
  return templateReadsOf(component)
    .filter(
      ({ use, conditions }) => use.kind !== 'event' && conditions.every(({ mayHold }) => mayHold(truthOf)),
    )
    .filter(({ conditions }) => conditions.some(({ names }) => names.some(dependsOnFlag)))
    .map(({ name, use, isOwn }) => {
      if (set.includes(name)) return undefined;
      if (unset.includes(name)) return use.kind === 'lenient' || use.kind === 'async' ? undefined : name;
      return isOwn ? behind(name).find(isUntested)?.text : undefined;
    })
    .find(Boolean);
}

/**
 * Requires that a reset does nothing but hide a spinner, and returns what it does. `onSuccess` is the code that a failure
 * skips, and `handlers` are the callbacks that run in its place.
 */
export function requireHarmlessReset(
  project: Project,
  reset: FlagWrite,
  onSuccess: readonly ts.Node[],
  handlers: readonly ts.Node[],
): Effects {
  const name = flagOf(reset);
  const flag = variableAt(project, name);
  const byHand = 'Decide by hand what the page should show after a failure.';
  const reader = readsAmong(new Reach(project, handlers).names).find(
    (read) => variableAt(project, read) === flag,
  );
  if (reader) refuseReader(reader);

  const effects = plainEffectsOf(project, [reset.write], 'The reset of the flag');
  const request = effects.reach.calls.find((call) =>
    isRequest(modelAt(project.checker, call) ?? { kind: 'other' }),
  );
  if (request) effects.refuse(request, 'would send a request');
  for (const call of effects.navigations) effects.refuse(call, 'would show another page');

  const fields = writesAmong(new Reach(project, onSuccess).names).map((write) => variableAt(project, write));
  const unset = [...new Set(fields)].filter(
    (field) => typeof field !== 'string' && field !== flag && isUnset(project, field),
  ) as ts.PropertyDeclaration[];
  const owners = [...unset, ...(typeof flag === 'string' ? [] : [flag])].map(classOf);
  const isOwner = (component: ts.ClassLikeDeclaration): boolean =>
    inheritanceChain(project, component).some((base) => owners.includes(base));
  const showsFlag = (component: ts.ClassLikeDeclaration): boolean =>
    templateReadsOf(component).some((read) => read.name === name.text && !read.isOwn);
  const components = [
    ...project.files.flatMap((file) => fileIndexOf(file).classes).filter(isOwner),
    ...componentsMentioning(project, name.text).filter((one) => showsFlag(one) && project.canMeet(one, name)),
  ];
  for (const component of unset.length > 0 ? components : []) {
    const field = uncoveredIn(
      project,
      component,
      name.text,
      unset.map((one) => one.name.getText()),
      handlers.flatMap(fieldsSetBy),
    );
    if (field)
      leave(
        `Once ${name.text} is reset, the template of ${mentionOf(component.name ?? component)} reads ${field}, which only a successful request assigns. ${byHand}`,
      );
  }
  return effects;
}

/** The reset would come before the handler, which must see the state that it saw before. */
function refuseReader(read: ts.Node): never {
  return leave(
    `A failure leads to code that reads ${mentionOf(read)}, and would then find it reset. Reset the flag after that code by hand.`,
  );
}

/** The failure of `chain` may go on to handlers in other functions. One in another subscription does not get it. */
export function requireNoLaterReader(project: Project, reset: FlagWrite, chain: ts.Node): void {
  const { checker } = project;
  const flag = variableAt(project, flagOf(reset));
  const mentions =
    typeof flag === 'string' ? [] : project.uses('mention', flag).filter(({ parent }) => parent !== flag);
  const getsFailure = (use: FlagWrite): boolean => {
    const own = use.step ? chainOf(checker, use.step) : chain;
    return (
      runsOnFailure(use) && (own === chain || !isSubscribed(checker, chain) || !isSubscribed(checker, own))
    );
  };
  const reader = readsAmong(mentions).find((read) =>
    timingsOf(project, referenceOf(read) as ts.Expression).some(getsFailure),
  );
  if (reader) refuseReader(reader);
}
