// A spinner hides a part of the page that was written for a successful request. This looks at what that part would do
// after a failure, once the flag is reset.
import ts from 'typescript';
import { componentsMentioning, templateReadsOf } from '../../../analysis';
import type { TemplateRead } from '../../../analysis';
import { ANGULAR_TEMPLATES } from '../../../models/angularTemplates';
import { inheritanceChain, membersNamed } from '../../../project/classHierarchy';
import { memoize } from '../../../project/collections';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import {
  enclosingFunction,
  isAssignment,
  isFunctionWithBody,
  lastNameOf,
  receiverOf,
  referenceOf,
  unwrapExpression,
} from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { classOf } from '../flow/holders';
import { Reach, valuesOf } from '../flow/reach';
import { readsAmong, variableAt, variablesOf, writesAmong } from '../flow/state';

/** What is known of a field after a failure: it has no value, is an empty object or array, or is truthy. */
type Content = 'missing' | 'empty' | 'set';

/** What a field that a successful request assigns may hold until then. Any other value counts as a usable default. */
function contentOf(project: Project, field: ts.PropertyDeclaration): Content | undefined {
  const textOf = (given: ts.Node): string => {
    const value = unwrapExpression(given);
    const isSignal = modelAt(project.checker, value)?.signal === 'writable';
    const [initial] = isSignal ? (value as ts.CallExpression).arguments : [];
    return initial ? textOf(initial) : value.getText().replace(/\s/g, '');
  };
  const isAtStart = (value: ts.Node): boolean => {
    const owner = enclosingFunction(value);
    if (!owner || value.parent.parent.parent !== owner.body) return value === field.initializer;
    const isFirst =
      ts.isConstructorDeclaration(owner) || owner.name?.getText() === ANGULAR_TEMPLATES.initMethod;
    return isFirst && !/\bawait\b/.test(owner.body.getText());
  };
  const values = valuesOf(project, field);
  const texts = values.map(textOf);
  if (!values.some(isAtStart) || texts.includes('null') || texts.includes('undefined')) return 'missing';
  return texts.includes('{}') || texts.includes('[]') ? 'empty' : undefined;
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
    const signal = receiverOf(write, 'set');
    return (
      (signal && (write as ts.CallExpression).arguments.every(isTruthy) && lastNameOf(signal)?.text) || []
    );
  });
}

/** What a component's template would do wrong once `flag` is reset, as the end of a sentence. */
function harmIn(
  project: Project,
  component: ts.ClassLikeDeclaration,
  flag: string,
  contents: ReadonlyMap<string, Content>,
): string | undefined {
  // A getter, a method or a computed signal stands for the names that it reads.
  const behind = memoize((name: string): Reach => {
    const members = inheritanceChain(project, component).flatMap((owner) => membersNamed(owner, name));
    return new Reach(
      project,
      members.flatMap((member) => [member, ...valuesOf(project, member)]),
    );
  });
  const truthOf = (name: string): boolean | undefined =>
    name === flag || contents.get(name) === 'missing' ? false : contents.get(name) === 'set' || undefined;
  const dependsOnFlag = memoize(
    (name: string): boolean =>
      name === flag || readsAmong(behind(name).names).some(({ text }) => text === flag),
  );
  const isUntested = (read: ts.MemberName): boolean =>
    contents.get(read.text) === 'missing' &&
    !(referenceOf(read).parent as ts.PropertyAccessExpression).questionDotToken;

  const harmOf = ({ name, use, isOwn, depth, conditions }: TemplateRead): string | undefined => {
    if (use.kind === 'async') {
      const { request, calls } = behind(name);
      const isShared = calls.some((call) => /^share/.test(lastNameOf(call.expression)?.text ?? ''));
      return isOwn && request && !isShared ? `subscribes to ${name}, which sends a request` : undefined;
    }
    const content = contents.get(name);
    const isTested = conditions.some(({ names }) => names.includes(name));
    const isBroken =
      content === 'missing' ? use.kind !== 'lenient' : content === 'empty' && depth > 1 && !isTested;
    const isCode = isOwn && !content;
    const field = isBroken
      ? name
      : isCode
        ? readsAmong(behind(name).names).find(isUntested)?.text
        : undefined;
    return field && `reads ${field}, which only a successful request assigns`;
  };
  return templateReadsOf(component)
    .filter(
      ({ use, conditions }) => use.kind !== 'event' && conditions.every(({ mayHold }) => mayHold(truthOf)),
    )
    .filter(({ conditions }) => conditions.some(({ names }) => names.some(dependsOnFlag)))
    .map(harmOf)
    .find(Boolean);
}

/** `onSuccess` is the code that a failure skips, and `handlers` are the callbacks that run in its place. */
export function requireNothingUncovered(
  project: Project,
  flag: ts.MemberName,
  onSuccess: readonly ts.Node[],
  handlers: readonly ts.Node[],
): void {
  const written = variablesOf(project, [flag, ...writesAmong(new Reach(project, onSuccess).names)]);
  const fields = [...written].filter((one) => typeof one !== 'string').filter(ts.isPropertyDeclaration);
  const contents = new Map<string, Content>();
  for (const field of fields.filter((one) => one !== variableAt(project, flag))) {
    const content = contentOf(project, field);
    if (content) contents.set(field.name.getText(), content);
  }
  for (const name of handlers.flatMap(fieldsSetBy)) contents.set(name, 'set');

  const owners = fields.map(classOf);
  const isOwner = (component: ts.ClassLikeDeclaration): boolean =>
    inheritanceChain(project, component).some((base) => owners.includes(base));
  const showsFlag = (component: ts.ClassLikeDeclaration): boolean =>
    templateReadsOf(component).some(({ name, isOwn }) => name === flag.text && !isOwn) &&
    project.canMeet(component, flag);
  for (const component of [
    ...project.classes.filter(isOwner),
    ...componentsMentioning(project, flag.text).filter(showsFlag),
  ]) {
    const harm = harmIn(project, component, flag.text, contents);
    if (harm)
      leave(
        `Once ${flag.text} is reset, the template of ${mentionOf(component.name ?? component)} ${harm}. Decide by hand what the page should show after a failure.`,
      );
  }
}
