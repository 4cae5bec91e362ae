// Evaluates the expressions of Angular's templates, so that a stream or a function can be followed into an input.
import ts from 'typescript';
import { ANGULAR_TEMPLATES } from '../../models/angularTemplates';
import { inheritanceChain } from '../../project/classHierarchy';
import { projectDeclarationOf } from '../../project/symbols';
import { stringOf } from '../../project/syntax';
import { isPrimitiveType, leadsToStream, returnTypeOf } from '../../project/types';
import { TOP } from '../domain/values';
import type { AbstractValue, ClassInstance, ValueSet } from '../domain/values';
import { instancesOf, memberContext } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { inputOf, usesOfComponent } from './componentInputs';
import { signalOf } from './signals';
import { decoratorOption } from './templates';
import type { TemplateExpression } from './templateSyntax';

/** Reads a member. A template has no node to take a type from, so an untracked value is typed by its declaration. */
function readTemplateMember(interpreter: Interpreter, owner: AbstractValue, name: string): ValueSet {
  const values = interpreter.member([owner], name);
  if (!values.includes(TOP[0]) || !('node' in owner) || !owner.node) return values;
  const symbol = interpreter.checker.getTypeAtLocation(owner.node).getNonNullableType().getProperty(name);
  const declared = ts.getNameOfDeclaration(projectDeclarationOf(symbol));
  return declared
    ? values.flatMap((value) => (value === TOP[0] ? interpreter.interner.unknown(declared) : value))
    : values;
}

/** An instance of each of the project's pipes that has this name. */
function pipesNamed({ interner, project }: Interpreter, name: string): ValueSet {
  return project
    .usesOfName('call', ANGULAR_TEMPLATES.pipeDecorator)
    .flatMap((decorator) => ts.findAncestor(decorator, ts.isClassLike) ?? [])
    .filter((owner) => stringOf(decoratorOption(owner, ANGULAR_TEMPLATES.pipeNameKey)) === name)
    .flatMap((node) => interner.setOf({ kind: 'instance', node }));
}

/** Evaluates an expression of the template of `component`. `site` is reported for whatever the expression creates. */
export function evaluateTemplateExpression(
  interpreter: Interpreter,
  expression: TemplateExpression,
  component: ValueSet,
  site: ts.Node,
): ValueSet {
  const { interner } = interpreter;
  const evaluate = (part: TemplateExpression): ValueSet =>
    evaluateTemplateExpression(interpreter, part, component, site);
  switch (expression.kind) {
    case 'component':
      return component;
    case 'unknown':
      return TOP;
    case 'constant':
      return interner.setOf({ kind: 'constant', value: expression.value });
    case 'member':
      return interpreter
        .force(evaluate(expression.of))
        .flatMap((owner) => readTemplateMember(interpreter, owner, expression.name));
    case 'call': {
      const args = expression.args.map(evaluate);
      // An untracked function stands for its own result, because a stream is derived from its return type.
      return evaluate(expression.of).flatMap((callee) =>
        callee.kind === 'unknown' ? callee : interpreter.call([callee], args, site),
      );
    }
    case 'pipe': {
      const transform = interpreter.member(
        pipesNamed(interpreter, expression.name),
        ANGULAR_TEMPLATES.pipeMethod,
      );
      return transform.length > 0
        ? interpreter.call(transform, [expression.of, ...expression.args].map(evaluate), site)
        : TOP;
    }
    case 'item':
      return interpreter.force(interpreter.itemsOf(evaluate(expression.of)));
    case 'emitted':
      return interpreter.force(interpreter.streamOf(evaluate(expression.of), site).values);
    case 'either':
      return expression.parts.flatMap(evaluate);
    case 'array': {
      const positions = expression.parts.map(evaluate);
      return interner.list(positions.flat(), positions);
    }
    case 'object':
      return expression.members.flatMap(({ name, value }) =>
        interner.setOf({ kind: 'list', items: evaluate(value), key: name }),
      );
  }
}

/**
 * The values that a field or a setter receives from templates. It is empty if the member is not an input, or if no
 * template binds it.
 */
export function inputValues(
  interpreter: Interpreter,
  instance: ClassInstance,
  member: ts.NamedDeclaration,
): ValueSet {
  const { checker, project } = interpreter;
  const input = inputOf(project, instance.node, member);
  if (!input || !member.name) return [];
  const { name: site } = member;
  const type = checker.getTypeAtLocation(site);
  // A string or a number cannot lead to a stream, which saves parsing most templates.
  if (isPrimitiveType((input.isSignal && returnTypeOf(type)) || type)) return [];
  const uses = usesOfComponent(project, instance.node);
  const bound = (instance.use === undefined ? uses : [uses[instance.use]]).flatMap(({ parent, element }) =>
    element.bindings
      .filter(({ name }) => name === input.name)
      .flatMap(({ value }) =>
        evaluateTemplateExpression(interpreter, value, instancesOf(interpreter, parent), site),
      ),
  );
  if (!input.isSignal || bound.length === 0) return bound;
  const context = memberContext(interpreter, member as ts.PropertyDeclaration, instance);
  const held = [...bound, ...(input.defaultValue ? interpreter.evaluate(input.defaultValue, context) : [])];
  return signalOf(interpreter, held);
}

/**
 * Splits a component that takes streams into one instance for each element that uses it. Otherwise one parent's
 * long-lived stream would be combined with another parent's request.
 */
export function instancesByUse(interpreter: Interpreter, instance: ClassInstance): readonly ClassInstance[] {
  const { checker, interner, project } = interpreter;
  const takesStreams = inheritanceChain(project, instance.node)
    .flatMap(({ members }) => [...members])
    // The longest way to a stream is through a signal that holds a function, which takes two calls.
    .some(
      (member) =>
        member.name &&
        inputOf(project, instance.node, member) &&
        leadsToStream(checker, checker.getTypeAtLocation(member.name), 2),
    );
  const uses = takesStreams ? usesOfComponent(project, instance.node) : [];
  return uses.length > 1 ? uses.map((_, use) => interner.intern({ ...instance, use })) : [instance];
}
