// Works out how the project's Angular HTTP interceptors change the failure of a request.
import ts from 'typescript';
import { ANGULAR_HTTP } from '../../models/libraries/angular';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { constructorOf, inheritanceChain, superCallIn } from '../../project/classHierarchy';
import { unique } from '../../project/collections';
import { projectDeclarationOf } from '../../project/symbols';
import { callWithCallee, referenceOf } from '../../project/syntax';
import { isAnyOrUnknown } from '../../project/types';
import { TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, AbstractValue, ValueSet } from '../domain/values';
import { contextAt, instancesOf } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { functionReturning } from '../streams/syntheticFunctions';

/** The interceptors that a mention of `withInterceptors` or of `HTTP_INTERCEPTORS` registers. */
function interceptorsRegisteredAt(interpreter: Interpreter, use: ts.Node): ValueSet {
  const context = contextAt(interpreter, use);
  const [list] = callWithCallee(use)?.arguments ?? [];
  if (list) return interpreter.force(interpreter.itemsOf(interpreter.evaluate(list, context)));
  if (!ts.isPropertyAssignment(use.parent)) return [];
  const provider = interpreter.evaluate(use.parent.parent, context);
  const given = ANGULAR_HTTP.providerKeys.flatMap((key) => interpreter.member(provider, key));
  const instances = given.flatMap((value) =>
    value.kind === 'class'
      ? valuesOfKind('instance', instancesOf(interpreter, value.node)).slice(0, 1)
      : value,
  );
  return interpreter.member(instances, ANGULAR_HTTP.interceptMethod);
}

/**
 * The result of each interceptor for a request that fails. The interceptor's function is both the `createdAt` of its
 * result and the origin of that request's failure.
 */
export function interceptorResults(interpreter: Interpreter): AbstractStream[] {
  const { interner, project } = interpreter;
  const results = interpreter.solve('interceptors', project, () => {
    const mentions = project
      .namesWithRole('interceptors')
      .flatMap((name) => project.usesOfName('mention', name));
    return valuesOfKind(
      'function',
      unique(mentions.flatMap((name) => interceptorsRegisteredAt(interpreter, referenceOf(name)))),
    ).map((interceptor) => {
      const { node } = interceptor;
      const failure = interner.failure({ origin: node, name: ANGULAR_HTTP.errorClass });
      // The hazard is a probe: its state shows afterwards whether the failure was seen to be handled.
      const request = interner.stream({
        failures: [failure],
        hazards: [
          {
            operator: node,
            name: '',
            failure,
            longLivedSource: interner.longLivedSource(node),
            state: 'failing',
          },
        ],
      });
      const next = functionReturning(interpreter, [request]);
      const handler = [
        ...next,
        ...interner.setOf({ kind: 'list', items: next, key: ANGULAR_HTTP.nextMethod }),
      ];
      return interner.stream({
        ...interpreter.streamOf(interpreter.call([interceptor], [TOP, handler], node), node),
        createdAt: node,
      });
    });
  });
  return valuesOfKind('stream', results);
}

/**
 * The names of a request's failure after the interceptors. An interceptor that is not understood is assumed to pass
 * it on.
 */
export function failureNamesAfterInterceptors(interpreter: Interpreter, name: string): readonly string[] {
  const replacing = interceptorResults(interpreter).filter(
    ({ createdAt, failures, hazards }) =>
      hazards.some(({ operator }) => operator === createdAt) &&
      !failures.some(({ origin }) => origin === createdAt),
  );
  const names = replacing.map(({ failures }) =>
    unique(failures.flatMap((failure) => (failure.isUnlikely ? [] : failure.name))),
  );
  if (names.length === 0) return [name];
  return names.some(({ length }) => length === 0) ? [] : [unique(names.flat()).join(' | ')];
}

/** The handler that a client was constructed with, if the project calls the constructor of `HttpClient` itself. */
function handlerOfClient({ checker, project }: Interpreter, client: AbstractValue): ts.Node | undefined {
  const node = client.kind === 'unknown' || client.kind === 'instance' ? client.node : undefined;
  if (!node) return undefined;
  const subclass = projectDeclarationOf(checker.getTypeAtLocation(node).getSymbol());
  if (!subclass || !ts.isClassLike(subclass))
    return ts.isNewExpression(node) ? node.arguments?.[0] : undefined;
  const base = inheritanceChain(project, subclass)
    .flatMap((owner) => constructorOf(owner) ?? [])
    .at(-1);
  return base && superCallIn(base)?.arguments[0];
}

/** Adapts the model of a request to its client. No interceptor runs for `new HttpClient(inject(HttpBackend))`. */
export function requestSymbolFor(
  interpreter: Interpreter,
  librarySymbol: LibrarySymbol,
  clients: ValueSet = [],
): LibrarySymbol {
  const { checker, interner } = interpreter;
  const bypassesInterceptors = (client: AbstractValue): boolean => {
    const handler = handlerOfClient(interpreter, client);
    const type = handler && checker.getTypeAtLocation(handler);
    return !!type && !isAnyOrUnknown(type) && type.getSymbol()?.name !== ANGULAR_HTTP.handlerClass;
  };
  if (!librarySymbol.model.isIntercepted || !clients.some(bypassesInterceptors)) return librarySymbol;
  const model = interner.intern({ ...librarySymbol.model, isIntercepted: undefined });
  return interner.intern({ ...librarySymbol, model });
}
