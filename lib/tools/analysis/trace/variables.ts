// What a name holds: its initializer, what is assigned to it, and what is put into it.
import ts from 'typescript';
import { importedOrigin, isPlatform, knownSymbol, resolve } from '../origin';
import type { Origin } from '../origin';
import { isAssignment, outlineOf } from '../outline';
import { isOwnFile } from '../project';
import { enclosingFunction, isFunctionWithBody, useOf, wrapped } from '../syntax';
import { delay } from './arguments';
import { reaching } from './flow';
import type { Reaching } from './flow';
import { frameAt } from './frames';
import { itemsOf, listOf } from './lists';
import { parameterValue } from './parameters';
import { isAbsent } from './things';
import type { Frame, Value } from './things';
import type { Tracer } from './tracer';

export function assignmentsTo(t: Tracer, declaration: ts.Declaration): ts.BinaryExpression[] {
  return t.project
    .uses('assignment', declaration)
    .map((name) => wrapped(useOf(name)).parent)
    .filter(isAssignment);
}

export function assignedBy(t: Tracer, assignment: ts.BinaryExpression, near: Frame | undefined): Value {
  const { kind } = assignment.operatorToken;
  const isArithmetic = kind >= ts.SyntaxKind.PlusEqualsToken && kind <= ts.SyntaxKind.BarEqualsToken;
  return isArithmetic ? t.heap.blind : t.evaluate(assignment.right, frameAt(t, assignment, near));
}

/** What `push`, `set` and assignments to its members put into the object that a declaration holds. */
export function addedTo(
  t: Tracer,
  declaration: ts.Declaration,
  near: (site: ts.Node) => Frame | undefined,
): Value {
  return t.project.uses('change', declaration).flatMap((name) => {
    const access = wrapped(useOf(name)).parent;
    const change = wrapped(access).parent;
    const frame = frameAt(t, change, near(change));
    if (isAssignment(change)) {
      const key = ts.isPropertyAccessExpression(access) ? access.name.text : undefined;
      return t.heap.value({
        kind: 'list',
        items: t.heap.value({ kind: 'later', node: change.right, frame }),
        key,
      });
    }
    // A service may have an `add` or a `set` too.
    if (t.checker.getSymbolAtLocation(access)?.declarations?.some(isPlatform) === false) return [];
    const items = (change as ts.CallExpression).arguments.flatMap((argument) =>
      ts.isSpreadElement(argument)
        ? itemsOf(t, t.evaluate(argument.expression, frame))
        : delay(t, argument, frame),
    );
    return listOf(t, items);
  });
}

/** What `this.field` holds, if the function that reads it has just assigned it. */
export function reassigned(
  t: Tracer,
  read: ts.PropertyAccessExpression,
  frame: Frame | undefined,
): Value | undefined {
  const namesakes = outlineOf(read.getSourceFile()).names.assignment.get(read.name.text) ?? [];
  if (!namesakes.some((name) => name.pos < read.pos && enclosingFunction(name) === enclosingFunction(read)))
    return undefined;
  const declaration = t.checker.getSymbolAtLocation(read)?.valueDeclaration;
  if (!declaration || !ts.isPropertyDeclaration(declaration)) return undefined;
  const own = assignmentsTo(t, declaration).filter(
    ({ left }) => left.getFirstToken()?.kind === read.expression.kind,
  );
  const { assignments, isComplete } = reaching(read, own);
  if (!isComplete) return undefined;
  return [
    ...assignments.flatMap((one) => assignedBy(t, one, frame)),
    ...addedTo(t, declaration, () => frame),
  ];
}

function destructured(t: Tracer, node: ts.BindingElement, frame: Frame | undefined): Value {
  const pattern = node.parent;
  const whole = initial(t, pattern.parent, frame);
  if (node.dotDotDotToken) return whole;
  const key = ts.isArrayBindingPattern(pattern)
    ? String(pattern.elements.indexOf(node))
    : ((node.propertyName ?? node.name) as ts.Identifier).text;
  const part = key === undefined ? t.force(itemsOf(t, whole)) : t.member(whole, key, pattern);
  return node.initializer ? [...part, ...t.evaluate(node.initializer, frame)] : part;
}

