// Which classes of the project extend or implement which.
import ts from 'typescript';
import { memoizeFor, reachableFrom } from './collections';
import { fileIndexOf } from './fileIndex';
import type { Project } from './project';
import { isProjectFile } from './projectFiles';
import { resolveSymbol } from './symbols';
import { contains, functionOf, hasModifier, isClassOrInterface, referenceOf } from './syntax';
import type { ClassOrInterface, FunctionWithBody } from './syntax';

function basesOf({ checker }: Project, owner: ClassOrInterface, onlyExtended: boolean): ClassOrInterface[] {
  return (owner.heritageClauses ?? [])
    .filter(({ token }) => !onlyExtended || token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types])
    .flatMap(
      ({ expression }) => resolveSymbol(checker, expression)?.declarations?.filter(isClassOrInterface) ?? [],
    );
}

/** A class, and the project's classes that it inherits code from. */
export const inheritanceChain = memoizeFor((project: Project, owner: ts.ClassLikeDeclaration) =>
  reachableFrom<ClassOrInterface>([owner], (declaration) => basesOf(project, declaration, true))
    .filter(ts.isClassLike)
    .filter((classNode) => isProjectFile(classNode.getSourceFile())),
);

/** A class, and every class and interface that it extends or implements. */
export function ancestorsOf(project: Project, owner: ClassOrInterface): ClassOrInterface[] {
  return reachableFrom([owner], (declaration) => basesOf(project, declaration, false));
}

/**
 * The classes whose instances a value of type `owner` may be. An abstract class without subclasses is returned
 * itself.
 */
export function implementationsOf(project: Project, owner: ClassOrInterface): ts.ClassLikeDeclaration[] {
  const subtypesOf = (declaration: ClassOrInterface): ClassOrInterface[] =>
    project
      .uses('base', ts.isVariableDeclaration(declaration.parent) ? declaration.parent : declaration)
      .map((name) => referenceOf(name).parent.parent.parent)
      .filter(isClassOrInterface);
  const classes = reachableFrom([owner], subtypesOf).filter(ts.isClassLike);
  const concrete = classes.filter((classNode) => !hasModifier(classNode, ts.ModifierFlags.Abstract));
  return concrete.length > 0 ? concrete : classes.slice(0, 1);
}

export function constructorOf(owner: ts.ClassLikeDeclaration): FunctionWithBody | undefined {
  return functionOf(owner.members.find((member) => ts.isConstructorDeclaration(member) && member.body));
}

/** The call of `super` in a constructor. */
export function superCallIn(constructor: ts.Node): ts.CallExpression | undefined {
  return fileIndexOf(constructor.getSourceFile()).calls.find(
    (call) => call.expression.kind === ts.SyntaxKind.SuperKeyword && contains(constructor, call),
  );
}

/** The parent of a declaration. For a parameter property, that is its class and not its constructor. */
export function parentOfMember(member: ts.Node): ts.Node {
  return ts.isParameterPropertyDeclaration(member, member.parent) ? member.parent.parent : member.parent;
}

/** The declarations of an instance member in one class or interface, parameter properties included. */
export function membersNamed(owner: ClassOrInterface, name: string): ts.NamedDeclaration[] {
  const constructor = ts.isClassLike(owner) ? constructorOf(owner) : undefined;
  const parameters = constructor?.parameters.filter((parameter) =>
    ts.isParameterPropertyDeclaration(parameter, constructor),
  );
  return [...owner.members, ...(parameters ?? [])].filter(
    (member) =>
      (member.name as ts.Identifier | undefined)?.text === name &&
      !hasModifier(member, ts.ModifierFlags.Static),
  );
}
