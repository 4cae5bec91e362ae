// Finds the text of Angular's templates, which TypeScript does not see. `templateSyntax.ts` parses it.
import ts from 'typescript';
import { ANGULAR_COMPONENT } from '../../models/libraries/angular';
import { firstResult, memoizeWeakly } from '../../project/collections';
import { decoratorsOf, isCallOf, propertyOfLiteral, stringOf } from '../../project/syntax';

const cachedTemplateOf = memoizeWeakly(templateOf);

/** Whether the template of a member's class has the member's name, followed by the pattern `rest`. */
export function isInTemplate(member: ts.NamedDeclaration, rest: string): boolean {
  const { parent, name } = member;
  if (!ts.isClassLike(parent) || !name) return false;
  const template = cachedTemplateOf(parent);
  return (
    !!template && new RegExp(`(?<![\\w$])${name.getText().replace(/\W/g, '\\$&')}${rest}`).test(template)
  );
}

export function isAssignedInTemplate(member: ts.NamedDeclaration): boolean {
  return isInTemplate(member, '\\s*=(?![="\'])');
}

/** Matches the `(` after a method's name, if that is inside the quotes of an event binding such as `(click)="…"`. */
const CALL_IN_EVENT_BINDING = String.raw`\((?<=\([\w.]+\)=(?:"[^"]*|'[^']*))`;

/** The decorators of a node that call the function with this name. */
export function decoratorsNamed(node: ts.HasDecorators, name: string): ts.CallExpression[] {
  return decoratorsOf(node)
    .filter(ts.isCallExpression)
    .filter((call) => isCallOf(call, [name]));
}

/** Whether a method is bound to an event, as in `(click)="save()"` or with `@HostListener('click')`. */
export function handlesEvent(method: ts.MethodDeclaration): boolean {
  const isListener = decoratorsNamed(method, ANGULAR_COMPONENT.listenerDecorator).length > 0;
  return isListener || isInTemplate(method, CALL_IN_EVENT_BINDING);
}

/** Whether a template may assign to a member: its own, or that of a parent, through an input. */
export function isSetByTemplate(member: ts.Node): member is ts.PropertyDeclaration {
  if (!ts.isPropertyDeclaration(member)) return false;
  const calls = [...decoratorsOf(member), ...(member.initializer ? [member.initializer] : [])];
  const isInput = calls.some((call) => isCallOf(call, ANGULAR_COMPONENT.inputDeclarers));
  return isInput || isAssignedInTemplate(member);
}

/** The value of a key in the options of a class's decorator, such as the `selector` of `@Component({ … })`. */
export function decoratorOption(owner: ts.ClassLikeDeclaration, key: string): ts.Expression | undefined {
  const options = decoratorsOf(owner).flatMap((call) =>
    ts.isCallExpression(call) ? [...call.arguments] : [],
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