/** What a declaration holds before anything is assigned to it. */
export function initial(t: Tracer, declaration: ts.Node, near: Frame | undefined): Value {
  const frame = frameAt(t, declaration, near);
  if (ts.isParameter(declaration)) return parameterValue(t, declaration, frame);
  if (ts.isBindingElement(declaration)) return destructured(t, declaration, frame);
  if (ts.isShorthandPropertyAssignment(declaration)) return t.evaluate(declaration.name, frame);
  if (ts.isExportAssignment(declaration)) return t.evaluate(declaration.expression, frame);
  if (ts.isGetAccessorDeclaration(declaration))
    return t.call(t.evaluate(declaration, frame), [], declaration.name);
  if (isFunctionWithBody(declaration) || ts.isClassLike(declaration)) return t.evaluate(declaration, frame);
  const { initializer } = declaration as ts.VariableDeclaration;
  if (initializer) return t.evaluate(initializer, frameAt(t, initializer, near));
  if (!ts.isVariableDeclaration(declaration)) return t.heap.blind;
  const statement = declaration.parent.parent;
  if (ts.isForOfStatement(statement)) return t.force(itemsOf(t, t.evaluate(statement.expression, frame)));
  return ts.isCatchClause(declaration.parent) ? t.heap.blind : [];
}

/** The declaration of a symbol that has its code. */
export function codeOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
  const own = symbol?.declarations?.filter((one) => isOwnFile(one.getSourceFile())) ?? [];
  const isReadable = (one: ts.Declaration): boolean => isFunctionWithBody(one) && !ts.isSetAccessor(one);
  return own.find(isReadable) ?? own.find((one) => one === symbol?.valueDeclaration) ?? own[0];
}

/** The function directly inside `owner` that `node` is in. */
function outermostIn(owner: ts.Node | undefined, node: ts.Node): ts.Node {
  const inner = enclosingFunction(node);
  return !inner || inner === owner ? node : outermostIn(owner, inner);
}

/** The assignments that `read` may get. Another function may run at any time. */
function seenBy(read: ts.Node, declaration: ts.Declaration, all: readonly ts.BinaryExpression[]): Reaching {
  const here = reaching(read, all);
  if (here.isComplete || all.length === 0) return here;
  const [owner, file] = [enclosingFunction(declaration), declaration.getSourceFile()];
  const anchor = read.getSourceFile() === file ? outermostIn(owner, read) : file.endOfFileToken;
  const { assignments, isComplete } = anchor === read ? here : reaching(anchor, all);
  const isSeen = (one: ts.BinaryExpression): boolean =>
    enclosingFunction(one) !== owner ||
    assignments.includes(one) ||
    (anchor !== read && one.pos > anchor.pos);
  return { assignments: all.filter(isSeen), isComplete };
}

/** What a declaration may hold at `read`, or at any time. */
export function held(
  t: Tracer,
  declaration: ts.Declaration,
  frame: Frame | undefined,
  read?: ts.Node,
): Value {
  const all = assignmentsTo(t, declaration);
  const { assignments, isComplete } = read
    ? seenBy(read, declaration, all)
    : { assignments: all, isComplete: false };
  const value = [
    ...(isComplete ? [] : initial(t, declaration, frame)),
    ...assignments.flatMap((one) => assignedBy(t, one, frame)),
  ];
  return [...(isAbsent(value) ? t.heap.blind : value), ...addedTo(t, declaration, () => frame)];
}

/** What a symbol that the table knows stands for at `node`. */
export function known(t: Tracer, origin: Origin, node: ts.Node, receiver?: Value): Value {
  const isStream = origin.fact.kind === 'stream';
  const value = t.heap.value({ kind: 'known', origin, receiver: isStream ? undefined : receiver });
  return isStream ? t.call(value, [], node) : value;
}

export function variable(t: Tracer, node: ts.Identifier, frame: Frame | undefined): Value {
  const symbol = resolve(t.checker, node);
  const origin = knownSymbol(symbol) ?? importedOrigin(t.checker, node);
  if (origin) return known(t, origin, node);
  const declaration = codeOf(symbol);
  return declaration && !ts.isSourceFile(declaration) ? held(t, declaration, frame, node) : t.heap.blind;
}
