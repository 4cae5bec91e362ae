// Where a file's streams are subscribed to.
import ts from 'typescript';
import type { Fact } from './facts/fact';
import { methodNamed, TABLE } from './facts/table';
import { isLoose, isStream, membersOf, memberType } from './failures';
import { membersNamed } from './hierarchy';
import { importedOrigin, knownSymbol, resolve } from './origin';
import { outlineOf } from './outline';
import { bare, isFunctionWithBody, nameOf, receiverOf, titleOf } from './syntax';
import { frameAt } from './trace/frames';
import { isCallable, itemsOf } from './trace/lists';
import { only, unique } from './trace/things';
import type { Frame, Value } from './trace/things';
import type { Tracer } from './trace/tracer';
import { initial } from './trace/variables';

export interface Consumer {
  /** What a report marks. */
  readonly node: ts.Node;
  readonly name: string;
  /** A failure has nowhere to go; it has; or only the first value is read anyway. */
  readonly manner: 'unhandled' | 'handled' | 'once';
  readonly call?: ts.CallExpression;
  value(frame: Frame | undefined): Value;
}

/** Only a callee of one of these names, or one that was imported, is worth resolving. */
const METHOD_NAMES = new Set(
  [...TABLE.values()].flatMap((rows) =>
    [...rows].flatMap(([name, fact]) => (fact.consumes ? name.replace(/.*\./, '') : [])),
  ),
);

