// Compares what interceptors make a request fail with, and what `rxjs-combine/angular` says that it does.
import ts from 'typescript';
import { ANGULAR } from './facts/twins';
import { isLoose, membersOf } from './failures';
import { knownSymbol, resolve } from './origin';
import { outlineOf } from './outline';
import type { Project } from './project';
import { failuresThrownBy, UNNAMED } from './trace/errors';
import { frameAt } from './trace/frames';
import { intercepted } from './trace/interceptors';
import type { Failure } from './trace/things';
import type { Tracer } from './trace/tracer';

const DEFAULT = 'HttpErrorResponse';

/** The types that the project has merged into `HttpFailures`. They are read from its own text, so the edge need not be loaded. */
function registeredIn({ program, checker }: Project): ts.Type[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration))
    .flatMap(({ name, body }) =>
      name.text === ANGULAR && body && ts.isModuleBlock(body) ? [...body.statements] : [],
    )
    .flatMap((one) =>
      ts.isInterfaceDeclaration(one) && one.name.text === 'HttpFailures' ? [...one.members] : [],
    )
    .flatMap((member) =>
      ts.isPropertySignature(member) && member.type
        ? membersOf(checker.getTypeFromTypeNode(member.type))
        : [],
    );
}

function isNamed(type: ts.Type, name: string): boolean {
  const bases = ((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [];
  return type.getSymbol()?.name === name || bases.some((base) => isNamed(base, name));
}

function isCovered({ checker }: Project, registered: readonly ts.Type[], { name, value }: Failure): boolean {
  if (registered.some(isLoose)) return true;
  if (!value) {
    if (name === UNNAMED) return registered.length > 0;
    const literal = name.startsWith('"')
      ? checker.getStringLiteralType(JSON.parse(name) as string)
      : undefined;
    const fits = (type: ts.Type): boolean =>
      literal
        ? checker.isTypeAssignableTo(literal, type)
        : checker.typeToString(type).replace(/<.*/, '') === name;
    return registered.length === 0 ? name === DEFAULT : registered.some(fits);
  }
  // `any` fits whatever is registered.
  return membersOf(checker.getTypeAtLocation(value)).every((type) =>
    registered.length === 0
      ? isNamed(type, DEFAULT)
      : registered.some((one) => checker.isTypeAssignableTo(type, one)),
  );
}

/** The failures that the project's interceptors add, and that are not in the type of a request. */
export function unregisteredFailures(t: Tracer): Failure[] {
  const results = intercepted(t);
  if (results.length === 0) return [];
  const registered = registeredIn(t.project);
  const isRequest = (origin: ts.Node): boolean =>
    ts.isCallExpression(origin) && !!knownSymbol(resolve(t.checker, origin.expression))?.fact.isIntercepted;
  return results
    .flatMap(({ at, failures }) => {
      const thrown = at ? failuresThrownBy(t, t.evaluate(at, frameAt(t, at)), undefined, false) : [];
      return [...failures, ...thrown].filter(({ origin }) => origin !== at);
    })
    .filter((one) => !one.isDoubtful && !isRequest(one.origin) && !isCovered(t.project, registered, one));
}

/** Whether any type of the project rests on what is registered. */
export function usesTypedRequests({ files }: Project): boolean {
  return files.some((file) =>
    outlineOf(file).modules.some(
      ({ text, parent }) => text === ANGULAR && /\bHttpClient\b|\*/.test(parent.getText()),
    ),
  );
}
