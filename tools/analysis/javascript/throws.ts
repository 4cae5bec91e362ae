// Finds the exceptions that a call may throw.
import ts from 'typescript';
import { findMethodModel } from '../../models/registry';
import { implementationsOf, inheritanceChain, membersNamed } from '../../project/classHierarchy';
import { isProjectFile } from '../../project/projectFiles';
import { enclosingCatch, isAsync, isFunctionWithBody, lastNameOf, receiverOf } from '../../project/syntax';
import type { CallOrNew, FunctionWithBody } from '../../project/syntax';
import { TOP, valuesOfKind } from '../domain/values';
import type {
  AbstractValue,
  ArgumentValues,
  CallContext,
  Closure,
  ThrownError,
  ValueSet,
} from '../domain/values';
import { valuesAt } from '../engine/contexts';
import { enterFunction } from '../engine/contextSensitivity';
import { untrackedTypeOf } from '../engine/interpreter';
import type { Interpreter } from '../engine/interpreter';
import { evaluateLazily } from './arguments';
import { constructorContext } from './callers';
import { resolveCall } from './calls';
import { visitReachable } from './controlFlow';

function thrownAt(node: ts.Node, by: ThrownError['by']): ThrownError {
  return { kind: 'thrown', by, node, site: node, value: TOP };
}

/** Whether a library function is declared to throw, by `never`, `asserts` or `@throws`. */
function isDeclaredToThrow(signature: ts.Signature | undefined): boolean {
  const declaration = signature?.declaration;
  if (!declaration) return false;
  const { type } = declaration;
  return (
    type?.kind === ts.SyntaxKind.NeverKeyword ||
    (!!type && ts.isTypePredicateNode(type) && !!type.assertsModifier) ||
    declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart()).includes('@throws')
  );
}

function thrownByLibraryCall(
  interpreter: Interpreter,
  node: CallOrNew,
  callee: AbstractValue,
  args: readonly ValueSet[],
): ValueSet {
  const model =
    callee.kind === 'libraryFunction'
      ? callee.librarySymbol.model
      : findMethodModel(lastNameOf(node.expression)?.text ?? '');
  const thrown = (): ValueSet => interpreter.interner.setOf(thrownAt(node, 'library'));
  if (model?.throws) return thrown();
  // A throw in a callback of an inner stream goes to that stream, and not to this call.
  if (callee.kind === 'libraryCall' || (model && (model.kind !== 'list' || model.listResult === 'adds')))
    return [];
  return [
    ...(!model && isDeclaredToThrow(interpreter.checker.getResolvedSignature(node)) ? thrown() : []),
    ...thrownBy(interpreter, args.flat()),
  ];
}

function thrownByCall(interpreter: Interpreter, node: CallOrNew, context: CallContext): ValueSet {
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword || receiverOf(node, 'bind')) return [];
  const { callee, args } = resolveCall(interpreter, node, context);
  return callee.flatMap((value) => {
    if (value.kind === 'function') return thrownBy(interpreter, [value], args);
    if (value.kind !== 'class')
      return value.kind === 'constant' ? [] : thrownByLibraryCall(interpreter, node, value, args);
    const instance = interpreter.interner.intern({ kind: 'instance', node: value.node, args });
    return inheritanceChain(interpreter.project, value.node).flatMap((owner) => {
      const started = constructorContext(interpreter, instance, owner);
      return started ? thrownInContext(interpreter, started) : [];
    });
  });
}

function thrownByGetter(interpreter: Interpreter, node: ts.PropertyAccessExpression): ValueSet {
  const getter = interpreter.checker
    .getSymbolAtLocation(node)
    ?.declarations?.find(ts.isGetAccessorDeclaration);
  if (!getter || !isProjectFile(getter.getSourceFile())) return [];
  const subtypes = ts.isClassLike(getter.parent) ? implementationsOf(interpreter.project, getter.parent) : [];
  return [getter, ...subtypes.flatMap((owner) => membersNamed(owner, node.name.text))]
    .filter((declaration) => isFunctionWithBody(declaration) && !ts.isSetAccessor(declaration))
    .flatMap((item) => thrownBy(interpreter, valuesAt(interpreter, item)));
}

function isInErrorHandler({ args = [], parent }: CallContext): boolean {
  return (
    args.some((values) => values?.some(({ kind }) => kind === 'caught')) ||
    (!!parent && isInErrorHandler(parent))
  );
}

/** The throws of a function's body. For each statement or call, it keeps one throw of each kind, and every rethrow. */
function thrownInContext(interpreter: Interpreter, context: CallContext): ValueSet {
  return interpreter.solve('thrown', context, () => {
    const found: AbstractValue[] = [];
    visitReachable(interpreter, context.scope as FunctionWithBody, context, (site) => {
      const isRead = ts.isPropertyAccessExpression(site);
      if (!(ts.isThrowStatement(site) || ts.isCallOrNewExpression(site) || isRead) || enclosingCatch(site))
        return true;
      if (ts.isThrowStatement(site)) {
        const values = evaluateLazily(interpreter, site.expression, context);
        const isDeliberate = site.parent.parent === context.scope || isInErrorHandler(context);
        found.push(
          interpreter.interner.intern({ ...thrownAt(site, 'project'), value: values, isDeliberate }),
        );
        return true;
      }
      const inner = valuesOfKind(
        'thrown',
        isRead ? thrownByGetter(interpreter, site) : thrownByCall(interpreter, site, context),
      );
      const isRethrow = ({ value: values }: ThrownError): boolean =>
        values.some(({ kind }) => kind === 'caught');
      const kept = inner.filter(
        (error) => isRethrow(error) || error === inner.find(({ by }) => by === error.by),
      );
      found.push(...kept.map((error) => interpreter.interner.intern({ ...error, site })));
      return true;
    });
    return found;
  });
}

/** The throws inside a function, including those that reject its promise or go to the caller of its generator. */
export function thrownInside(
  interpreter: Interpreter,
  closure: Closure,
  args?: ArgumentValues,
): ThrownError[] {
  return valuesOfKind('thrown', thrownInContext(interpreter, enterFunction(interpreter, closure, args)));
}

/** The exceptions that escape from a call of `callee`. */
export function thrownBy(interpreter: Interpreter, callee: ValueSet, args?: ArgumentValues): ThrownError[] {
  return valuesOfKind('function', interpreter.force(callee))
    .filter(({ node }) => !isAsync(node) && !node.asteriskToken)
    .flatMap((closure) => thrownInside(interpreter, closure, args));
}

/**
 * The exceptions that escape from a callback that is passed at `site`. It may be a library's function, as in
 * `map(JSON.parse)`.
 */
export function thrownByCallback(
  interpreter: Interpreter,
  callback: AbstractValue,
  site: ts.Node,
): ThrownError[] {
  if (callback.kind === 'function') return thrownBy(interpreter, [callback]);
  const [signature] = untrackedTypeOf(interpreter, callback)?.getNonNullableType().getCallSignatures() ?? [];
  const throws =
    callback.kind === 'libraryFunction' ? callback.librarySymbol.model.throws : isDeclaredToThrow(signature);
  return throws ? [thrownAt(site, 'library')] : [];
}
