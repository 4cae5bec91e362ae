// Finds every use of a variable, a member or a function that holds a stream: in code, in templates, and by code that
// cannot be seen.
import ts from 'typescript';
import {
  componentsMentioning,
  inputOf,
  templateOf,
  templateReadsOf,
  usesOfComponent,
} from '../../../analysis';
import type { TemplateRead } from '../../../analysis';
import { ANGULAR_COMPONENT } from '../../../models/libraries/angular';
import {
  ancestorsOf,
  implementationsOf,
  inheritanceChain,
  membersNamed,
  parentOfMember,
} from '../../../project/classHierarchy';
import { memoizeFor } from '../../../project/collections';
import { fileIndexOf } from '../../../project/fileIndex';
import type { Project } from '../../../project/project';
import { isProjectFile } from '../../../project/projectFiles';
import { resolveAlias, resolveSymbol } from '../../../project/symbols';
import {
  decoratorsOf,
  hasModifier,
  innermostNodeAt,
  isAssignment,
  isCallOf,
  isVariableLike,
  lastNameOf,
  referenceOf,
} from '../../../project/syntax';
import { isAnyOrUnknown, leadsToStream } from '../../../project/types';

export type HolderUse =
  | { readonly kind: 'code'; readonly node: ts.Node } // An expression reads it.
  | { readonly kind: 'holder'; readonly node: ts.Declaration } // It is destructured, or bound to an input.
  | { readonly kind: 'template'; readonly node: ts.ClassLikeDeclaration; readonly read: TemplateRead }
  | { readonly kind: 'unused'; readonly node: ts.Node }
  | { readonly kind: 'exported'; readonly node: ts.Node } // The project is a library, and its users can get it.
  | { readonly kind: 'unknown'; readonly node: ts.Node };

export function classOf(holder: ts.Node): ts.ClassLikeDeclaration | undefined {
  const owner = parentOfMember(holder);
  return ts.isClassLike(owner) ? owner : undefined;
}

