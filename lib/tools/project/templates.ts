// Finds the text of Angular's templates, which TypeScript does not see. `templateSyntax.ts` parses it.
import ts from 'typescript';
import { ANGULAR_COMPONENT } from '../models/libraries/angular';
import { firstResult } from './collections';
import { lastNameOf, propertyOfLiteral, stringOf } from './syntax';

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

export function isAssignedInTemplate(member: ts.NamedDeclaration): boolean {
  return isInTemplate(member, '\\s*=(?![="\'])');
}

/** Whether a method is bound to an event, as in `(click)="save()"` or with `@HostListener('click')`. */
export function handlesEvent(method: ts.MethodDeclaration): boolean {
  return (
    hasDecorator(method, ANGULAR_COMPONENT.listenerDecorator) ||
    isInTemplate(method, String.raw`\((?<=\([\w.]+\)=(?:"[^"]*|'[^']*))`)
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
  return isInput || isAssignedInTemplate(member);
}

function hasDecorator(method: ts.MethodDeclaration, name: string): boolean {
  return (ts.getDecorators(method) ?? []).some(
    ({ expression }) => ts.isCallExpression(expression) && lastNameOf(expression.expression)?.text === name,
  );
}

/** The value of a key in the options of a class's decorator, such as the `selector` of `@Component({ … })`. */
export function decoratorOption(owner: ts.ClassLikeDeclaration, key: string): ts.Expression | undefined {
  const options = (ts.getDecorators(owner) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? [...expression.arguments] : [],
  );
  return firstResult(options, (literal) => propertyOfLiteral(literal, key));
}

/** The path of a component's template, unless that is inline. */
export function templateFileOf(owner: ts.ClassLikeDeclaration): string | undefined {
  const url = stringOf(decoratorOption(owner, ANGULAR_COMPONENT.templateUrlKey));
  return url && owner.getSourceFile().fileName.replace(/[^/]*$/, () => url);
}

/** The text of a component's template, whether inline or in a file. It is empty for any other class. */
export function templateOf(owner: ts.ClassLikeDeclaration): string {
  const file = templateFileOf(owner);
  return (
    (file ? ts.sys.readFile(file) : stringOf(decoratorOption(owner, ANGULAR_COMPONENT.templateKey))) ?? ''
  );
}
