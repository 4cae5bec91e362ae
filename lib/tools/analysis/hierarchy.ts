// Which classes of the project extend or implement which.
import ts from 'typescript';
import { resolve } from './origin';
import { isOwnFile } from './project';
import type { Project } from './project';
import { hasModifier, useOf } from './syntax';

export type Owner = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

export function isOwner(node: ts.Node): node is Owner {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

function basesOf({ checker }: Project, owner: Owner, onlyExtended: boolean): Owner[] {
  return (owner.heritageClauses ?? [])
    .filter(({ token }) => !onlyExtended || token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types])
    .flatMap(({ expression }) => resolve(checker, expression)?.declarations?.filter(isOwner) ?? []);
}

/** `start`, and everything that `next` leads to, nearest first. */
function closure(start: Owner, next: (owner: Owner) => readonly Owner[]): Owner[] {
  const found = new Set([start]);
  for (const owner of found) for (const other of next(owner)) found.add(other);
  return [...found];
}

/** A class, and the project's classes that it inherits code from. */
export function chainOf(project: Project, owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  return closure(owner, (one) => basesOf(project, one, true))
    .filter(ts.isClassLike)
    .filter((one) => isOwnFile(one.getSourceFile()));
}

/** A class, and every class and interface that it extends or implements. */
export function ancestorsOf(project: Project, owner: Owner): Owner[] {
  return closure(owner, (one) => basesOf(project, one, false));
}

/** The classes whose instances may stand for `owner`. An abstract class that has none stands for itself. */
export function implementationsOf(project: Project, owner: Owner): ts.ClassLikeDeclaration[] {
  const heirsOf = (one: Owner): Owner[] =>
    project
      .uses('base', ts.isVariableDeclaration(one.parent) ? one.parent : one)
      .map((name) => useOf(name).parent.parent.parent)
      .filter(isOwner);
  const classes = closure(owner, heirsOf).filter(ts.isClassLike);
  const concrete = classes.filter((one) => !hasModifier(one, ts.ModifierFlags.Abstract));
  return concrete.length > 0 ? concrete : classes.slice(0, 1);
}

export function constructorOf(owner: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return owner.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

/** The declarations of a member in one class or interface, parameter properties included. */
export function membersNamed(owner: Owner, name: string, isStatic = false): ts.NamedDeclaration[] {
  const constructor = ts.isClassLike(owner) ? constructorOf(owner) : undefined;
  const parameters = constructor?.parameters.filter((one) =>
    ts.isParameterPropertyDeclaration(one, constructor),
  );
  return [...owner.members, ...(parameters ?? [])].filter(
    (member) =>
      (member.name as ts.Identifier | undefined)?.text === name &&
      hasModifier(member, ts.ModifierFlags.Static) === isStatic,
  );
}
