// Lets many subclasses share the contexts of an inherited method. If an app has a hundred services with one base class,
// each method of that class would be evaluated a hundred times for each list of arguments, although most subclasses
// change nothing that the method uses. One of those then stands in for the others, as their representative.
import ts from 'typescript';
import { memoizeWeakly } from '../../project/collections';
import { declarationAt } from '../../project/symbols';
import { isFunctionWithBody, isThisOrSuper, nodesIn } from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { isObservableType, isPrimitiveType } from '../../project/types';
import { isStringConstant } from '../domain/values';
import type { AbstractValue, ClassInstance, ValueSet } from '../domain/values';
import { thisScopeOf } from './contexts';
import type { Interpreter } from './interpreter';

/** Each `this` and `super` that refers to the object of a method. */
const selfReferencesIn = memoizeWeakly((method: FunctionWithBody) =>
  nodesIn(method).filter((node) => isThisOrSuper(node) && thisScopeOf(node) === method),
);

/**
 * The form in which the value of a field is compared between instances. A service that each subclass has injected is
 * compared by its type. A string is not compared at all, so the result for it is an empty list.
 */
function comparableFormOf({ checker }: Interpreter, value: AbstractValue): AbstractValue | ts.Type | [] {
  if (isStringConstant(value)) return [];
  if (value.kind !== 'unknown' || !value.node || ts.isNewExpression(value.node)) return value;
  const type = checker.getTypeAtLocation(value.node);
  if (isPrimitiveType(type)) return [];
  return isObservableType(checker, type) ? value : type;
}

/**
 * Everything that a method can learn about an instance: the methods that it reaches, and the fields that all of those
 * read. Strings are left out, because nearly every subclass has a URL or a title of its own. The view is `undefined` if
 * a method passes `this` on, reads a `#private` member, or uses a field as a key, where a string does matter.
 */
function viewOf(
  interpreter: Interpreter,
  start: FunctionWithBody,
  instance: ClassInstance,
): readonly unknown[] | undefined {
  const methods = new Set([start]);
  const members = new Map<string, unknown[]>();
  for (const method of methods) {
    for (const { kind, parent: access } of selfReferencesIn(method)) {
      if (!ts.isPropertyAccessExpression(access) || ts.isPrivateIdentifier(access.name)) return undefined;
      if (ts.isElementAccessExpression(access.parent) && access.parent.argumentExpression === access)
        return undefined;
      if (kind === ts.SyntaxKind.SuperKeyword) {
        const inherited = declarationAt(interpreter.checker, access);
        if (inherited && isFunctionWithBody(inherited)) methods.add(inherited);
      } else if (!members.has(access.name.text)) {
        const values = interpreter
          .member([instance], access.name.text, access.expression)
          .flatMap((value) => {
            if (value.kind !== 'function' || value.self?.[0] !== instance)
              return comparableFormOf(interpreter, value);
            methods.add(value.node);
            return value.node;
          });
        members.set(access.name.text, values);
      }
    }
  }
  return [...members.values()];
}

/** The first instance that looked the same to `method` as this one does. */
export function representativeOf(
  interpreter: Interpreter,
  method: FunctionWithBody,
  instance: ClassInstance,
): ValueSet {
  const { interner } = interpreter;
  return interpreter.solve('representative', interner.intern({ method, instance }), () => {
    const view = viewOf(interpreter, method, instance);
    if (!view) return [instance];
    return interpreter.solve('view', interner.intern({ method, view }), () =>
      interner.setOf({ ...instance, isRepresentative: true }),
    );
  });
}
