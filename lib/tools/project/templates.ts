// Reads Angular's templates, which TypeScript does not see, to find what they subscribe to, assign or call.
import ts from 'typescript';
import { ANGULAR_COMPONENT } from '../models/libraries/angular';
import { SUBSCRIBING_PIPES } from '../models/registry';
import { unique } from './collections';
import { lastNameOf } from './syntax';

const templates = new WeakMap<ts.Node, string>();

/** Whether the template of a member's class has the member's name, followed by the pattern `rest`. */
export function isInTemplate(member: ts.NamedDeclaration, rest: string): boolean {
  const { parent, name } = member;
  if (!ts.isClassLike(parent) || !name) return false;
  const template = templates.get(parent) ?? templateOf(parent);
  templates.set(parent, template);
  return (
    !!template && new RegExp(`(?<![\\w$])${name.getText().replace(/\W/g, '\\$&')}${rest}`).test(template)
  );
}

/** Whether a template may assign to a member: its own, or that of a parent, through an input. */
export function isSetByTemplate(member: ts.Node): member is ts.PropertyDeclaration {
  if (!ts.isPropertyDeclaration(member)) return false;
  const { initializer } = member;
  const calls = [
    ...(ts.getDecorators(member) ?? []).map(({ expression }) => expression),
    ...(initializer ? [initializer] : []),
  ];
  const isInput = calls.some(
    (call) =>
      ts.isCallExpression(call) &&
      ANGULAR_COMPONENT.inputDeclarers.includes(lastNameOf(call.expression)?.text ?? ''),
  );
  return isInput || isInTemplate(member, '\\s*=(?![="\'])');
}

export function templateOf(owner: ts.ClassLikeDeclaration): string {
  const [options] = (ts.getDecorators(owner) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? [...expression.arguments] : [],
  );
  const members =
    options && ts.isObjectLiteralExpression(options)
      ? options.properties.filter(ts.isPropertyAssignment)
      : [];
  const textOf = (key: string): string | undefined =>
    (members.find(({ name }) => name.getText() === key)?.initializer as ts.StringLiteral | undefined)?.text;
  const url = textOf(ANGULAR_COMPONENT.templateUrlKey);
  return (
    (url
      ? ts.sys.readFile(owner.getSourceFile().fileName.replace(/[^/]*$/, () => url))
      : textOf(ANGULAR_COMPONENT.templateKey)) ?? ''
  );
}

const PIPED_MEMBER = new RegExp(
  String.raw`(?<![.\w$])([\w$]+)(?:\(\))?\s*\|\s*(?:${SUBSCRIBING_PIPES.join('|')})\b`,
  'g',
);
const BOUND_MEMBER = /\[(\w+)\]="([\w$]+)"/g;

/** The names of the members that a template subscribes to, as in `rows$ | async`. */
export function pipedMembersIn(template: string): readonly string[] {
  return unique([...template.matchAll(PIPED_MEMBER)].map(([, name]) => name));
}

/** The members that a template binds to an input, as in `[input]="name"`. */
export function boundMembersIn(template: string): { input: string; name: string }[] {
  return [...template.matchAll(BOUND_MEMBER)].map(([, input, name]) => ({ input, name }));
}
