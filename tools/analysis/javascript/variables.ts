// Evaluates a variable or a field: to its initializer, the values assigned to it, and the items added to it.
import ts from 'typescript';
import { KEYED_ADD_METHOD } from '../../models/libraries/platform';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { fileIndexOf } from '../../project/fileIndex';
import { isPlatformDeclaration, modelledImport, modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import {
  enclosingFunction,
  isAssignment,
  isFunctionWithBody,
  receiverOf,
  unwrapExpression,
  useOf,
  withWrappers,
} from '../../project/syntax';
import { isObservableType } from '../../project/types';
import { isNullish, TOP } from '../domain/values';
import type { AbstractValue, CallContext, ValueSet } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { evaluateLazily } from './arguments';
import { assignedValues } from './assignments';
import { parameterValues } from './parameters';
import { reachingAssignments } from './reachingAssignments';
import type { ReachingAssignments } from './reachingAssignments';

/** The items that a call such as `list.push(item)` or `map.set(key, item)` adds. */
function itemsAddedBy(
  interpreter: Interpreter,
  call: ts.CallExpression,
  context: CallContext | undefined,
): ValueSet {
  const method = interpreter.checker.getSymbolAtLocation(unwrapExpression(call.expression));
  // A service may also have a method named `add` or `set`, so only the platform's collections count.
  if (method?.declarations?.some(isPlatformDeclaration) === false) return [];
  // A key is left out, unless it is a stream, which `keys()` may return.
  const [key] = receiverOf(call, KEYED_ADD_METHOD) ? call.arguments : [];
  const skipsKey = key && !isObservableType(interpreter.checker, interpreter.checker.getTypeAtLocation(key));
  return call.arguments
    .slice(skipsKey ? 1 : 0)
    .flatMap((argument) =>
      ts.isSpreadElement(argument)
        ? interpreter.itemsOf(interpreter.evaluate(argument.expression, context))
        : evaluateLazily(interpreter, argument, context),
    );
}

/** What `push`, `set` and assignments to its members put into the object that a declaration holds. */
export function valuesAddedTo(
  interpreter: Interpreter,
  declaration: ts.Declaration,
  outerContext: (site: ts.Node) => CallContext | undefined,
): ValueSet {
  const { interner, project } = interpreter;
  const members: AbstractValue[] = [];
  // The items of all calls go into one list. With a list for each call, widening would soon discard them all.
  const items: AbstractValue[] = [];
  for (const name of project.uses('mutation', declaration)) {
    const access = useOf(name).parent;
    const change = withWrappers(access).parent;
    const context = contextAt(interpreter, change, outerContext(change));
    if (isAssignment(change)) {
      const key = ts.isPropertyAccessExpression(access) ? access.name.text : undefined;
      const assigned = interner.setOf({ kind: 'thunk', node: change.right, context });
      members.push(...interner.setOf({ kind: 'list', items: assigned, key }));
    } else {
      items.push(...itemsAddedBy(interpreter, change as ts.CallExpression, context));
    }
  }
  return items.length > 0 ? [...members, ...interner.list(items)] : members;
}

/** The values of `this.field`, if the function that reads it has certainly assigned it before. */
export function justAssignedField(
  interpreter: Interpreter,
  read: ts.PropertyAccessExpression,
  context: CallContext | undefined,
): ValueSet | undefined {
  const sameNamed = fileIndexOf(read.getSourceFile()).names.assignment.get(read.name.text) ?? [];
  if (!sameNamed.some((name) => name.pos < read.pos && enclosingFunction(name) === enclosingFunction(read)))
    return undefined;
  const declaration = interpreter.checker.getSymbolAtLocation(read)?.valueDeclaration;
  if (!declaration || !ts.isPropertyDeclaration(declaration)) return undefined;
  const own = interpreter.project
    .assignmentsTo(declaration)
    .filter(({ left }) => left.getFirstToken()?.kind === read.expression.kind);
  const { assignments, isComplete } = reachingAssignments(read, own);
  if (!isComplete) return undefined;
  return [
    ...assignments.flatMap((assignment) => assignedValues(interpreter, assignment, context)),
    ...valuesAddedTo(interpreter, declaration, () => context),
  ];
}

function destructuredValues(
  interpreter: Interpreter,
  node: ts.BindingElement,
  context: CallContext | undefined,
): ValueSet {
  const pattern = node.parent;
  const whole = initialValues(interpreter, pattern.parent, context);
  if (node.dotDotDotToken) return whole;
  const key = ts.isArrayBindingPattern(pattern)
    ? String(pattern.elements.indexOf(node))
    : ((node.propertyName ?? node.name) as ts.Identifier).text;
  const part =
    key === undefined
      ? interpreter.force(interpreter.itemsOf(whole))
      : interpreter.member(whole, key, pattern);
  return node.initializer ? [...part, ...interpreter.evaluate(node.initializer, context)] : part;
}

/** What a declaration holds before anything is assigned to it. */
export function initialValues(
  interpreter: Interpreter,
  declaration: ts.Node,
  outerContext: CallContext | undefined,
): ValueSet {
  const context = contextAt(interpreter, declaration, outerContext);
  if (ts.isParameter(declaration)) return parameterValues(interpreter, declaration, context);
  if (ts.isBindingElement(declaration)) return destructuredValues(interpreter, declaration, context);
  if (ts.isShorthandPropertyAssignment(declaration)) return interpreter.evaluate(declaration.name, context);
  if (ts.isExportAssignment(declaration)) return interpreter.evaluate(declaration.expression, context);
  if (ts.isGetAccessorDeclaration(declaration))
    return interpreter.call(interpreter.evaluate(declaration, context), [], declaration.name);
  if (isFunctionWithBody(declaration) || ts.isClassLike(declaration))
    return interpreter.evaluate(declaration, context);
  const { initializer } = declaration as ts.VariableDeclaration;
  if (initializer) return valuesAt(interpreter, initializer, outerContext);
  if (!ts.isVariableDeclaration(declaration)) return TOP;
  const statement = declaration.parent.parent;
  if (ts.isForOfStatement(statement))
    return interpreter.force(interpreter.itemsOf(interpreter.evaluate(statement.expression, context)));
  return ts.isCatchClause(declaration.parent) ? TOP : [];
}

/** The function directly inside `owner` that `node` is in. */
function outermostIn(owner: ts.Node | undefined, node: ts.Node): ts.Node {
  const inner = enclosingFunction(node);
  return !inner || inner === owner ? node : outermostIn(owner, inner);
}

/**
 * The assignments whose values `read` may see. An assignment in another function may run at any time, so it always
 * counts.
 */
function assignmentsVisibleAt(
  read: ts.Node,
  declaration: ts.Declaration,
  all: readonly ts.BinaryExpression[],
): ReachingAssignments {
  const here = reachingAssignments(read, all);
  if (here.isComplete || all.length === 0) return here;
  const [owner, file] = [enclosingFunction(declaration), declaration.getSourceFile()];
  const anchor = read.getSourceFile() === file ? outermostIn(owner, read) : file.endOfFileToken;
  const { assignments, isComplete } = anchor === read ? here : reachingAssignments(anchor, all);
  const isSeen = (assignment: ts.BinaryExpression): boolean =>
    enclosingFunction(assignment) !== owner ||
    assignments.includes(assignment) ||
    (anchor !== read && assignment.pos > anchor.pos);
  return { assignments: all.filter(isSeen), isComplete };
}

/** What a declaration may hold at `read`, or at any time. */
export function declarationValues(
  interpreter: Interpreter,
  declaration: ts.Declaration,
  context: CallContext | undefined,
  read?: ts.Node,
): ValueSet {
  const all = interpreter.project.assignmentsTo(declaration);
  const { assignments, isComplete } = read
    ? assignmentsVisibleAt(read, declaration, all)
    : { assignments: all, isComplete: false };
  const values = [
    ...(isComplete ? [] : initialValues(interpreter, declaration, context)),
    ...assignments.flatMap((assignment) => assignedValues(interpreter, assignment, context)),
  ];
  return [...(isNullish(values) ? TOP : values), ...valuesAddedTo(interpreter, declaration, () => context)];
}

/** Evaluates a reference to a library symbol that has a model. */
export function evaluateLibrarySymbol(
  interpreter: Interpreter,
  librarySymbol: LibrarySymbol,
  node: ts.Node,
  receiver?: ValueSet,
): ValueSet {
  const isStream = librarySymbol.model.kind === 'stream';
  if (isStream && librarySymbol.model.returnsReceiver && receiver?.[0].kind === 'stream') return receiver;
  const values = interpreter.interner.setOf({
    kind: 'libraryFunction',
    librarySymbol,
    receiver: isStream ? undefined : receiver,
  });
  return isStream ? interpreter.call(values, [], node) : values;
}

export function evaluateIdentifier(
  interpreter: Interpreter,
  node: ts.Identifier,
  context: CallContext | undefined,
): ValueSet {
  const symbol = resolveSymbol(interpreter.checker, node);
  const librarySymbol = modelledSymbol(symbol) ?? modelledImport(interpreter.checker, node);
  if (librarySymbol) return evaluateLibrarySymbol(interpreter, librarySymbol, node);
  const declaration = projectDeclarationOf(symbol);
  return declaration && !ts.isSourceFile(declaration)
    ? declarationValues(interpreter, declaration, context, node)
    : TOP;
}
