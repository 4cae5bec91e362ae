// The one search for what a call lets out.
import ts from 'typescript';
import { methodNamed } from '../facts/table';
import { chainOf, implementationsOf, membersNamed } from '../hierarchy';
import { isPlatform, isSafeCall } from '../origin';
import { isOwnFile } from '../project';
import { isAsync, isFunctionWithBody, nameOf, receiverOf } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { argumentsOf, delay } from './arguments';
import { constructorFrame } from './callers';
import { calleeOf } from './calls';
import { enter } from './entering';
import { catchOf, walk } from './flow';
import { frameAt } from './frames';
import { only } from './things';
import type { Arguments, Closure, Frame, Thing, Thrown, Value } from './things';
import type { Tracer } from './tracer';

type Call = ts.CallExpression | ts.NewExpression;

/** What the declaration of a library's function says: `never`, `asserts` or `@throws`. The language's own are safe. */
function declaredOutcome(signature: ts.Signature | undefined, callee: ts.Type): Thrown['by'] | undefined {
  const declaration = signature?.declaration;
  if (!declaration) return 'unseen';
  const file = declaration.getSourceFile();
  const { type } = declaration;
  const isDeclared =
    type?.kind === ts.SyntaxKind.NeverKeyword ||
    (type && ts.isTypePredicateNode(type) && type.assertsModifier) ||
    file.text.slice(declaration.pos, declaration.getStart()).includes('@throws');
  if (isDeclared) return 'library';
  // To make an error or a model is not to throw one.
  const isConstructor =
    ts.isConstructorDeclaration(declaration) || ts.isConstructSignatureDeclaration(declaration);
  const isSafe = [declaration, ...(callee.getSymbol()?.declarations ?? [])].some(isSafeCall);
  return isConstructor || isSafe || isPlatform(declaration) ? undefined : 'unseen';
}

function ofLibrary(t: Tracer, node: Call, callee: Thing, args: readonly Value[]): Value {
  const fact =
    callee.kind === 'known' ? callee.origin.fact : methodNamed(nameOf(node.expression)?.text ?? '');
  const thrown = (by: Thrown['by']): Value =>
    t.heap.value({ kind: 'thrown', by, node, site: node, value: t.heap.blind });
  if (fact?.throws) return thrown('library');
  // The callbacks of an inner stream are that stream's own affair.
  if (callee.kind === 'step' || (fact && (fact.kind !== 'list' || fact.gives === 'adds'))) return [];
  const by = fact
    ? undefined
    : declaredOutcome(t.checker.getResolvedSignature(node), t.checker.getTypeAtLocation(node.expression));
  return [...(by ? thrown(by) : []), ...thrownBy(t, only('function', t.force(args.flat())))];
}

function ofCall(t: Tracer, node: Call, frame: Frame): Value {
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword || receiverOf(node, 'bind')) return [];
  const { callee, args } = ts.isCallExpression(node)
    ? calleeOf(t, node, frame)
    : { callee: t.evaluate(node.expression, frame), args: argumentsOf(t, node, frame) };
  return callee.flatMap((thing) => {
    if (thing.kind === 'function') return thrownBy(t, [thing], args);
    if (thing.kind !== 'class') return thing.kind === 'constant' ? [] : ofLibrary(t, node, thing, args);
    const instance = t.heap.make({ kind: 'instance', node: thing.node, args });
    return chainOf(t.project, thing.node).flatMap((owner) => {
      const started = constructorFrame(t, instance, owner);
      return started ? thrownIn(t, started) : [];
    });
  });
}

function ofGetter(t: Tracer, node: ts.PropertyAccessExpression): Value {
  const getter = t.checker.getSymbolAtLocation(node)?.declarations?.find(ts.isGetAccessorDeclaration);
  if (!getter || !isOwnFile(getter.getSourceFile())) return [];
  const heirs = ts.isClassLike(getter.parent) ? implementationsOf(t.project, getter.parent) : [];
  return [getter, ...heirs.flatMap((owner) => membersNamed(owner, node.name.text))]
    .filter((one) => isFunctionWithBody(one) && !ts.isSetAccessor(one))
    .flatMap((one) => thrownBy(t, t.evaluate(one, frameAt(t, one))));
}

function isHandling({ args = [], parent }: Frame): boolean {
  return (
    args.some((value) => value?.some(({ kind }) => kind === 'caught')) || (!!parent && isHandling(parent))
  );
}

/** For each place in the function, one throw of each kind, and every rethrow. */
function thrownIn(t: Tracer, frame: Frame): Value {
  return t.solve('thrown', frame, () => {
    const found: Thing[] = [];
    walk(t, frame.scope as FunctionWithBody, frame, (site) => {
      const isRead = ts.isPropertyAccessExpression(site);
      if (!(ts.isThrowStatement(site) || ts.isCallOrNewExpression(site) || isRead) || catchOf(site))
        return true;
      if (ts.isThrowStatement(site)) {
        const value = delay(t, site.expression, frame);
        const isDeliberate = site.parent.parent === frame.scope || isHandling(frame);
        found.push(t.heap.make({ kind: 'thrown', by: 'project', node: site, site, value, isDeliberate }));
        return true;
      }
      const inner = only('thrown', isRead ? ofGetter(t, site) : ofCall(t, site, frame));
      const isRethrow = ({ value }: Thrown): boolean => value.some(({ kind }) => kind === 'caught');
      const kept = inner.filter((one) => isRethrow(one) || one === inner.find(({ by }) => by === one.by));
      found.push(...kept.map((one) => t.heap.make({ ...one, site })));
      return true;
    });
    return found;
  });
}

/** What a function throws, even if that goes to a promise or to whoever drives a generator. */
export function thrownInside(t: Tracer, closure: Closure, args?: Arguments): Thrown[] {
  return only('thrown', thrownIn(t, enter(t, closure, args)));
}

/** What comes out of a call of `callee`. */
export function thrownBy(t: Tracer, callee: Value, args?: Arguments): Value {
  return only('function', t.force(callee))
    .filter(({ node }) => !isAsync(node) && !node.asteriskToken)
    .flatMap((closure) => thrownInside(t, closure, args));
}

/** The same for a function that is passed at `site`, which may be a library's, as in `map(JSON.parse)`. */
export function thrownThrough(t: Tracer, callback: Thing, site: ts.Node): Thrown[] {
  if (callback.kind === 'function') return only('thrown', thrownBy(t, [callback]));
  const type = callback.kind === 'unknown' && callback.node && t.checker.getTypeAtLocation(callback.node);
  const [signature] = type ? type.getNonNullableType().getCallSignatures() : [];
  const by =
    callback.kind === 'known'
      ? callback.origin.fact.throws && 'library'
      : type && signature && declaredOutcome(signature, type);
  return by ? [{ kind: 'thrown', by, node: site, site, value: t.heap.blind }] : [];
}
