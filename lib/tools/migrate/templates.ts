// The compiler does not read Angular's templates, so what they could set or send is kept as it is.
import ts from 'typescript';
import { templateOf } from '../analysis/consumers';
import { nameOf } from '../analysis/syntax';

const templates = new WeakMap<ts.Node, string>();

/** Whether the template of its class has a member's name, followed by `rest`. */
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
    (call) => ts.isCallExpression(call) && /^(Input|input|model)$/.test(nameOf(call.expression)?.text ?? ''),
  );
  return isInput || isInTemplate(member, '\\s*=(?![="\'])');
}
