// Follows a component that a library creates, as in `modal.open(Confirm).componentInstance`, where its type is `any`.
import ts from 'typescript';
import { ALL_MODELS } from '../../models/registry';
import { modelledSymbolAt } from '../../project/librarySymbols';
import { valuesOfKind } from '../domain/values';
import type { AbstractValue, ValueSet } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';

const INSTANCE_PROPERTIES = new Set(ALL_MODELS.flatMap(([, model]) => model.instanceProperty ?? []));

/**
 * If `owner` is the result of a call that creates a component, and `name` is the property that holds the component,
 * returns its possible instances. It returns `undefined` unless every class that the call may be given is known.
 */
export function openedComponent(
  interpreter: Interpreter,
  owner: AbstractValue,
  name: string,
): ValueSet | undefined {
  const call = owner.kind === 'unknown' && INSTANCE_PROPERTIES.has(name) ? owner.node : undefined;
  if (!call || !ts.isCallExpression(call) || call.arguments.length === 0) return undefined;
  const model = modelledSymbolAt(interpreter.checker, call.expression)?.model;
  if (model?.instanceProperty !== name) return undefined;
  // A list stands for what the project has stored in static members of the class.
  const given = interpreter
    .force(valuesAt(interpreter, call.arguments[0]))
    .filter(({ kind }) => kind !== 'constant' && kind !== 'list');
  const classes = valuesOfKind('class', given);
  if (classes.length === 0 || classes.length < given.length) return undefined;
  return classes.flatMap(({ node }) => interpreter.interner.setOf({ kind: 'instance', node }));
}