function useAt(name: ts.Node): HolderUse[] {
  const node = ts.isStringLiteralLike(name) ? name.parent : referenceOf(name);
  const { parent } = node;
  if (ts.isBindingElement(parent) && parent.initializer !== node) return [{ kind: 'holder', node: parent }];
  if (ts.isExportAssignment(parent)) return [{ kind: 'unknown', node }];
  const isDeclared =
    (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
  const isOnlyNamed = ts.isImportOrExportSpecifier(parent) || !!ts.findAncestor(parent, ts.isTypeQueryNode);
  const isOverwritten = isAssignment(parent) && parent.left === node;
  return isDeclared || isOnlyNamed || isOverwritten ? [] : [{ kind: 'code', node }];
}

/** The string literals of the project that have some text. */
export function stringsNamed({ files }: Project, text: string): ts.StringLiteralLike[] {
  const quoted = new RegExp(`['"\`]${text.replace(/\W/g, '\\$&')}['"\`]`, 'g');
  return files.flatMap((file) =>
    [...file.text.matchAll(quoted)]
      .map(({ index }) => innermostNodeAt(file, index))
      .filter(ts.isStringLiteralLike),
  );
}

/** Whether a mention may mean a member of `owner`: directly, or through a base class, an interface or `any`. */
function mayMeanMember(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  name: ts.MemberName | ts.StringLiteralLike,
): boolean {
  const { checker } = project;
  const { parent } = name;
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  if (!isBound && referenceOf(name) === name && ts.isMemberName(name)) return false;
  const receiver = checker.getTypeAtLocation(
    isBound ? parent.parent : (parent as ts.AccessExpression).expression,
  );
  if (isAnyOrUnknown(receiver))
    return /^(pipe|subscribe)$/.test(lastNameOf(parent.parent)?.text ?? '') && project.canMeet(owner, name);
  const symbol = referenceOf(name) === name ? receiver.getProperty(name.text) : resolveSymbol(checker, name);
  return !!symbol?.declarations?.some((declaration) => {
    const other = classOf(declaration);
    if (other)
      return ancestorsOf(project, owner).includes(other) || ancestorsOf(project, other).includes(owner);
    return (
      ts.isTypeElement(declaration) &&
      leadsToStream(checker, checker.getTypeOfSymbol(symbol)) &&
      project.canMeet(owner, name)
    );
  });
}

/** The members that get what the template of `parent` binds to an input. */
function inputsNamed(project: Project, parent: ts.ClassLikeDeclaration, input: string): ts.Declaration[] {
  return project.classes.flatMap((child) =>
    inheritanceChain(project, child)
      .flatMap(({ members }) => members.filter((member) => inputOf(project, child, member)?.name === input))
      .filter(() => usesOfComponent(project, child).some((use) => use.parent === parent)),
  );
}

/** The places in templates that may read a member of `owner`. */
export function readsOfMember(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  name: string,
): { component: ts.ClassLikeDeclaration; read: TemplateRead }[] {
  return componentsMentioning(project, name).flatMap((component) =>
    templateReadsOf(component)
      .filter((read) => read.name === name)
      .filter(({ isOwn }) =>
        isOwn ? inheritanceChain(project, component).includes(owner) : project.canMeet(owner, component),
      )
      .map((read) => ({ component, read })),
  );
}

function usesInTemplates(project: Project, owner: ts.ClassLikeDeclaration, name: string): HolderUse[] {
  return readsOfMember(project, owner, name).flatMap(({ component, read }): HolderUse[] => {
    if (read.use.kind === 'async') return [{ kind: 'template', node: component, read }];
    if (read.use.kind === 'lenient') return [];
    const inputs = read.use.kind === 'input' ? inputsNamed(project, component, read.use.input) : [];
    // An input that is a setter or a signal does more than hold the stream.
    const isPlain = (input: ts.Node): boolean => ts.isPropertyDeclaration(input) && !input.initializer;
    return inputs.length > 0 && inputs.every(isPlain)
      ? inputs.map((node) => ({ kind: 'holder', node }))
      : [{ kind: 'unknown', node: component.name ?? component }];
  });
}

/** Whether a framework may get at a member: through a decorator, by its name, or because a class or interface of its own has it. */
function isKnownToLibrary(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  member: ts.Node,
  name: string,
): boolean {
  return (
    !decoratorsOf(member).every((decorator) => isCallOf(decorator, ANGULAR_COMPONENT.inputDeclarers)) ||
    project.namesWithRole('readOnce').includes(name) ||
    implementationsOf(project, owner)
      .flatMap((one) => ancestorsOf(project, one))
      .some((base) => !isProjectFile(base.getSourceFile()) && membersNamed(base, name).length > 0)
  );
}

function usesOfMember(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  member: ts.Node,
  name: ts.MemberName,
): HolderUse[] {
  if (isKnownToLibrary(project, owner, member, name.text)) return [{ kind: 'unknown', node: name }];
  const keys = stringsNamed(project, name.text).filter(({ parent }) => ts.isElementAccessExpression(parent));
  const mentions = [...project.usesOfName('mention', name.text), ...keys];
  return [
    ...mentions.filter((one) => mayMeanMember(project, owner, one)).flatMap(useAt),
    ...usesInTemplates(project, owner, name.text),
  ];
}

/** The places that use a whole module which exports `name`, as `Object.values(epics)` and `import('./epics')` do. */
function usesOfModules({ checker, files }: Project, name: ts.Node): HolderUse[] {
  const symbol = resolveSymbol(checker, name);
  const exportsIt = (specifier: ts.Node): boolean => {
    const module = checker.getSymbolAtLocation(specifier);
    return (
      !!module && checker.getExportsOfModule(module).some((one) => resolveAlias(checker, one) === symbol)
    );
  };
  return files.flatMap((file) => {
    const { modules, calls, names } = fileIndexOf(file);
    const dynamic = calls.filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword);
    const whole = modules.flatMap((specifier) => {
      const bindings = (specifier.parent as ts.ImportDeclaration).importClause?.namedBindings;
      if (!bindings || !ts.isNamespaceImport(bindings) || !exportsIt(specifier)) return [];
      const mentions = names.mention.get(bindings.name.text) ?? [];
      return mentions.filter(
        ({ parent }) => parent !== bindings && !ts.isPropertyAccessOrQualifiedName(parent),
      );
    });
    return [...whole, ...dynamic.filter(({ arguments: [specifier] }) => exportsIt(specifier))].map(
      (node): HolderUse => ({ kind: 'unknown', node }),
    );
  });
}

function findUses(project: Project, holder: ts.Declaration): HolderUse[] {
  const name = ts.getNameOfDeclaration(holder);
  const owner = classOf(holder);
  const isVariable = isVariableLike(holder);
  if (!name || !ts.isMemberName(name) || !(owner || isVariable))
    return [{ kind: 'unknown', node: name ?? holder }];

  const isTopLevel = !owner && !ts.findAncestor(holder.parent, ts.isFunctionLike);
  const uses = owner
    ? usesOfMember(project, owner, holder, name)
    : [
        ...project.uses('mention', holder).flatMap(useAt),
        ...(isTopLevel ? usesOfModules(project, name) : []),
      ];
  const { declaration, composite } = project.program.getCompilerOptions();
  const isVisible = owner
    ? !hasModifier(holder, ts.ModifierFlags.Private) && !ts.isPrivateIdentifier(name) && !templateOf(owner)
    : isTopLevel;
  if ((declaration || composite) && isVisible) return [{ kind: 'exported', node: name }, ...uses];
  return uses.length > 0 ? uses : [{ kind: 'unused', node: name }];
}

export const usesOfHolder = memoizeFor(findUses);