export function hasErrorHandler(
  checker: ts.TypeChecker,
  [observer, onError]: readonly ts.Expression[],
): boolean {
  const isGiven = (type: ts.Type | undefined): boolean =>
    !!type &&
    !(type.getNonNullableType().flags & ts.TypeFlags.Never) &&
    !(type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
  const isPresent = (node: ts.Node): boolean =>
    isFunctionWithBody(node) ||
    (!/^(null|undefined)$/.test(node.getText()) && isGiven(checker.getTypeAtLocation(node)));
  if (onError) return isPresent(onError);
  if (!observer || isFunctionWithBody(observer)) return false;
  const literal = bare(observer);
  if (ts.isObjectLiteralExpression(literal) && !literal.properties.some(ts.isSpreadAssignment)) {
    const member = literal.properties.find(({ name }) => (name as ts.Identifier).text === 'error');
    return !!member && isPresent(ts.isPropertyAssignment(member) ? member.initializer : member);
  }
  const type = checker.getTypeAtLocation(observer);
  return (
    ts.isSpreadElement(observer) ||
    isLoose(type) ||
    membersOf(type).some((member) => isGiven(memberType(checker, member, 'error')))
  );
}

/** The function that a call subscribes with, other than `subscribe`. `more` are the user's own, by declared name. */
export function consumingFunction(
  checker: ts.TypeChecker,
  { expression, arguments: args }: ts.CallExpression,
  more: readonly string[],
): { readonly name: string; readonly fact: Partial<Fact> } | undefined {
  const name = nameOf(expression)?.text;
  if (!name || args.length === 0) return undefined;
  if (!ts.isIdentifier(expression) && !METHOD_NAMES.has(name) && !more.includes(name)) return undefined;
  const symbol = resolve(checker, expression);
  const origin = knownSymbol(symbol) ?? importedOrigin(checker, expression);
  if (origin?.fact.consumes) return origin;
  return symbol && more.includes(symbol.name)
    ? { name: symbol.name, fact: { consumes: 'result' } }
    : undefined;
}

/** Whether a value may be a stream. Redux's stores and Node's streams have a `subscribe` or a `pipe` too. */
export function mayBeStream(t: Tracer, value: Value): boolean {
  return value.some((thing) => {
    if (thing.kind !== 'unknown' && thing.kind !== 'instance')
      return thing.kind === 'stream' || thing.kind === 'subject';
    const type = thing.node && t.checker.getTypeAtLocation(thing.node);
    return !type || isLoose(type) || isStream(t.checker, type);
  });
}

/** An effect is a function that returns a stream, or a function that returns such a function. */
function resultOf(t: Tracer, value: Value, node: ts.Node, levels = 2): Value {
  return value.flatMap((thing) =>
    isCallable(thing) && levels > 0 ? resultOf(t, t.call([thing], [], node), node, levels - 1) : thing,
  );
}

function ofCall(t: Tracer, call: ts.CallExpression, more: readonly string[]): Consumer | undefined {
  const { checker, heap } = t;
  const node = nameOf(call.expression);
  const receiver = node && methodNamed(node.text)?.consumes ? receiverOf(call, node.text) : undefined;
  if (node && receiver) {
    if (!mayBeStream(t, t.evaluate(receiver, frameAt(t, call)))) return undefined;
    const manner = hasErrorHandler(checker, call.arguments) ? 'handled' : 'unhandled';
    return { node, name: node.text, manner, call, value: (frame) => t.evaluate(receiver, frame) };
  }
  const { name, fact } = consumingFunction(checker, call, more) ?? {};
  if (!name || !fact) return undefined;
  const value = (frame: Frame | undefined): Value => {
    const given = t.evaluate(call.arguments[0], frame);
    if (fact.consumes === 'input') return t.call(given, [[heap.stream({ lives: call })]], call);
    return fact.consumes === 'result' ? resultOf(t, given, call) : given;
  };
  return { node: call.expression, name, manner: fact.handles ? 'handled' : 'unhandled', call, value };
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
  const url = textOf('templateUrl');
  return (
    (url
      ? ts.sys.readFile(owner.getSourceFile().fileName.replace(/[^/]*$/, () => url))
      : textOf('template')) ?? ''
  );
}

const PIPED = /(?<![.\w$])([\w$]+)(?:\(\))?\s*\|\s*(?:async|ngrxPush|push)\b/g;
const BOUND = /\[(\w+)\]="([\w$]+)"/g;

/** The members of a component that its template gives to the `async` pipe, or to a directive that feeds them. */
function ofTemplate(t: Tracer, owner: ts.ClassLikeDeclaration): Consumer[] {
  const template = templateOf(owner);
  const consumerOf = (name: string, use: (member: Value, node: ts.Node) => Value): Consumer[] =>
    membersNamed(owner, name)
      .slice(0, 1)
      .map(({ name: node = owner }) => {
        const self = t.heap.value({ kind: 'instance', node: owner });
        return { node, name: 'a template', manner: 'handled', value: () => use(t.member(self, name), node) };
      });
  const piped = unique([...template.matchAll(PIPED)].map(([, name]) => name));
  const bound = [...template.matchAll(BOUND)].filter(([, input]) =>
    t.project.namesWith('binding').includes(input),
  );
  return [
    ...piped.flatMap((name) => consumerOf(name, (member, node) => resultOf(t, member, node))),
    ...bound.flatMap(([, , name]) =>
      consumerOf(name, (member, node) => t.call(member, [[t.heap.stream({ lives: node })]], node)),
    ),
  ];
}

/** Guards and resolvers, of whose result the router reads one value. */
function readOnce(t: Tracer, source: ts.SourceFile): Consumer[] {
  const { mention } = outlineOf(source).names;
  return t.project
    .namesWith('readOnce')
    .flatMap((name) => mention.get(name) ?? [])
    .flatMap((node): Consumer | [] => {
      const { parent } = node;
      const declaration = ts.isTypeReferenceNode(parent) ? parent.parent : parent;
      const hasCode =
        ts.isMethodDeclaration(declaration) ||
        ts.isVariableDeclaration(declaration) ||
        ts.isPropertyAssignment(declaration);
      if (!hasCode || !titleOf(declaration)) return [];
      const value = (frame: Frame | undefined): Value => {
        const given = initial(t, declaration, frame);
        const guards = only('function', [...given, ...t.force(itemsOf(t, given))]);
        return t.call(guards, [t.heap.blind, t.heap.blind], node);
      };
      return { node: declaration, name: node.text, manner: 'once', value };
    });
}

export function consumersIn(t: Tracer, source: ts.SourceFile, more: readonly string[] = []): Consumer[] {
  const { calls, classes } = outlineOf(source);
  return [
    ...calls.flatMap((call) => ofCall(t, call, more) ?? []),
    ...classes.flatMap((owner) => ofTemplate(t, owner)),
    ...readOnce(t, source),
  ];
}
