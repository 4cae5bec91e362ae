// The `Observable<T>` annotations that could say more, and what flows into each.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { implementationsOf, isOwner, membersNamed } from '../analysis/hierarchy';
import { originOfSymbol, resolve } from '../analysis/origin';
import { isAssignment } from '../analysis/outline';
import type { Project } from '../analysis/project';
import { hasModifier, isFunctionWithBody, returnedBy, titleOf, useOf, wrapped } from '../analysis/syntax';
import { openingFor } from './openings';
import { spotOf } from './proposals';
import type { Annotation } from './proposals';
import { isSetByTemplate } from './templates';

/** The expressions that give a variable or a field its values, or a function its results. */
export function valuesOf(project: Project, declaration: ts.Declaration): ts.Node[] {
  if (isFunctionWithBody(declaration)) return returnedBy(declaration);
  const { initializer } = declaration as ts.VariableDeclaration;
  const assigned = project.uses('assignment', declaration).flatMap((name) => {
    const { parent } = wrapped(useOf(name));
    return isAssignment(parent) ? parent.right : [];
  });
  return [...(initializer ? [initializer] : []), ...assigned];
}

/** The members of that name in the classes that extend or implement its owner. */
function heirsOf(project: Project, member: ts.NamedDeclaration): ts.Node[] {
  const { parent, name } = member;
  if (!isOwner(parent) || !name || hasModifier(member, ts.ModifierFlags.Private | ts.ModifierFlags.Static))
    return [];
  const heirs = implementationsOf(project, parent).filter((owner) => owner !== parent);
  return heirs.flatMap((owner) => membersNamed(owner, name.getText()));
}

/** Whether a function's results lead back to it, through functions of its file. */
function isRecursive({ checker, source, tracer }: File, start: ts.Declaration): boolean {
  const reached = new Set<ts.Node>();
  const visit = (node: ts.Node): void => {
    const callee = ts.isCallExpression(node)
      ? resolve(checker, node.expression)?.valueDeclaration
      : undefined;
    const target = callee && ((callee as ts.VariableDeclaration).initializer ?? callee);
    if (target && target.getSourceFile() === source && isFunctionWithBody(target) && !reached.has(target)) {
      reached.add(target);
      returnedBy(target).forEach(visit);
    }
    ts.forEachChild(node, visit);
  };
  if (isFunctionWithBody(start)) valuesOf(tracer.project, start).forEach(visit);
  return reached.has(start);
}

function annotationAt(file: File, reference: ts.TypeReferenceNode): Annotation | undefined {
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
  if (!(isValue || isResult) || declaration.type !== whole || isSetByTemplate(node)) return undefined;
  // A decorator may set a field. And the emitted metadata of a decorated member names its type.
  const isDecorated = ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.length;
  if (isDecorated && (isValue || file.program.getCompilerOptions().emitDecoratorMetadata)) return undefined;

  const { project } = file.tracer;
  const isOverload = isResult && !isFunctionWithBody(node);
  const implementation =
    isOverload && declaration.name
      ? file.checker.getSymbolAtLocation(declaration.name)?.declarations?.filter(isFunctionWithBody)
      : [];
  const own = [...valuesOf(project, node), ...(implementation ?? [])];
  const heirs = heirsOf(project, node);
  const sources = own.length > 0 ? own : heirs;
  if (sources.length === 0) return undefined;
  const [argument] = reference.typeArguments as ts.NodeArray<ts.TypeNode>;
  const recurs = isRecursive(file, node);
  return {
    kind: 'annotation',
    at: spotOf(node),
    name: titleOf(node) ?? 'a function',
    reference: { start: reference.getStart(), nameEnd: reference.typeName.end, argumentEnd: argument.end },
    sources: sources.map(spotOf),
    overrides: own.length > 0 ? heirs.map(spotOf) : [],
    opening: own.length > 0 && heirs.length > 0 ? openingFor(file, node) : undefined,
    isRecursive: recurs,
    failure: recurs ? [] : undefined,
    state: 'active',
  };
}

export function annotationsIn(file: File): Annotation[] {
  const found = file.outline.typeReferences.flatMap((reference) => {
    const symbol =
      reference.typeArguments?.length === 1 ? resolve(file.checker, reference.typeName) : undefined;
    const isObservable = symbol?.name === 'Observable' && originOfSymbol(symbol)?.entry === 'stock';
    return (isObservable && annotationAt(file, reference)) || [];
  });
  // Of a union of two Observables, nothing says which source is for which.
  return found.filter(
    ({ at }) =>
      found.filter((other) => other.at.start === at.start && other.at.kind === at.kind).length === 1,
  );
}
