// The pass that finds the `Observable<T>` annotations which could name a failure type, and the expressions that flow
// into each.
import ts from 'typescript';
import { isSetByTemplate, registeredFailureTypes, streamAt } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { implementationsOf, membersNamed } from '../../project/classHierarchy';
import { librarySymbolOf } from '../../project/librarySymbols';
import { nodeRefOf } from '../../project/nodeRef';
import type { Project } from '../../project/project';
import { resolveSymbol } from '../../project/symbols';
import {
  decoratorsOf,
  hasModifier,
  isClassOrInterface,
  isFunctionWithBody,
  qualifiedNameOf,
  returnedExpressions,
} from '../../project/syntax';
import type { Annotation } from '../proposals';
import { membersBoundTo } from './boundInputs';
import { failureParameterFor } from './failureParameters';
import type { PassOptions } from './passOptions';

/** The expressions that give a variable or a field its values, or a function its results. */
export function valueExpressionsOf(project: Project, declaration: ts.Declaration): ts.Node[] {
  if (isFunctionWithBody(declaration)) return returnedExpressions(declaration);
  const { initializer } = declaration as ts.VariableDeclaration;
  const assigned = project.assignmentsTo(declaration).map(({ right }) => right);
  return [...(initializer ? [initializer] : []), ...assigned];
}

/** The members of that name in the classes that extend or implement its owner. */
function overridingMembers(project: Project, member: ts.NamedDeclaration): ts.Node[] {
  const { parent, name } = member;
  if (
    !isClassOrInterface(parent) ||
    !name ||
    hasModifier(member, ts.ModifierFlags.Private | ts.ModifierFlags.Static)
  )
    return [];
  const subtypes = implementationsOf(project, parent).filter((owner) => owner !== parent);
  return subtypes.flatMap((owner) => membersNamed(owner, name.getText()));
}

/** Whether the project has registered the failures of a request, and one of the sources may have a request. */
function mayUseHttpFailure({ program, interpreter }: AnalyzedFile, sources: readonly ts.Node[]): boolean {
  return (
    registeredFailureTypes(program).length > 0 &&
    sources.some((source) => !ts.isExpression(source) || streamAt(interpreter, source).hasRequest)
  );
}

function annotationAt(
  file: AnalyzedFile,
  reference: ts.TypeReferenceNode,
  options: PassOptions,
): Annotation | undefined {
  const whole = ts.isUnionTypeNode(reference.parent) ? reference.parent : reference;
  const declaration = whole.parent as ts.VariableDeclaration | ts.MethodDeclaration;
  const isValue =
    ts.isVariableDeclaration(declaration) ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertySignature(declaration);
  const isResult =
    isFunctionWithBody(declaration) ||
    ts.isMethodSignature(declaration) ||
    ts.isMethodDeclaration(declaration) ||
    ts.isFunctionDeclaration(declaration) ||
    ts.isGetAccessor(declaration);
  const node: ts.Declaration = declaration;
  if (!(isValue || isResult) || declaration.type !== whole) return undefined;
  const { project } = file.interpreter;
  const bound = isSetByTemplate(node) ? options.mayTypeInputs() && membersBoundTo(project, node) : [];
  if (!bound) return undefined;
  // A decorated member is left alone: the decorator may assign to it, and its emitted metadata names its type.
  // The one exception is the `@Input()` of a field whose bindings are all known.
  const decorators = decoratorsOf(node).length;
  if (decorators > 0 && file.program.getCompilerOptions().emitDecoratorMetadata) return undefined;
  if (isValue && decorators > (bound.length > 0 ? 1 : 0)) return undefined;

  const isOverload = isResult && !isFunctionWithBody(node);
  const implementation =
    isOverload && declaration.name
      ? file.checker.getSymbolAtLocation(declaration.name)?.declarations?.filter(isFunctionWithBody)
      : [];
  const own = [...valueExpressionsOf(project, node), ...bound, ...(implementation ?? [])];
  const subtypes = overridingMembers(project, node);
  const sources = own.length > 0 ? own : subtypes;
  if (sources.length === 0) return undefined;
  const [argument] = reference.typeArguments as ts.NodeArray<ts.TypeNode>;
  return {
    kind: 'annotation',
    at: nodeRefOf(node),
    name: qualifiedNameOf(node) ?? 'a function',
    reference: { start: reference.getStart(), nameEnd: reference.typeName.end, argumentEnd: argument.end },
    sources: sources.map(nodeRefOf),
    overrides: own.length > 0 ? subtypes.map(nodeRefOf) : [],
    failureParameter: own.length > 0 && subtypes.length > 0 ? failureParameterFor(file, node) : undefined,
    mayUseHttpFailure: mayUseHttpFailure(file, sources),
    state: 'active',
  };
}

export function proposeAnnotations(file: AnalyzedFile, options: PassOptions): Annotation[] {
  const found = file.index.typeReferences.flatMap((reference) => {
    const symbol =
      reference.typeArguments?.length === 1 ? resolveSymbol(file.checker, reference.typeName) : undefined;
    const isObservable = symbol?.name === 'Observable' && librarySymbolOf(symbol)?.entry === 'plain';
    return (isObservable && annotationAt(file, reference, options)) || [];
  });
  // In a union of two Observables, there is no telling which source belongs to which member.
  return found.filter(
    ({ at }) =>
      found.filter((other) => other.at.start === at.start && other.at.kind === at.kind).length === 1,
  );
}
