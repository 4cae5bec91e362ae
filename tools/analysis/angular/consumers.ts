// Finds the places where Angular subscribes to a stream: in a template, in the router and in a form.
import ts from 'typescript';
import { SUBSCRIBING_PIPES } from '../../models/registry';
import { membersNamed } from '../../project/classHierarchy';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import { qualifiedNameOf } from '../../project/syntax';
import type { Consumer } from '../domain/consumer';
import { TOP, valuesOfKind } from '../domain/values';
import type { CallContext, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';
import { initialValues } from '../javascript/variables';
import { templateOf } from './templates';
import { parseTemplate } from './templateSyntax';
import type { TemplateExpression } from './templateSyntax';
import { evaluateTemplateExpression } from './templateValues';
import { validatorsIn } from './validators';

/** The member of the component at which an expression starts, such as `api` for `api.rows(id)`. */
function firstMemberOf(expression: TemplateExpression): string | undefined {
  if (!('of' in expression)) return undefined;
  return expression.kind === 'member' && expression.of.kind === 'component'
    ? expression.name
    : firstMemberOf(expression.of);
}

const SUBSCRIBING_PIPE = new RegExp(String.raw`\|\s*(${SUBSCRIBING_PIPES.join('|')})\b`);

/** What a component's template passes to the `async` pipe, or to a directive that calls it with a stream. */
function templateConsumers(interpreter: Interpreter, owner: ts.ClassLikeDeclaration): Consumer[] {
  const { interner, project } = interpreter;
  const text = templateOf(owner);
  const feedingInputs = text ? project.namesWithRole('binding').filter((input) => text.includes(input)) : [];
  if (feedingInputs.length === 0 && !SUBSCRIBING_PIPE.test(text)) return [];
  const { elements, subscriptions } = parseTemplate(owner, text);
  const component = interner.setOf({ kind: 'instance', node: owner });

  const consumerOf = (
    expression: TemplateExpression,
    use: (values: ValueSet, node: ts.Node) => ValueSet,
  ): Consumer => {
    const name = firstMemberOf(expression);
    const member = name === undefined ? undefined : membersNamed(owner, name)[0]?.name;
    const node = member ?? owner.name ?? owner;
    const read = expression.kind === 'call' ? expression.of : expression;
    return {
      node,
      name: 'a template',
      handling: 'handled',
      isIndirect: !member || read.kind !== 'member' || read.of.kind !== 'component',
      evaluate: () => use(evaluateTemplateExpression(interpreter, expression, component, node), node),
    };
  };
  const distinct = new Map(subscriptions.map((expression) => [JSON.stringify(expression), expression]));
  const fed = elements.flatMap(({ bindings }) => bindings).filter(({ name }) => feedingInputs.includes(name));
  return [
    ...[...distinct.values()].map((expression) => consumerOf(expression, (values) => values)),
    ...fed.map(({ value }) =>
      consumerOf(value, (values, node) => interpreter.call(values, [[interner.longLivedStream(node)]], node)),
    ),
  ];
}

/** The guards and resolvers in a file. The router reads only the first value of their results. */
function guardsAndResolvers(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  return mentionsIn(source, interpreter.project.namesWithRole('readOnce')).flatMap((node): Consumer | [] => {
    const { parent } = node;
    const declaration = ts.isTypeReferenceNode(parent) ? parent.parent : parent;
    const hasCode =
      ts.isMethodDeclaration(declaration) ||
      ts.isVariableDeclaration(declaration) ||
      ts.isPropertyAssignment(declaration);
    if (!hasCode || !qualifiedNameOf(declaration)) return [];
    const value = (context: CallContext | undefined): ValueSet => {
      const given = initialValues(interpreter, declaration, context);
      const guards = valuesOfKind('function', [...given, ...interpreter.force(interpreter.itemsOf(given))]);
      return interpreter.call(guards, [TOP, TOP], node);
    };
    return { node: declaration, name: node.text, handling: 'once', evaluate: value };
  });
}

export function angularConsumersIn(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  return [
    ...fileIndexOf(source).classes.flatMap((owner) => templateConsumers(interpreter, owner)),
    ...guardsAndResolvers(interpreter, source),
    ...validatorsIn(interpreter, source),
  ];
}
